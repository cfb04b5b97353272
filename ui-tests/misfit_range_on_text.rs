use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .named::<'s', name!("text"), str>("Text")
        .range(1..=5)
        //~ `range` does not fit
        //~ use `choices` or `check`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
