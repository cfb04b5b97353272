argkey::declare! {
    const CLI: Cli = argkey::parser("demo");
    //~ without a type
}

fn main() {}
