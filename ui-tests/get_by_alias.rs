use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .alias::<name!("noisy")>()
        .parse_or_exit();
    let _ = args.get_by::<name!("noisy")>();
    //~ if the key is an alias, use the declared one
}
