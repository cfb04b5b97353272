fn main() {
    let _ = argkey::parser("demo")
        .positional::<'p', (), str>("Path")
        .require_equals()
        //~ `require_equals` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
