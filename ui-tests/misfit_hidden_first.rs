fn main() {
    let args = argkey::parser("demo")
        .hidden()
        //~ have nothing to apply to
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
