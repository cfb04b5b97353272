use argkey::Short;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', (), u8>("Numbers")
        .many()
        .flag::<'a', ()>("All")
        .requires::<Short<'n'>>()
        .is(1)
        //~ `is` needs a flag, or a parameter with one value
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
