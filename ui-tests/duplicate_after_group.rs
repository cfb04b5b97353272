use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .group(argkey::group("More").flag::<'l', ()>("Long"))
        .flag::<'l', name!("loud")>("Shout")
        //~ the key 'l' is declared twice
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
