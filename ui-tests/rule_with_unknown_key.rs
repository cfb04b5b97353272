use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .conflicts_with::<name!("qiet")>()
        //~ declared: no parameter has the key "qiet"
        .parse_or_exit();
        //~ a rule names the key `Name<'q', 'i', 'e', 't'>`
    let _ = args.get::<'l'>();
}
