use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .group(argkey::group("More").flag::<'L', name!("loud")>("Louder"))
        //~ declared: the key "loud" is declared both
        //~ the key `Name<'l', 'o', 'u', 'd'>` is declared both
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
