use argkey::Short;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', (), u8>("Number")
        .flag::<'a', ()>("All")
        .requires::<Short<'n'>>()
        .is("one")
        //~ u8
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
