use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'a', name!("all")>("All")
        .check_with(|_, _| Ok(()))
        //~ `check_with` does not fit this parameter
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
