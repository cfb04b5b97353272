//! Each tip, and that the line works once it is followed.

use argkey::{Dialect, ErrorKind, SeparateValue};

use super::tool::{pack, report, tag, vc, words};

fn tip_in(report: &str) -> Option<&str> {
    report.lines().find_map(|line| line.strip_prefix("  tip: "))
}

/// Checks each `(line, tip, mended line)`. In the mended line `%` is the last thing that the tip
/// quotes.
macro_rules! check {
    ($cli:expr, $cases:expr) => {
        for (line, tip, mended) in $cases {
            assert_eq!(tip_in(&report!($cli, line)), Some(tip), "{line}");
            let mended = mended.replace('%', tip.rsplit('\'').nth(1).unwrap());
            let refusal = $cli.parse(&words(&mended)).err().map(|error| error.kind());
            assert!(
                matches!(refusal, None | Some(ErrorKind::Help | ErrorKind::Version)),
                "{mended}"
            );
        }
    };
}

#[test]
fn a_near_miss() {
    check!(
        pack(),
        [
            ("--levle 3", "did you mean '--level'?", "% 3"),
            ("--Level=3", "did you mean '--level'?", "%=3"),
            ("--no-colr", "did you mean '--no-color'?", "%"),
            ("--versoin", "did you mean '--version'?", "%"),
            ("-p fats", "did you mean 'fast'?", "-p %"),
            ("-x logs,lock", "did you mean 'locks'?", "-x logs,%"),
            ("-o snyc", "did you mean 'sync'?", "-o %"),
            ("-o pace=lo", "did you mean 'low'?", "-o pace=%"),
        ]
    );
    check!(
        vc(),
        [
            ("stahs", "did you mean 'stash'?", "%"),
            ("hlep", "did you mean 'help'?", "%"),
            ("stash dorp last", "did you mean 'drop'?", "stash % last"),
            ("stash --quite", "did you mean '--quiet'?", "stash %"),
        ]
    );
    check!(tag().dialect(Dialect::WINDOWS), [("/prnt:1", "did you mean '/print'?", "%:1")]);
    check!(tag().dialect(Dialect::SINGLE_DASH), [("-prnt 1", "did you mean '-print'?", "% 1")]);
}

#[test]
fn nothing_far_or_hidden_is_suggested() {
    assert_eq!(tip_in(&report!(tag(), "--zebra")), None);
    assert_eq!(tip_in(&report!(vc(), "plumbs")), None);
    assert!(!report!(pack(), "--secre").contains("secret"));
}

#[test]
fn too_few_dashes() {
    check!(
        pack(),
        [
            ("-archive", "did you mean '--archive'?", "%"),
            ("-level 3", "a long name takes two dashes: '--level'", "% 3"),
        ]
    );
    check!(vc(), [("push -rx all", "did you mean '--all'?", "push -rx %")]);
}

#[test]
fn a_value_that_looks_like_an_option() {
    check!(
        pack(),
        [
            ("-y", "to pass it as a value, put '--' before it: '-- -y'", "%"),
            (
                "-k -- -y",
                "'--' was taken as a value; to give this word instead, write '--key=-y'",
                "%"
            ),
        ]
    );
}

#[test]
fn a_value_in_the_wrong_place() {
    check!(
        pack(),
        [
            ("--color=yes", "write '--color' or '--no-color'", "%"),
            ("-I x", "write '--include=<INCLUDE>'", "%"),
            ("-o pace", "write 'pace=<PACE>'", "-o pace=low"),
        ]
    );
    let strict = tag().dialect(Dialect::DEFAULT.separate_values(SeparateValue::Never));
    check!(strict, [("-p 1", "write '--print=<PRINT>'", "--print=1")]);
}

#[test]
fn an_option_of_another_command() {
    check!(
        vc(),
        [
            ("--tags push -rx", "this option goes after the command 'push'", "% --tags -rx"),
            ("stash --bare", "put this option before 'stash'", "--bare %"),
        ]
    );
}

#[test]
fn characters_pasted_from_a_document() {
    check!(
        vc(),
        [("push -rx –all", "'–' is a typographic dash; type '-' or '--'", "push -rx %all")]
    );
    check!(
        pack(),
        [
            ("--pace “slow”", "'“' is a typographic quote; type ' or \"", "--pace \"slow\""),
            ("--level\u{a0}3", "'\u{a0}' is a typographic space; type a plain one", "--level 3"),
        ]
    );
}

#[test]
fn a_command_after_the_end_of_the_options() {
    check!(vc(), [("-- stash", "a command goes before '--', not after it", "stash --")]);
    assert_eq!(tip_in(&report!(tag().dialect(Dialect::SINGLE_DASH), "-- -preview")), None);
}

#[test]
fn a_command_after_a_greedy_list() {
    let start = argkey::parser("t").flag::<'v', ()>("").named::<'t', (), str>("").many().greedy();
    let go = argkey::command::<argkey::name!("go")>("");
    let tip =
        |advice| format!("a command right after the values of '-t' is one more value; {advice}");
    let (dashes, option) = (tip("put '--' between them"), tip("put another option between them"));
    let (first, ended) = (tip("put the command first"), tip("put '.' between them"));
    check!(start.command(go).command_required(), [("-t a go", dashes.as_str(), "-t a % go")]);
    let terminated = start.terminator(".").command(go).command_required();
    check!(terminated, [("-t a go", ended.as_str(), "-t a % go")]);
    let beside_a_word = start.positional::<'w', (), str>("").command(go).command_required();
    check!(beside_a_word, [("-t a go", option.as_str(), "-t a -v go")]);
    let global = start.global().positional::<'w', (), str>("").command(go).command_required();
    check!(global, [("-t a go", first.as_str(), "go -t a")]);
    assert_eq!(tip_in(&report!(start.command(go).ends_lists().command_required(), "")), None);
}

#[test]
fn a_variable_that_would_do() {
    let report = report!(vc(), "push --all");
    assert_eq!(tip_in(&report), Some("it can also come from the variable VC_REMOTE"));
    let variables = |name: &str| (name == "VC_REMOTE").then_some("far");
    assert!(vc().parse_with_env(&["push", "--all"], variables).is_ok());
}
