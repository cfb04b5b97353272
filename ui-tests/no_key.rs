fn main() {
    let args = argkey::parser("demo")
        .flag::<'_', ()>("Nothing")
        //~ neither a short key nor a long name
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
