use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("number"), u8>("Number")
        .is(1)
        //~ `is` has no condition to narrow
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
