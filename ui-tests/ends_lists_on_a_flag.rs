fn main() {
    let _ = argkey::parser("demo")
        .flag::<'f', ()>("Force")
        .ends_lists()
        //~ `ends_lists` has no subcommand
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
