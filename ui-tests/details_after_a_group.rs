fn main() {
    let args = argkey::parser("demo")
        .group(argkey::group("More").flag::<'a', ()>("All"))
        .details("Long")
        //~ `details` has nothing to apply to
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
