//! How options are spelled, and how they come by their values.

use argkey::name;

use super::check::checker;

argkey::declare! {
    const fn cli() {
        argkey::parser("demo")
            .flag::<'x', name!("extract")>("")
            .flag::<'z', ()>("")
            .flag::<'e', name!("erase")>("")
            .counter::<'v', name!("verbose")>("")
            .named::<'o', name!("output"), str>("")
            .named::<'k', name!("key"), str>("")
            .named::<'n', name!("times"), u8>("")
            .flag::<'_', name!("dry-run")>("")
            .positional::<'f', name!("files"), str>("")
            .many()
    }
}
checker!(check, cli(), 'x' 'z' 'e' 'v' 'o' 'k' 'n' 'f');

#[test]
fn no_words_give_no_values() {
    check("", "");
}

#[test]
fn a_value_has_five_spellings() {
    for line in ["-n 3", "-n3", "-n=3", "--times 3", "--times=3"] {
        check(line, "n=3");
    }
}

#[test]
fn options_and_bare_words_mix() {
    check("a -x b --output c d -z", "x z o=c f=[a, b, d]");
}

#[test]
fn short_flags_cluster_and_the_last_may_take_a_value() {
    check("-xz", "x z");
    check("-xzo out", "x z o=out");
    check("-xzoout", "x z o=out");
    check("-xzo=out", "x z o=out");
    check("-oxz", "o=xz");
    check("-xz a -ev", "x z e v=1 f=[a]");
}

#[test]
fn a_counter_counts_every_spelling() {
    check("-vvv", "v=3");
    check("-vxv a --verbose -v", "x v=4 f=[a]");
}

#[test]
fn a_required_value_is_the_next_word_whatever_it_looks_like() {
    check("-o -tall", "o=-tall");
    check("-o -x", "o=-x");
    check("-o --help", "o=--help");
    check("--output -- -x", "x o=--");
    check("-o - a", "o=- f=[a]");
    check("-o '' a", "o= f=[a]");
    check("-o =x", "o==x");
}

#[test]
fn an_option_at_the_end_lacks_its_value() {
    check("-o", "MissingValue@0 '-o' --output");
    check("a -xo", "MissingValue@1 '-xo' --output");
    check("-x --times", "MissingValue@1 '--times' --times");
}

#[test]
fn one_equals_sign_is_dropped() {
    check("-o=x", "o=x");
    check("-o==x", "o==x");
    check("-o==", "o==");
    check("-oa=b", "o=a=b");
    check("--output=a=b", "o=a=b");
    check("--output==", "o==");
}

#[test]
fn an_equals_sign_alone_is_a_short_options_value() {
    check("-o= a", "o== f=[a]");
}

#[test]
fn a_long_option_can_have_the_empty_value() {
    check("--output= --key=fast", "o= k=fast");
    check("--output= a", "o= f=[a]");
    check("--times=", "InvalidValue@0 '' --times");
}

#[test]
fn a_flag_refuses_a_value() {
    check("--erase=false", "UnexpectedValue@0 'false' --erase");
    check("--erase=", "UnexpectedValue@0 '' --erase");
    check("-xe=1", "UnexpectedValue@0 '1' --erase");
    check("-e=", "UnexpectedValue@0 '' --erase");
    check("--verbose=2", "UnexpectedValue@0 '2' --verbose");
    check("--erase false", "e f=[false]");
}

#[test]
fn the_last_value_wins_but_all_are_checked() {
    check("-n1 --times=2 -n 3", "n=3");
    check("-x -x", "x");
    check("-n x -n 3", "InvalidValue@1 'x' --times");
}

#[test]
fn long_names_match_exactly() {
    check("--out a", "UnknownOption@0 'out'");
    check("--outputs=a", "UnknownOption@0 'outputs'");
    check("--Output a", "UnknownOption@0 'Output'");
    check("--dry_run", "UnknownOption@0 'dry_run'");
    check("--x", "UnknownOption@0 'x'");
    check("---extract", "UnknownOption@0 '-extract'");
    check("--no-extract", "UnknownOption@0 'no-extract'");
}

#[test]
fn an_unknown_short_key_is_blamed_alone() {
    check("-X", "UnknownOption@0 'X'");
    check("a -xqz", "UnknownOption@1 'q'");
    check("-x-z", "UnknownOption@0 '-'");
    check("-=", "UnknownOption@0 '='");
}

#[test]
fn a_missing_key_matches_nothing() {
    check("-_", "UnknownOption@0 '_'");
    check("-\0", "UnknownOption@0 '\0'");
    check("--=a", "UnknownOption@0 ''");
}

#[test]
fn a_positional_parameters_keys_are_no_options() {
    check("-f a", "UnknownOption@0 'f'");
    check("--files=a", "UnknownOption@0 'files'");
}

#[test]
fn a_double_dash_taken_as_a_value_ends_nothing() {
    check("-k -- -q", "UnknownOption@2 'q'");
    let report = cli().report(&cli().parse(&["-k", "--", "-q"]).unwrap_err()).to_string();
    assert!(report.contains("--key=-q"), "{report}");
    check("--key=-q", "k=-q");
}

#[test]
fn the_first_mistake_is_the_one_reported() {
    check("-n 300 -q", "OutOfRange@1 '300' --times");
    check("-q -n 300", "UnknownOption@0 'q'");
}

#[test]
fn pasted_dashes_and_quotes_are_never_rewritten() {
    check("–extract —x", "f=[–extract, —x]");
    check("-o “a”", "o=“a”");
    check("-–extract", "UnknownOption@0 '–'");
}

#[test]
fn reading_changes_nothing() {
    let args = cli().parse(&["a", "--dry-run", "-o", "b", "c"]).unwrap();
    for _ in 0..2 {
        assert!(args.get::<'f'>().eq(["a", "c"]));
        assert_eq!(args.get::<'o'>(), Some("b"));
        assert_eq!(args.get_by::<name!("output")>(), Some("b"));
        assert_eq!(args.get_by::<argkey::Short<'o'>>(), Some("b"));
        assert!(args.get_by::<name!("dry-run")>());
    }
}

#[test]
fn a_result_outlives_its_parser_which_can_be_used_again() {
    let (first, second) = {
        let parser = cli();
        (parser.parse(&["-vv", "a"]).unwrap(), parser.parse(&["-v"]).unwrap())
    };
    assert_eq!((first.get::<'v'>(), first.get::<'f'>().len()), (2, 1));
    assert_eq!((second.get::<'v'>(), second.get::<'f'>().len()), (1, 0));
}
