use argkey::Short;

fn main() {
    let plain = argkey::parser("demo")
        .flag::<'a', ()>("All")
        .requires::<Short<'q'>>()
        .is(true)
        //~ Typed<Key, Type>
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = plain.get::<'q'>();
}
