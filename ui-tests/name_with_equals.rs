use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("a=b")>("Shout")
        //~ the name "a=b" cannot be typed
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
