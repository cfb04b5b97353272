fn main() {
    let args = argkey::parser("demo")
        .suboptions(argkey::suboptions::<'o', ()>("Options").named::<'a', (), [u8; 2]>("Pair"))
        .parse_or_exit();
    let _ = args.get::<'o'>();
    //~ a sub-option's value is one word
}
