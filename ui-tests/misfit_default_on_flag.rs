use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .default(true)
        //~ `default` does not fit
        //~ `.negatable()`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
