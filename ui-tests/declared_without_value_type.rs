use argkey::name;

argkey::declare! {
    const CLI = argkey::parser("demo")
        .flag::<'a', name!("all")>("All")
        .named::<'n', name!("times")>("How often")
        //~ `named` takes a short key, a long name and a value type
        .default(1)
        .flag::<'q', ()>("Quiet");
}

fn main() {
    let _ = CLI.parse_or_exit().get::<'q'>();
}
