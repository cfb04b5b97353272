fn main() {
    let _ = argkey::parser("demo")
        .named::<'n', (), str>("Name")
        .count(1..=2)
        //~ put `.many()` before them
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
