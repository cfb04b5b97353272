fn main() {
    let args = argkey::parser("demo")
        .named::<'s', (), u8>("Size")
        .value_names(&["W"])
        //~ `value_names` does not fit this parameter
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
