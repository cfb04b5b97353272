use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("")>("Shout")
        //~ is empty: write `()`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
