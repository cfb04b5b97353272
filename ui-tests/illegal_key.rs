use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'%', name!("percent")>("Percent")
        //~ Short<'%'>` is not a legal short key
        //~ use an ASCII letter
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
