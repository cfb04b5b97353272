//! A script and a Rust program that declare the same give the same values, help and errors.

use std::path::Path;

use argkey::{Short, command, name};
use serde_json::{Value, json};

use super::{call, ended};

const DECLARATION: &str = r#"
about "Packs files"
about "in two lines"
details "It packs well."
details "And fast."
footer "See the manual."
version 1.2
counter -v --verbose "Say more" global
flag --colour "Use colour" negatable default=true alias=--color,-C
named -l --level u8 "How hard" range=1..=9 default=6
  details="Nine is slow." hide=default hidden_alias=--grade
flag --best "Level 9" sets=--level=9 conflicts_with=--quiet
flag -q --quiet "Say nothing" once hidden
flag -t "Turn colour over" toggles=--colour
named --tint str "When" choices=always,never implicit=always value_name=WHEN
group "Input"
  named -I --include path "Where to look" folder many delimiter=: requires=--tint
  named --size [u16;2] "Width and height" value_names=W,H
  named -D KeyValue<str,i8> "A definition" attached
end
at_most_one_of --size -D
command add "Add files" alias=a
  named --tag str "Tags" many greedy
  positional from str "Sources" many
  positional to str "Target" required
end
command run "Run a tool"
  usage "t run TOOL..."
  positional tool str "Its line" many trailing
end
"#;

const WORDS: &[&str] = &[
    "-v",
    "-vvq",
    "--no-colour",
    "-C",
    "-l",
    "-l3",
    "--level=0",
    "--best",
    "-q",
    "-t",
    "--tint",
    "--tint=nevr",
    "--tint=never",
    "-Ia:b",
    "--size",
    "--size 1 2",
    "7",
    "-Da=1",
    "-Da",
    "-D",
    "add",
    "add x y",
    "a z",
    "ad",
    "run",
    "--tag",
    "x",
    "--",
    "--levle",
    "--grade=2",
    "run -h",
    "-h",
    "--help",
    "help",
    "-V",
    "''",
];

#[test]
fn on_seeded_lines() {
    let input = argkey::group("Input")
        .named::<'I', name!("include"), Path>("Where to look")
        .folder()
        .many()
        .delimiter(':')
        .requires::<name!("tint")>()
        .named::<'_', name!("size"), [u16; 2]>("Width and height")
        .value_names(&["W", "H"])
        .named::<'D', (), argkey::KeyValue<str, i8>>("A definition")
        .attached();
    let add = command::<name!("add")>("Add files")
        .named::<'_', name!("tag"), str>("Tags")
        .many()
        .greedy()
        .positional::<'_', name!("from"), str>("Sources")
        .many()
        .positional::<'_', name!("to"), str>("Target")
        .required();
    let run = command::<name!("run")>("Run a tool")
        .usage("t run TOOL...")
        .positional::<'_', name!("tool"), str>("Its line")
        .many()
        .trailing();
    let cli = argkey::parser("t")
        .about("Packs files\nin two lines")
        .footer("See the manual.")
        .version("1.2")
        .details("It packs well.\nAnd fast.")
        .counter::<'v', name!("verbose")>("Say more")
        .global()
        .flag::<'_', name!("colour")>("Use colour")
        .negatable()
        .default(true)
        .alias::<name!("color")>()
        .alias::<Short<'C'>>()
        .named::<'l', name!("level"), u8>("How hard")
        .range(1..=9)
        .default(6)
        .details("Nine is slow.")
        .hide(argkey::Hide::Default)
        .hidden_alias::<name!("grade")>()
        .flag::<'_', name!("best")>("Level 9")
        .sets::<name!("level")>(9)
        .conflicts_with::<name!("quiet")>()
        .flag::<'q', name!("quiet")>("Say nothing")
        .once()
        .hidden()
        .flag::<'t', ()>("Turn colour over")
        .toggles::<name!("colour")>()
        .named::<'_', name!("tint"), str>("When")
        .choices(&["always", "never"])
        .implicit("always")
        .value_name("WHEN")
        .group(input)
        .at_most_one_of::<(name!("size"), Short<'D'>)>()
        .command(add)
        .alias::<name!("a")>()
        .command(run);

    let (mut random, mut endings) = (fastrand::Rng::with_seed(16), [0; 3]);
    for _ in 0..400 {
        let pieces: Vec<_> =
            (0..random.usize(..5)).map(|_| WORDS[random.usize(..WORDS.len())]).collect();
        let line = pieces.join(" ");
        let (words, script) =
            (shlex::split(&line).unwrap(), ended(&mut call("json", DECLARATION, &line)));
        let printed: Value = serde_json::from_str(&script.out).expect(&script.error);
        match cli.parse(&words) {
            Ok(args) => {
                let (add, run) = (args.command::<name!("add")>(), args.command::<name!("run")>());
                let expected = json!({
                    "command": add.map(|_| "add").or(run.map(|_| "run")),
                    "verbose": args.get::<'v'>(),
                    "colour": args.get_by::<name!("colour")>(),
                    "level": args.get::<'l'>(),
                    "best": args.get_by::<name!("best")>(),
                    "quiet": args.get::<'q'>(),
                    "t": args.get::<'t'>(),
                    "tint": args.get_by::<name!("tint")>(),
                    "include": args.get::<'I'>().collect::<Vec<_>>(),
                    "size": args.get_by::<name!("size")>().map_or(vec![], Vec::from),
                    "D": args.get::<'D'>().map(|(key, value)| format!("{key}={value}")),
                    "tag": add.map_or(vec![], |add| add.get_by::<name!("tag")>().collect()),
                    "from": add.map_or(vec![], |add| add.get_by::<name!("from")>().collect()),
                    "to": add.map(|add| add.get_by::<name!("to")>()),
                    "tool": run.map_or(vec![], |run| run.get_by::<name!("tool")>().collect()),
                });
                assert_eq!(printed["values"], expected, "{line}");
                endings[0] += 1;
            }
            Err(error) if error.exit_code() == 0 => {
                assert_eq!(
                    printed,
                    json!({"exit": 0, "output": cli.report(&error).to_string()}),
                    "{line}"
                );
                endings[1] += 1;
            }
            Err(error) => {
                assert_eq!(
                    (script.status, script.error),
                    (2, cli.report(&error).to_string()),
                    "{line}"
                );
                endings[2] += 1;
            }
        }
    }
    assert!(endings.iter().all(|count| *count >= 20), "{endings:?}");
}
