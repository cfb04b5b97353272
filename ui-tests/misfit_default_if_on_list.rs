use argkey::Short;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', (), u8>("Numbers")
        .many()
        .default_if::<Short<'q'>>(1)
        //~ `default_if` does not fit this parameter
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
