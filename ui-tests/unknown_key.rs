use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .parse_or_exit();
    let _: bool = args.get::<'x'>();
    //~ no parameter has the key 'x'
    //~ use a key that the chain declares
}
