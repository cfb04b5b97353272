use argkey::Short;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', (), u8>("Number")
        .default(1)
        .required_if::<Short<'q'>>()
        //~ `required_if` does not fit this parameter
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
