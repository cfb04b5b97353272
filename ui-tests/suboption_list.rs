fn main() {
    let args = argkey::parser("demo")
        .suboptions(argkey::suboptions::<'o', ()>("Options").named::<'p', (), str>("Path").many())
        //~ sub-options are flags, counters and named parameters
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
