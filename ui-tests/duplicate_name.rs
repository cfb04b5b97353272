use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .flag::<'L', name!("loud")>("Louder")
        //~ declared: the key "loud" is declared twice: choose another name
        //~ the key `Name<'l', 'o', 'u', 'd'>` is declared twice
        //~ choose another name
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
