fn main() {
    let args = argkey::parser("demo")
        .positional::<'p', (), str>("Path")
        .many()
        .greedy()
        //~ `greedy` and `allow_empty` do not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
