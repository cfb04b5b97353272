use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .parse_or_exit();
    let _ = args.get::<'%'>();
    //~ no parameter can have the key
}
