fn main() {
    let args = argkey::parser("demo")
        .command(argkey::command::<argkey::name!("go")>("Go"))
        .hide(argkey::Hide::Default)
        //~ `hide` has no parameter to apply to
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
