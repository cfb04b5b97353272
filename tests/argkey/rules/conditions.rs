//! Rules and defaults that depend on whether others are given, or on their values.

use argkey::{AnyOf, Not, Short, Typed, ValueSource, name};

use super::messages;
use crate::grammar::check::checker;

argkey::choices! {
    enum Format { Text = "text", Csv = "csv", Json = "json" }
}

argkey::declare! {
    const CLI = argkey::parser("export")
        .named::<'d', name!("delimiter"), char>("")
        .required_if::<name!("format")>()
        .is(Format::Csv)
        .named::<'f', name!("format"), Format>("")
        .env("FORMAT")
        .default(Format::Text)
        .flag::<'_', name!("csv")>("")
        .sets::<name!("format")>(Format::Csv)
        .flag::<'i', name!("indent")>("")
        .requires::<name!("format")>()
        .is(Format::Json)
        .flag::<'c', name!("color")>("")
        .env("COLOR")
        .conflicts_with::<Not<name!("format")>>()
        .is(Format::Text)
        .flag::<'w', name!("wrap")>("")
        .env("WRAP")
        .conflicts_with::<name!("format")>()
        .is(Format::Json)
        .named::<'p', name!("port"), u16>("")
        .default_if::<name!("tls")>(443)
        .default_if::<name!("format")>(81)
        .is(Format::Json)
        .default(80)
        .group(
            argkey::group("")
                .flag::<'t', name!("tls")>("")
                .requires::<AnyOf<(Short<'a'>, (Short<'k'>, name!("port")))>>()
                .flag::<'a', ()>("")
                .flag::<'k', ()>(""),
        );
}
checker!(check, CLI, 'd' 'f' 'c' 'w' 'p');
messages!(says, CLI);

#[test]
fn required_if_another_has_a_value() {
    check("-fjson", "f=Json p=81");
    check("-fcsv -d,", "d=',' f=Csv p=80");
    says("-fcsv", "'--delimiter' is required when '--format' is 'csv'");
    says(
        "$FORMAT=csv",
        "'--delimiter' is required when '--format' is 'csv' in the variable FORMAT",
    );
    says("--csv", "'--delimiter' is required with '--csv'");
}

#[test]
fn requires_and_conflicts_take_conditions() {
    says("-i", "'--indent' can be used only when '--format' is 'json'");
    says("-c -fjson", "'--color' cannot be used when '--format' is not 'text'");
    says("-w -fjson", "'--wrap' cannot be used when '--format' is 'json'");
    says(
        "-tk",
        "'--tls' can be used only when '-a' is given or ('-k' is given and '--port' is given)",
    );
    check("-c", "f=Text c p=80");
    check("-tkp1", "f=Text p=1");
}

#[test]
fn the_weaker_source_loses_a_conflict_with_a_value() {
    check("$FORMAT=json -w", "f=Text w p=80");
    check("$WRAP=1 -fjson", "f=Json p=81");
    says(
        "$COLOR=1 -fjson",
        "'--color' in the variable COLOR cannot be used when '--format' is not 'text'",
    );
}

#[test]
fn the_first_default_that_holds_counts() {
    check("", "f=Text p=80");
    check("-ta -fjson", "f=Json p=443");
    assert_eq!(CLI.parse(&["-ta"]).unwrap().source::<name!("port")>(), Some(ValueSource::Default));
}

#[test]
fn a_plain_chain_takes_later_keys_with_their_types() {
    checker!(
        check,
        argkey::parser("")
            .named::<'o', (), str>("")
            .required_if::<Not<Short<'l'>>>()
            .named::<'n', (), String>("")
            .default_if::<Typed<Short<'o'>, str>>("dash")
            .is("-")
            .flag::<'e', ()>("")
            .default_if::<Typed<Short<'l'>, bool>>(true)
            .is(false)
            .flag::<'l', ()>(""),
        'o' 'n' 'e' 'l'
    );
    check("", "MissingRequired -o");
    check("-l", "l");
    check("-o-", "o=- n=dash e");
}

#[test]
fn a_required_parameter_may_have_a_conditional_default() {
    checker!(
        check,
        argkey::parser("")
            .flag::<'t', ()>("")
            .named::<'p', (), u16>("")
            .required()
            .default_if::<Short<'t'>>(443),
        'p'
    );
    check("-t", "p=443");
    check("", "MissingRequired -p");
}

#[test]
fn sub_options_have_conditions_of_their_own() {
    messages!(
        says,
        argkey::parser("").suboptions(
            argkey::suboptions::<'o', ()>("")
                .flag::<'_', name!("ro")>("")
                .named::<'_', name!("size"), u8>("")
                .required_if::<Not<name!("ro")>>(),
        )
    );
    says("-o ''", "sub-option 'size' is required when 'ro' is not given");
}
