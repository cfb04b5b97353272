//! A flag that excludes the very parameter that it sets.

use argkey::{AnyOf, Short, name};

use super::messages;
use crate::grammar::check::checker;

argkey::declare! {
    const JSON = argkey::parser("")
        .named::<'f', name!("format"), str>("")
        .env("FORMAT")
        .flag::<'c', name!("csv")>("")
        .sets::<Short<'f'>>("csv")
        .flag::<'j', name!("json")>("")
        .env("JSON")
        .sets::<Short<'f'>>("json");
}

macro_rules! excludes_only_other_values {
    ($($test:ident: $parser:expr;)*) => {$(
        #[test]
        fn $test() {
            checker!(check, $parser, 'f');
            messages!(says, $parser);
            check("-j", "f=json");
            check("-jj", "f=json");
            check("$JSON=1", "f=json");
            check("$JSON=1 -fx", "f=x");
            check("$FORMAT=x -j", "f=json");
            says("-j -fx", "'--format' cannot be used with '--json'");
            says("-fx -j", "'--json' cannot be used with '--format'");
            says("-c -j", "'--json' cannot be used with '--csv'");
            says("-j -c", "'--csv' cannot be used with '--json'");
        }
    )*};
}

excludes_only_other_values! {
    by_a_conflict: JSON.conflicts_with::<Short<'f'>>();
    by_a_set: JSON.exactly_one_of::<(Short<'f'>, Short<'j'>)>();
}

#[test]
fn by_a_condition() {
    checker!(check, JSON.conflicts_with::<AnyOf<(Short<'f'>, Short<'c'>)>>(), 'f');
    check("-j", "f=json");
    check("-fx -j", "Conflict@1 '-j' --json --format");
}

#[test]
fn by_an_override() {
    checker!(check, JSON.overrides_with::<Short<'f'>>(), 'f');
    check("$JSON=1", "f=json");
    check("-fx -j", "f=json");
    check("-j -fx", "f=x");
}

#[test]
fn two_variables_are_still_an_error() {
    messages!(says, JSON.conflicts_with::<Short<'f'>>());
    says(
        "$JSON=1 $FORMAT=x",
        "'--json' in the variable JSON cannot be used with '--format' in the variable FORMAT",
    );
}
