use argkey::Not;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'a', ()>("All")
        .required_if::<Not<u8>>()
        //~ is not a key
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
