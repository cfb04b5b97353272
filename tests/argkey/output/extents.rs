//! Help, errors and Tab for parameters that say which words they take.

use argkey::{command, name};

use super::tool::report;

argkey::declare! {
    const fn run() {
        argkey::parser("run")
            .named::<'k', (), str>("Keep")
            .choices(&["all", "new"])
            .implicit("all")
            .require_equals()
            .flag::<'v', ()>("Say more")
            .named::<'c', (), str>("Colour")
            .choices(&["red", "blue"])
            .implicit("red")
            .next_word()
            .named::<'x', (), str>("Command")
            .many()
            .terminator("end")
            .named::<'p', (), u8>("Point")
            .many()
            .greedy()
            .count(2..=3)
            .named::<'n', name!("name"), str>("Name")
            .hyphen_values(false)
            .positional::<'_', name!("rest"), str>("Passed on")
            .choices(&["one"])
            .many()
            .last()
            .positional::<'_', name!("file"), str>("What to run")
            .required_if::<()>()
    }

    const fn tool() {
        argkey::parser("tool")
            .flag::<'n', ()>("Number")
            .named::<'t', (), str>("Tags")
            .many()
            .greedy()
            .global()
            .command(command::<name!("build")>("Build"))
            .ends_lists()
            .command(command::<name!("themes")>("Themes"))
            .excludes_arguments()
            .positional::<'_', name!("other"), str>("Another tool")
            .many()
            .external()
    }
}

macro_rules! offers {
    ($cli:expr, $line:expr) => {{
        let mut found = Vec::new();
        $cli.complete($line.as_bytes(), |candidate| found.push(candidate.to_string()));
        found.join(" ")
    }};
}

#[test]
fn help_shows_how_each_is_typed() {
    let expected = "\
Usage: run [OPTIONS] <FILE> [-- <REST>...]

Arguments:
  [-- <REST>...]  Passed on [possible values: one]
  <FILE>          What to run

Options:
  -k[=<VALUE>]       Keep [without a value: all] [possible values: all, new]
  -v                 Say more
  -c [<VALUE>]       Colour [without a value: red] [possible values: red, blue]
  -x <VALUE>...      Command [ended by 'end']
  -p <VALUE>...      Point [number of values: from 2 to 3]
  -n, --name <NAME>  Name
  -h, --help         Print help
";
    assert_eq!(run().help().to_string(), expected);
    assert!(tool().help().to_string().contains("\n  help "));
}

#[test]
fn errors_say_what_to_type() {
    for (line, text) in [
        ("a -p 1", "error: wrong number of values for '-p': must be from 2 to 3\n\nUsage"),
        ("a one", "tip: to pass it on, put '--' before it: '-- one'"),
        ("a -n -v", "tip: write '--name=<NAME>'"),
    ] {
        let report = report!(run(), line);
        assert!(report.contains(text), "{report}");
    }
}

#[test]
fn tab_follows_them() {
    for (line, expected) in [
        ("-k=n", "-k=new"),
        ("-kn", ""),
        ("-c ", "red blue"),
        ("-x a e", "end"),
        ("-x a ", ""),
        ("a -- ", "one"),
    ] {
        assert_eq!(offers!(run(), line), expected, "{line}");
    }
    for (line, expected) in [("", "build themes help"), ("-n ", "build help"), ("-t a ", "build")] {
        assert_eq!(offers!(tool(), line), expected, "{line}");
    }
}

#[test]
fn an_external_list_is_shown_in_a_subcommands_place() {
    let help = tool().help().to_string();
    assert_eq!(help.lines().next(), Some("Usage: tool [OPTIONS] [COMMAND|OTHER...]"));
}
