use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .named::<'s', name!("size"), [u8; 2]>("Size")
        .configured("size")
        //~ `configured` does not fit this parameter
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
