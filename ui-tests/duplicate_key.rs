use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .flag::<'l', name!("long")>("Long")
        //~ the key 'l' is declared twice
        //~ choose another key
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
