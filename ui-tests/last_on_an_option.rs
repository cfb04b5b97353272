fn main() {
    let _ = argkey::parser("demo")
        .named::<'n', (), str>("Name")
        .last()
        //~ `last` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
