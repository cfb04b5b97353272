use argkey::name;

argkey::declare! {
    const CLI = argkey::parser("demo")
        .flag::<'a', name!("all")>("All")
        .flag::<'b', ()>("Brief")
        .conflicts_with::<'a'>()
        //~ write `Short<'a'>`
        .flag::<'q', ()>("Quiet");
}

fn main() {
    let _ = CLI.parse_or_exit().get::<'q'>();
}
