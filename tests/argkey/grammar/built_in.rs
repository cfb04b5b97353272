//! `--help` and `--version`.

use argkey::name;

use super::check::checker;

argkey::declare! {
    const fn cli() {
        argkey::parser("demo").flag::<'x', ()>("").named::<'n', (), u8>("").required()
    }
}
checker!(plain, cli(), 'x' 'n');
checker!(versioned, cli().version("1.0"), 'x' 'n');

#[test]
fn help_wins_over_a_missing_required_parameter() {
    plain("", "MissingRequired -n");
    plain("-h", "Help@0 '-h'");
    plain("-x --help", "Help@1 '--help'");
    plain("-xh", "Help@0 '-xh'");
}

#[test]
fn help_ends_the_parse_where_it_stands() {
    plain("-h --bogus", "Help@0 '-h'");
    plain("--bogus -h", "UnknownOption@0 'bogus'");
    plain("-- -h", "UnexpectedWord@1 '-h'");
    plain("--help=all", "UnexpectedValue@0 'all' --help");
}

#[test]
fn version_is_built_in_only_given_a_version() {
    plain("-V", "UnknownOption@0 'V'");
    plain("--version", "UnknownOption@0 'version'");
    versioned("-V", "Version@0 '-V'");
    versioned("--version -h", "Version@0 '--version'");
}

#[test]
fn a_declared_key_takes_precedence() {
    checker!(
        check,
        argkey::parser("demo")
            .version("1.0")
            .named::<'h', name!("host"), str>("")
            .named::<'r', name!("version"), u8>(""),
        'h' 'r'
    );
    check("-h a --version 2", "h=a r=2");
    check("--help", "Help@0 '--help'");
    check("-V", "Version@0 '-V'");
}

#[test]
fn help_can_be_turned_off_or_given_another_key() {
    checker!(
        check,
        cli()
            .version("1.0")
            .no_help()
            .flag::<'?', ()>("")
            .shows_help()
            .flag::<'v', ()>("")
            .shows_version(),
        'n'
    );
    check("-h", "UnknownOption@0 'h'");
    check("--help", "UnknownOption@0 'help'");
    check("-?", "Help@0 '-?'");
    check("-v", "Version@0 '-v'");
    check("-V", "UnknownOption@0 'V'");
}
