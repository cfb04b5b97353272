use argkey::Short;

// Inside `declare!` this compiles.
fn main() {
    let args = argkey::parser("demo")
        .flag::<'a', ()>("All")
        .requires::<Short<'q'>>()
        .is(true)
        //~ Typed<Key, Type>
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
