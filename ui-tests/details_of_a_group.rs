fn main() {
    let args = argkey::parser("demo")
        .group(
            argkey::group("More")
                .details("Long")
                //~ only a program or a subcommand has details of its own
                .flag::<'q', ()>("Quiet"),
        )
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
