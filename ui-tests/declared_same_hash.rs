use argkey::name;

argkey::declare! {
    const CLI = argkey::parser("demo")
        .flag::<'a', name!("eaxswr")>("One")
        .flag::<'b', name!("sefukl")>("Another");
        //~ the key "sefukl" has the hash of "eaxswr"
}

fn main() {
    let _ = CLI.parse_or_exit().get::<'a'>();
}
