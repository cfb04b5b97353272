fn main() {
    let args = argkey::parser("demo")
        .named::<'s', (), [u8; 2]>("Size")
        .value_names(&["W"])
        //~ 2
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
