//! Types of the program's own.

use argkey::{ErrorKind, FromWord, ParsedQuietly};

argkey::choices! {
    enum When { Always = "always" | "yes" | "force", Never = "never" | "no" }
    enum Pace { Fast = "fast" | "quick" => "Cut corners", Slow = "slow" => "Take care" }
}

#[test]
fn help_lists_the_first_spelling_of_each_variant() {
    let cli = argkey::parser("t").named::<'w', (), When>("").named::<'p', (), Pace>("");
    let help = cli.help().to_string();
    for text in ["always, never", "fast: Cut corners", "slow: Take care"] {
        assert!(help.contains(text), "{help}");
    }
    assert!(!help.contains("force") && !help.contains("quick"), "{help}");
    assert_eq!(When::CHOICES, ["always", "yes", "force", "never", "no"]);
    assert_eq!(Pace::DESCRIPTIONS, ["Cut corners", "", "Take care"]);
}

#[test]
fn parsed_quietly_gives_no_reason() {
    let cli = argkey::parser("t").named::<'n', (), ParsedQuietly<u8>>("").default(3);
    assert_eq!(cli.parse(&["-n7"]).unwrap().get::<'n'>(), 7);
    assert_eq!(cli.parse(&[""; 0]).unwrap().get::<'n'>(), 3);
    let error = cli.parse(&["-nx"]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidValue);
    assert_eq!(error.to_string(), "invalid value 'x' for '-n'");
}

#[test]
fn an_error_lists_first_spellings_and_knows_all() {
    let cli = argkey::parser("t").named::<'w', (), When>("");
    let error = cli.parse(&["-wx"]).unwrap_err();
    assert_eq!(error.reason().unwrap().to_string(), "expected one of always, never");
    assert_eq!(error.choices(), When::CHOICES);
}
