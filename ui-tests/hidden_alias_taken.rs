fn main() {
    let args = argkey::parser("demo")
        .flag::<'a', ()>("All")
        .flag::<'b', ()>("Brief")
        .hidden_alias::<argkey::Short<'a'>>()
        //~ is declared twice
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
