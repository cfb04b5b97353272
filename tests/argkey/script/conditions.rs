//! Conditions and overrides, held to those of a Rust program.

use argkey::{AnyOf, Not, Outer, Short, command, name};
use serde_json::{Value, json};

use super::{call, ended};

const DECLARATION: &str = r#"
named -f --format str "" default=json
named -d char "" required_if=--format is=csv
flag -l "" overrides_with=-o
named -o str "" required_if=not(-l)
flag -t "" requires=any_of(-k,-l) conflicts_with=-f is=xml
flag -k "" global
named -p u16 "" default_if=-t,-k=443 default_if=-k=22 is=true default=80
command init "" lifts_requirements
  flag -x "" conflicts_with=-k
end
command own "" excludes_arguments
end
"#;

#[test]
fn on_seeded_lines() {
    let init =
        command::<name!("init")>("").flag::<'x', ()>("").conflicts_with::<Outer<Short<'k'>>>();
    let cli = argkey::parser("t")
        .named::<'f', name!("format"), str>("")
        .default("json")
        .named::<'d', (), char>("")
        .required_if::<name!("format")>()
        .is("csv")
        .flag::<'l', ()>("")
        .overrides_with::<Short<'o'>>()
        .named::<'o', (), str>("")
        .required_if::<Not<Short<'l'>>>()
        .flag::<'t', ()>("")
        .requires::<AnyOf<(Short<'k'>, Short<'l'>)>>()
        .conflicts_with::<Short<'f'>>()
        .is("xml")
        .flag::<'k', ()>("")
        .global()
        .named::<'p', (), u16>("")
        .default_if::<(Short<'t'>, Short<'k'>)>(443)
        .default_if::<Short<'k'>>(22)
        .is(true)
        .default(80)
        .command(init)
        .lifts_requirements()
        .command(command::<name!("own")>(""))
        .excludes_arguments();

    let pieces =
        ["-fcsv", "-fxml", "-d,", "-l", "-oa", "-t", "-k", "-p1", "init", "init -x", "own"];
    let (mut random, mut endings) = (fastrand::Rng::with_seed(16), [0; 2]);
    for _ in 0..300 {
        let line: Vec<_> =
            (0..random.usize(..5)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let line = line.join(" ");
        let (words, script) =
            (shlex::split(&line).unwrap(), ended(&mut call("json", DECLARATION, &line)));
        match cli.parse(&words) {
            Ok(args) => {
                let values = &serde_json::from_str::<Value>(&script.out).unwrap()["values"];
                let expected = json!([args.get::<'l'>(), args.get::<'o'>(), args.get::<'p'>()]);
                assert_eq!(
                    json!([values["l"], values["o"], values["p"]]),
                    expected,
                    "{line}: {script:?}"
                );
                endings[0] += 1;
            }
            Err(error) => {
                assert_eq!(
                    (script.status, script.error),
                    (2, cli.report(&error).to_string()),
                    "{line}"
                );
                endings[1] += 1;
            }
        }
    }
    assert!(endings.iter().all(|count| *count >= 40), "{endings:?}");
}

#[test]
fn default_arguments_do_not_turn_help_into_a_value() {
    let declaration = "default_arguments O\ncommand a '' default_command\nflag -x ''\npositional p str '' many\nend";
    let mut call = super::command(super::ARGKEY);
    let run =
        super::ended(call.args(["--string", declaration, "json", "t", "help"]).env("O", "-x"));
    assert!(run.status == 2 && run.error.contains("would change the meaning of 'help'"), "{run:?}");
}
