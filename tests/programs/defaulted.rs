//! Default arguments beside a greedy list, rules, positional parameters and a trailing list.

use argkey::{command, name};

fn main() {
    let cli = argkey::parser("defaulted")
        .argument_files()
        .default_arguments("OPTS")
        .named::<'s', name!("skip"), str>("")
        .many()
        .greedy()
        .named::<'e', name!("exec"), str>("")
        .many()
        .greedy()
        .hyphen_values(true)
        .terminator(";")
        .named::<'c', name!("color"), str>("")
        .implicit("auto")
        .next_word()
        .named::<'n', name!("number"), u8>("")
        .flag::<'l', name!("loud")>("")
        .conflicts_with::<name!("quiet")>()
        .flag::<'q', name!("quiet")>("")
        .named::<'t', name!("title"), String>("")
        .conflicts_with::<name!("quiet")>()
        .flag::<'m', name!("many")>("")
        .sets::<name!("number")>(9)
        .conflicts_with::<name!("quiet")>()
        .flag::<'_', name!("tls")>("")
        .requires::<name!("number")>()
        .flag::<'o', ()>("")
        .once()
        .named::<'p', (), u8>("")
        .many()
        .count(2..=2)
        .help_when_empty()
        .optionally_named::<'f', name!("file"), str>("")
        .command(
            command::<name!("run")>("")
                .flag::<'x', ()>("")
                .positional::<'c', name!("command"), str>("")
                .many()
                .trailing(),
        );
    let args = cli.parse_or_exit();
    if args.get::<'n'>() == Some(13) {
        cli.exit(&args.invalid::<name!("number")>("unlucky"));
    }

    let shown = [
        format!("s={:?}", args.get::<'s'>()),
        format!("e={:?}", args.get::<'e'>()),
        format!("c={:?}", args.get::<'c'>()),
        format!("n={:?}", args.get::<'n'>()),
        format!("l={}", args.get::<'l'>()),
        format!("q={}", args.get::<'q'>()),
        format!("t={:?}", args.get::<'t'>()),
        format!("f={:?}", args.get::<'f'>()),
        format!("run={:?}", args.command::<name!("run")>().map(|run| run.get::<'x'>())),
    ];
    let is_given =
        |field: &&String| !["=[]", "=None", "=false"].iter().any(|no| field.ends_with(no));
    let given: Vec<_> = shown.iter().filter(is_given).map(|field| field.replace('"', "")).collect();
    println!("{}", given.join(" "));
}
