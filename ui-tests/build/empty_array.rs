fn main() {
    let args = argkey::parser("demo")
        .named::<'a', (), [u8; 0]>("None")
        .parse_or_exit();
    let _ = args.get::<'a'>();
    //~ an array value has 1 to 255 words
}
