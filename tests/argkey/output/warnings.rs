//! What is said about a line that is accepted.

use argkey::{Dialect, SeparateValue};

use super::tool::{pack, vc, words};

macro_rules! warnings {
    ($cli:expr, $line:expr) => {{
        let (cli, words, mut seen) = ($cli, words($line), Vec::new());
        cli.warnings(&cli.parse(&words).unwrap(), |warning| seen.push(warning.to_string()));
        seen.join("\n")
    }};
}

#[test]
fn what_is_deprecated_warns_once_and_only_when_used() {
    assert_eq!(warnings!(pack(), "-a"), "");
    assert_eq!(warnings!(pack(), "-z --zip"), "'--zip' is deprecated: use --type=zip");
    assert_eq!(warnings!(vc(), "stash"), "");
    assert_eq!(warnings!(vc(), "pull"), "'pull' is deprecated");
}

#[test]
fn a_variable_counts_as_a_use_and_a_default_does_not() {
    let cli =
        argkey::parser("demo").named::<'n', (), u8>("Old").env("N").default(1).deprecated("gone");
    for (variable, expected) in [(None, 0), (Some("2"), 1)] {
        let mut count = 0;
        cli.warnings(&cli.parse_with_env::<&str>(&[], |_| variable).unwrap(), |_| count += 1);
        assert_eq!(count, expected);
    }
}

#[test]
fn a_value_that_spells_an_option_warns_if_the_dialect_says_so() {
    let cli = argkey::parser("demo").named::<'k', (), str>("Key").flag::<'a', ()>("All");
    let wary = cli.dialect(Dialect::DEFAULT.separate_values(SeparateValue::Warn));
    assert_eq!(
        warnings!(wary, "-k -a"),
        "'-k' took '-a' as its value, though that is also an option"
    );
    assert_eq!(warnings!(wary, "-k-a -k -b"), "");
    assert_eq!(warnings!(cli, "-k -a"), "");
}
