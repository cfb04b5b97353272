//! A mistake in a declaration gives its line and a fix.

use std::fs;

use super::{ARGKEY, call, command, ended, folder};

/// A declaration with `;;` for its line breaks, the line at fault, and parts of the problem and the fix.
#[rustfmt::skip]
const MISTAKES: &[(&str, usize, &str, &str)] = &[
    (r#"flg -x "X""#, 1, "unknown word 'flg'", "'flag'"),
    (r#"flag -x "X"#, 1, "quote \" is not closed", "same line"),
    ("flag -x “X”", 1, "typographic quote", "plain"),
    (r#"flag –x "X""#, 1, "typographic dash", "write -"),
    ("flag -x required", 1, "needs a help text", "flag -l --loud"),
    (r#"flag -x "X" "Y""#, 1, "second help text", "one text"),
    (r#"flag "X""#, 1, "needs a key", "flag -l"),
    (r#"flag -x bool "X""#, 1, "'bool' where -x or --name belongs", "flag -l"),
    (r#"flag -loud "X""#, 1, "'-loud' is no key", "two dashes"),
    (r#"flag -l, --loud "X""#, 1, "'-l,' is no key", "commas"),
    (r#"flag -a -b "X""#, 1, "second key", "alias="),
    (r#"flag --aaaaaaaaaabbbbbbbbbbccccccccccddddddddddeeeeeeeee "X""#, 1, "too long", "48"),
    (r#"named -n "N""#, 1, "needs a key and a type", "u32"),
    (r#"named -n u33 "N""#, 1, "unknown type 'u33'", "'u32'"),
    (r#"named -n integer "N""#, 1, "unknown type", "i64"),
    (r#"named -n [u8;0] "N""#, 1, "1 to 255", "many"),
    (r#"named -n u8 "N" defualt=1"#, 1, "unknown modifier 'defualt'", "'default'"),
    (r#"named -n u8 "N" default 1"#, 1, "needs a value", "default=VALUE"),
    (r#"named -n u8 "N" many=yes"#, 1, "takes no value", "alone"),
    (r#"named -n u8 "N" default=1 default=2"#, 1, "given twice", "remove"),
    (r#"named -n u8 "N";;  default=300"#, 2, "'300' in 'default': must be from 0 to 255", "write a value"),
    (r#"named -n u8 "N" default=0 range=1..=9"#, 1, "must be from 1 to 9", "write a value"),
    (r#"named -n u8 "N" many delimiter=, default=1,x"#, 1, "'x' in 'default'", "write a value"),
    (r#"named -n str "N" choices=a,b implicit=c"#, 1, "one of the choices", "write a value"),
    (r#"named -n u8 "N" choices=1,x"#, 1, "'x' in 'choices'", "write a value"),
    (r#"named -n str "N" choices=a,a"#, 1, "a choice twice", "remove"),
    (r#"named -n [u8;2] "N" default=1"#, 1, "needs 2 values", "commas"),
    (r#"named -n [u8;2] "N" value_names=A"#, 1, "needs 2 names", "commas"),
    (r#"named -n u8 "N" hide=defaults"#, 1, "unknown note", "'default'"),
    (r#"named -n u8 "N" range=1-9"#, 1, "not a range", "a..=b"),
    (r#"named -n u8 "N" range=9..=1"#, 1, "is empty", "lower bound"),
    (r#"named -n str "N" range=1..=9"#, 1, "'range' does not fit '-n'", "a number"),
    (r#"named -n u8 "N" default=1 required"#, 1, "does not fit", "not required"),
    (r#"named -n u8 "N" greedy"#, 1, "does not fit", "'many'"),
    (r#"named -n u8 "N" many delimiter=ab"#, 1, "one character", "change"),
    (r#"named -n u8 "N" env=$N"#, 1, "without a '$'", "change"),
    (r#"named -n u8 "N" check=even"#, 1, "Rust code", "'range'"),
    (r#"flag -x "X" many"#, 1, "does not fit", "'counter'"),
    (r#"flag -x "X" negatable"#, 1, "does not fit", "long name"),
    (r#"about "A";;hidden"#, 2, "nothing to apply to", "right after"),
    (r#"flag -x "X";;flag -x --ex "Y""#, 2, "'-x' is declared twice", "line 1"),
    (r#"flag --ex "X";;flag -y "Y" alias=--ex"#, 2, "'--ex' is declared twice", "line 1"),
    (r#"flag --quiet "Q";;flag -x "X" conflicts_with=--quite"#, 2, "unknown key", "'--quiet'"),
    (r#"flag -x "X";;exactly_one_of -x"#, 2, "two keys or more", "--file --url"),
    (r#"named -n u8 "N";;flag -x "X" sets=-n=many"#, 2, "'many' in 'sets'", "write a value"),
    (r#"named -n u8 "N" many;;flag -x "X" sets=-n=1"#, 2, "cannot be set", "one value"),
    (r#"named -n u8 "N";;flag -x "X" toggles=-n"#, 2, "cannot be toggled", "'sets'"),
    (r#"named -n u8 "N";;flag -x "X" required_if=-n=1"#, 2, "not a condition", "is=VALUE"),
    (r#"named -n u8 "N";;flag -x "X" requires=not(-n"#, 2, "not a condition", "not(KEY)"),
    (r#"named -n u8 "N";;flag -x "X" requires=-n is=x"#, 2, "'x' in 'is'", "write a value"),
    (r#"named -n u8 "N" many;;flag -x "X" requires=-n is=1"#, 2, "cannot be compared", "one value"),
    (r#"named -n u8 "N";;flag -x "X" requires=-n,-x is=1"#, 2, "on one key", "each key"),
    (r#"flag -x "X" is=1"#, 1, "no condition to narrow", "required_if"),
    (r#"flag -x "X";;named -n u8 "N" default_if=-x=-1"#, 2, "'-1' in 'default_if'", "write a value"),
    (r#"flag -x "X" required;;command a "A" lifts_requirements;;end"#, 1, "cannot lift", "required_if=()"),
    (r#"command add "A";;flag -x "X""#, 1, "'add' has no 'end'", "add the line"),
    ("end", 1, "has no 'command'", "remove"),
    (r#"command add "A";;version 1;;end"#, 2, "whole program", "missing 'end'"),
    (r#"command a "A" default_command;;end;;command_required"#, 3, "line 1 has said", "keep one"),
    ("command_required", 1, "no subcommand", "'command'"),
    (r#"suboptions -o "O";;positional p str "P";;end"#, 2, "sub-options are", "command itself"),
    ("dialect gnu abbreviation", 1, "unknown setting", "'abbreviations'"),
    ("prefix 1-", 1, "ASCII letters", "prefix opt_"),
    ("booleans x x", 1, "two different words", "true false"),
    (r#"flag --dry-run "A";;flag --dry_run "B""#, 2, "'arg_dry_run' is also the variable of line 1", "variable="),
    (r#"flag -x "A";;flag --x "B""#, 2, "'arg_x' is also", "variable="),
    (r#"flag -x "A";;command a "A";;flag -x "B";;end"#, 3, "'arg_x' is also", "variable="),
    (r#"command a "A";;flag --a-b "A";;end;;command b "B";;flag --a_b "B";;end"#, 5, "is also", "variable="),
    (r#"command a "A";;named -x u8 "A";;end;;command b "B";;named -x u8 "B" many;;end"#, 5, "is also", "variable="),
    (r#"command a "A";;end;;named --command str "C""#, 3, "'arg_command' is also", "variable="),
    (r#"flag --größe "G""#, 1, "not a variable in every language", "variable="),
    (r#"prefix "";;named --path str "P""#, 2, "'path' means something", "prefix"),
    (r#"prefix "";;named --RANDOM str "R""#, 2, "means something", "prefix"),
    (r#"named -a str "A" many as_arguments;;named -b str "B" many as_arguments"#, 2, "line 1 has", "remove"),
    ("flag -x \"\x1b[0m\"", 1, "control character", "remove"),
];

/// The report on a declaration that must have a mistake.
#[track_caller]
fn report(declaration: &str) -> String {
    let checked = ended(command(ARGKEY).args(["check", "--string", declaration]));
    assert_eq!((checked.status, checked.out.as_str()), (3, ""), "{declaration}");
    checked.error
}

#[test]
fn each_has_its_line_and_a_fix() {
    for (declaration, line, problem, fix) in MISTAKES {
        let report = report(&declaration.replace(";;", "\n"));
        let [first, second] = report.lines().collect::<Vec<_>>()[..] else { panic!("{report}") };
        assert!(first.starts_with(&format!("error: --string:{line}: ")), "{declaration}: {report}");
        assert!(first.contains(problem), "{declaration}: {report}");
        assert!(second.starts_with("  tip: ") && second.contains(fix), "{declaration}: {report}");
    }
}

#[test]
fn check_lists_those_of_every_file() {
    let folder = folder("check");
    fs::write(folder.join("good"), "#: flag -x \"X\"\ntouch ran\n").unwrap();
    fs::write(
        folder.join("bad"),
        "#!/bin/sh\n#: flag -x\n#:  hidden\necho\n#: named -n u7 \"N\"\n",
    )
    .unwrap();
    fs::write(folder.join("none"), "echo\n").unwrap();
    let check =
        |files: &[&str]| ended(command(ARGKEY).arg("check").args(files).current_dir(&folder));
    let good = check(&["good"]);
    assert_eq!((good.status, good.out.as_str(), good.error.as_str()), (0, "", ""));
    let bad = check(&["bad", "good", "none", "gone"]);
    let places: Vec<_> = bad
        .error
        .lines()
        .filter_map(|line| line.strip_prefix("error: ")?.split(' ').next())
        .collect();
    assert_eq!((bad.status, places), (3, vec!["bad:2:", "bad:5:", "none:", "gone:"]));
    assert!(!folder.join("ran").exists());
}

#[test]
fn a_call_ends_the_script_with_the_same_status() {
    let run = ended(&mut call("sh", "flg", "--help"));
    assert_eq!((run.status, run.out.as_str()), (3, "exit 3\n"));
}

#[test]
fn the_limits_are_mistakes_and_what_is_within_them_is_not() {
    let file = folder("limits").join("script");
    let check = |text: String| {
        fs::write(&file, text).unwrap();
        ended(command(ARGKEY).arg("check").arg(&file)).error
    };
    let repeated = |count, line: &str| {
        (0..count).map(|at| line.replace('N', &format!("n{at}"))).collect::<String>()
    };
    for (most, line, end, problem) in [
        (4096, "#: flag --N \"\"\n", "", "at most 4,096"),
        (256, "#: command N \"\"\n#: end\n", "", "at most 256"),
        (16, "#: named --N u8 \"\" hyphen_values\n", "", "at most 16"),
        (4, "#: named --N u8 \"\" many terminator=.\n", "", "at most 4 terminators"),
        (7, "#: command N \"\"\n", "#: end\n", "at most 7 deep"),
        (1 << 20, "#:\n", "", "larger than 1 MiB"),
    ] {
        assert_eq!(check(repeated(most, line) + &end.repeat(most)), "");
        assert!(check(repeated(most + 1, line) + &end.repeat(most + 1)).contains(problem));
    }
}

#[test]
#[cfg(unix)]
fn a_file_without_end_is_refused() {
    let checked = ended(command(ARGKEY).args(["check", "/dev/zero"]));
    assert!(checked.status == 3 && checked.error.contains("larger than 64 MiB"), "{checked:?}");
}
