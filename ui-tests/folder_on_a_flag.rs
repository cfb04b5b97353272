fn main() {
    let args = argkey::parser("demo")
        .flag::<'a', ()>("All")
        .folder()
        //~ `folder` does not fit this parameter
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
