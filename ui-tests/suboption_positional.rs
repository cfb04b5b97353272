fn main() {
    let args = argkey::parser("demo")
        .suboptions(argkey::suboptions::<'o', ()>("Options").positional::<'p', (), str>("Path"))
        //~ sub-options are flags, counters and named parameters
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
