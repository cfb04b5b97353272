use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("--loud")>("Shout")
        //~ the name "--loud" starts with a dash: leave the dashes out
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
