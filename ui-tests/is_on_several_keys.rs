use argkey::Short;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', (), u8>("Number")
        .flag::<'a', ()>("All")
        .requires::<(Short<'n'>, Short<'q'>)>()
        .is(1)
        //~ `is` needs a condition on one parameter
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
