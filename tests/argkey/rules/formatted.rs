//! A check whose reason is formatted.

use argkey::ErrorKind;

use super::messages;

argkey::declare! {
    const CLI = argkey::parser("")
        .named::<'b', (), u32>("")
        .many()
        .delimiter(',')
        .check_with(|size, reason| match size % 512 {
            0 => Ok(()),
            rest => write!(reason, "try {}", size - rest),
        })
        .named::<'n', (), String>("")
        .env("NAME")
        .check_with(|name, reason| match name.chars().find(|letter| !letter.is_alphabetic()) {
            Some('?') => Err(std::fmt::Error),
            Some(other) => write!(reason, "{other} is no letter"),
            None => reason.write_str(""),
        });
}
messages!(says, CLI);

#[test]
fn the_reason_is_about_the_item_at_fault() {
    assert!(CLI.parse(&["-b512,0", "-nann"]).is_ok());
    says("-b512,1030", "invalid value '1030' for '-b': try 1024");
    says("$NAME=a1", "invalid value 'a1' for '-n' in the variable NAME: 1 is no letter");
}

#[test]
fn the_reason_is_escaped_and_may_be_missing() {
    let error = CLI.parse(&["-n\x1b"]).unwrap_err();
    assert!(!error.to_string().contains('\x1b'), "{error}");
    let error = CLI.parse(&["-n?"]).unwrap_err();
    assert!(error.kind() == ErrorKind::InvalidValue && error.reason().is_none());
}

#[test]
fn a_named_function_serves_as_well_as_a_closure() {
    fn filled(path: &std::path::Path) -> Result<(), &'static str> {
        if path.as_os_str().is_empty() { Err("is empty") } else { Ok(()) }
    }
    fn small(number: &u8, reason: &mut dyn std::fmt::Write) -> std::fmt::Result {
        if *number < 9 { Ok(()) } else { write!(reason, "is {} too many", number - 8) }
    }
    messages!(
        says,
        argkey::parser("")
            .named::<'p', (), std::path::Path>("")
            .check(filled)
            .named::<'n', (), u8>("")
            .check_with(small)
    );
    says("-p ''", "invalid value '' for '-p': is empty");
    says("-n10", "invalid value '10' for '-n': is 2 too many");
}
