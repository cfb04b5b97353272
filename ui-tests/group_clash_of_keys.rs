use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .group(argkey::group("More").flag::<'l', ()>("Long"))
        //~ declared: the key 'l' is declared both in this group and before it
        //~ the key
        //~ Short<'l'>` is declared both in this group and before it
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
