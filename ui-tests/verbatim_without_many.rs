fn main() {
    let _ = argkey::parser("demo")
        .positional::<'p', (), str>("Path")
        .verbatim()
        //~ put `.many()` before them
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
