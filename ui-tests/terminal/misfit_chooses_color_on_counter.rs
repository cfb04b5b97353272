fn main() {
    let args = argkey::parser("demo")
        .counter::<'c', ()>("More colour")
        .chooses_color()
        //~ `chooses_color` does not fit this parameter
        .parse_or_exit();
    let _ = args.get::<'c'>();
}
