fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', ()>("Shout")
        .negatable()
        //~ a flag that has a long name
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
