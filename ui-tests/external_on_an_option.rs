fn main() {
    let _ = argkey::parser("demo")
        .named::<'n', (), str>("Name")
        .many()
        .external()
        //~ `external` does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
}
