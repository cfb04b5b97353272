argkey::declare! {
    const LOGGING = argkey::group("Logging").counter::<'v', ()>("Say more");
}

fn level<'w>(args: &impl argkey::Includes<'w, LOGGING>) -> u32 {
    args.get::<'v'>()
}

fn main() {
    let args = argkey::parser("demo").flag::<'v', ()>("Say more").parse_or_exit();
    level(&args);
    //~ this result does not include the group
}
