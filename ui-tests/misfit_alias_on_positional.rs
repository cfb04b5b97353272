use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .positional::<'p', (), str>("Path")
        .alias::<name!("file")>()
        //~ this alias does not fit
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
