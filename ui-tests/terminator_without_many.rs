fn main() {
    let _ = argkey::parser("demo")
        .named::<'n', (), str>("Name")
        .terminator(";")
        //~ put `.many()` before them
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
