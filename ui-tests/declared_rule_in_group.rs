use argkey::name;

argkey::declare! {
    const LOGGING = argkey::group("Logging")
        .counter::<'v', ()>("Say more")
        .conflicts_with::<name!("qiet")>();
        //~ no parameter has the key "qiet"

    const CLI = argkey::parser("demo").group(LOGGING).flag::<'q', name!("quiet")>("Say less");
}

fn main() {
    let _ = CLI.parse_or_exit().get::<'v'>();
}
