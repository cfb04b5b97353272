use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .parse_or_exit();
    let _: bool = args.get_by::<name!("lodu")>();
    //~ no parameter has the key `Name<'l', 'o', 'd', 'u'>`
}
