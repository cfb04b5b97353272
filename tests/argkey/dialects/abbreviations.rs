//! A unique prefix stands for a long name.

use argkey::{Dialect, command, name};

argkey::declare! {
    const CLI = argkey::parser("demo")
        .version("1.0")
        .flag::<'_', name!("reset")>("")
        .flag::<'_', name!("resume")>("")
        .flag::<'_', name!("login")>("")
        .flag::<'_', name!("log")>("")
        .flag::<'_', name!("color")>("")
        .alias::<name!("colour")>()
        .flag::<'_', name!("cache")>("")
        .negatable()
        .flag::<'_', name!("verbose")>("")
        .global()
        .flag::<'_', name!("helpful")>("")
        .command(command::<name!("sync")>("").flag::<'_', name!("verify")>(""));
}

#[track_caller]
fn check_in(dialect: Dialect, line: &str, expected: &str) {
    let words = super::sample::words(line);
    let shown = match CLI.dialect(dialect).parse(&words) {
        Ok(args) => args.occurrences().map(|one| one.parameter().to_string()).collect(),
        Err(error) => error.to_string(),
    };
    assert_eq!(shown, expected, "{line}");
}

#[track_caller]
fn check(line: &str, expected: &str) {
    check_in(Dialect::GNU, line, expected);
}

#[test]
fn a_unique_prefix_is_taken() {
    check("--rese", "--reset");
    check("--logi", "--login");
    check("--resets", "unknown option '--resets'");
    check_in(Dialect::DEFAULT, "--rese", "unknown option '--rese'");
}

#[test]
fn a_shared_prefix_is_an_error_naming_each() {
    check("--res", "ambiguous option '--res': could be '--reset', '--resume'");
    check("--res=1", "ambiguous option '--res': could be '--reset', '--resume'");
}

#[test]
fn an_exact_name_wins() {
    check("--log", "--log");
    check_in(Dialect::GNU.ignore_case(true), "--LOG", "--log");
}

#[test]
fn two_names_of_one_option_do_not_compete() {
    check("--col", "--color");
}

#[test]
fn a_negation_is_abbreviated_too() {
    let args = CLI.dialect(Dialect::GNU).parse(&["--ca", "--no-c"]).unwrap();
    assert!(
        args.occurrences().map(|one| one.get_by::<name!("cache")>()).eq([Some(true), Some(false)])
    );
}

#[test]
fn built_in_names_are_abbreviated() {
    check("--vers", "version requested");
    check("--help", "help requested");
}

#[test]
fn a_built_in_name_yields_unless_it_is_whole() {
    check("--ver", "--verbose");
    check("--hel", "--helpful");
    check_in(Dialect::GNU.ignore_case(true), "--HELP", "help requested");
}

#[test]
fn a_declared_version_flag_competes() {
    let cli = CLI.dialect(Dialect::GNU).flag::<'_', name!("version")>("").shows_version();
    let error = cli.parse(&["--ver"]).unwrap_err();
    assert_eq!(error.to_string(), "ambiguous option '--ver': could be '--verbose', '--version'");
}

#[test]
fn global_options_compete_with_a_subcommand_s_own() {
    check("sync --verb", "--verbose");
    let error = CLI.dialect(Dialect::GNU).parse(&["sync", "--ver"]).unwrap_err().to_string();
    assert!(error.contains("'--verify'") && error.contains("'--verbose'"), "{error}");
}

#[test]
fn subcommands_are_not_abbreviated() {
    assert!(CLI.dialect(Dialect::GNU).parse(&["syn"]).is_err());
}
