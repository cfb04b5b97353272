//! Rules where values come from variables, and how a broken one is worded.

use argkey::{Short, name};

use super::messages;
use crate::grammar::check::checker;

argkey::declare! {
    const CLI = argkey::parser("t")
        .named::<'f', name!("file"), u8>("")
        .env("FILE")
        .named::<'u', name!("url"), str>("")
        .env("URL")
        .exactly_one_of::<(name!("file"), name!("url"))>()
        .flag::<'z', name!("zero")>("")
        .env("ZERO")
        .sets::<name!("file")>(0)
        .flag::<'c', name!("color")>("")
        .negatable()
        .default(true)
        .env("COLOR")
        .counter::<'v', name!("verbose")>("")
        .env("VERBOSE")
        .flag::<'q', name!("quiet")>("")
        .env("QUIET")
        .conflicts_with::<(name!("color"), name!("verbose"))>()
        .flag::<'t', name!("tls")>("")
        .env("TLS")
        .requires::<(name!("cert"), name!("key"))>()
        .requires::<(name!("key"), name!("ca"))>()
        .flag::<'_', name!("cert")>("")
        .flag::<'_', name!("key")>("")
        .flag::<'_', name!("ca")>("");
}
checker!(check, CLI, 'f' 'u' 'c' 'q');
messages!(says, CLI);

#[test]
fn the_line_displaces_a_variable_that_it_excludes() {
    check("$FILE=1 --url b", "u=b c");
    check("$FILE=bad --url b", "u=b c");
    check("$ZERO=1 --url b", "u=b c");
    check("$URL=b --zero", "f=0 c");
}

#[test]
fn two_variables_that_exclude_each_other_are_both_named() {
    says(
        "$FILE=1 $URL=b",
        "'--file' in the variable FILE cannot be used with '--url' in the variable URL",
    );
    says(
        "$ZERO=1 $URL=b",
        "'--zero' in the variable ZERO cannot be used with '--url' in the variable URL",
    );
}

#[test]
fn a_variable_that_says_no_excludes_nothing_and_still_counts() {
    check("$COLOR=0 -q -f1", "f=1 q");
    check("$VERBOSE=0 $QUIET=1 -f1", "f=1 c q");
}

#[test]
fn an_error_names_the_flag_that_was_typed() {
    says("--url b --zero", "'--zero' cannot be used with '--url'");
    check("-z --url b", "Conflict@1 '--url' --url --zero");
}

#[test]
fn requires_names_all_that_are_missing() {
    says("-f1 --tls", "'--tls' requires '--cert', '--key' and '--ca'");
    says("-f1 --tls --ca", "'--tls' requires '--cert' and '--key'");
    says("$TLS=1 -f1 --ca --cert", "'--tls' in the variable TLS requires '--key'");
}

#[test]
fn what_a_variables_flag_clears_is_missing() {
    checker!(
        check,
        argkey::parser("")
            .named::<'I', (), str>("")
            .many()
            .required()
            .counter::<'v', ()>("")
            .required()
            .flag::<'r', ()>("")
            .env("RESET")
            .clears::<Short<'I'>>()
            .clears::<Short<'v'>>(),
        'I' 'v'
    );
    check("$RESET=1 -v", "MissingRequired -I");
    check("$RESET=1 -Ia", "MissingRequired -v");
    check("$RESET=1 -vIa", "I=[a] v=1");
}
