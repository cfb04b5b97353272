use argkey::Short;

fn main() {
    let args = argkey::parser("demo")
        .overrides_with::<Short<'q'>>()
        //~ no parameter to apply to
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
