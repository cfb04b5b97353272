fn main() {
    let args = argkey::parser("demo")
        .group(
            argkey::group("More")
                .usage("more")
                //~ only a program or a subcommand has a help page
                .flag::<'q', ()>("Quiet"),
        )
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
