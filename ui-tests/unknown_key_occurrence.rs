use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .parse_or_exit();
    for one in args.occurrences() {
        let _ = one.get::<'x'>();
        //~ no parameter has the key 'x'
    }
}
