fn main() {
    let _ = argkey::parser("demo")
        .flag::<'f', ()>("Force")
        .hyphen_values(true)
        //~ `hyphen_values` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
