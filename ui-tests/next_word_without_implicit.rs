fn main() {
    let _ = argkey::parser("demo")
        .named::<'n', (), str>("Name")
        .next_word()
        //~ put `.implicit(..)` before it
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
