//! argparse for C++: positionals, fixed counts, implicit values, converters and choices.

use std::{fs, io};

use argkey::{Error, FromWord, Word, name};

use super::check;

fn compound<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("mix")
        .positional::<'n', name!("numbers"), [i32; 3]>("Three numbers")
        .required()
        .flag::<'a', ()>("First")
        .flag::<'b', ()>("Second")
        .named::<'c', (), [f64; 2]>("A pair")
        .named::<'f', name!("files"), [&str; 3]>("Three files")
        .parse(words)?;
    Ok(format!(
        "{:?}",
        (
            args.get::<'n'>(),
            args.get::<'a'>(),
            args.get::<'b'>(),
            args.get::<'c'>(),
            args.get::<'f'>()
        )
    ))
}

/// The first line of the file that a word names.
#[derive(Clone)]
struct Heading(String);

impl FromWord for Heading {
    type Error = io::ErrorKind;

    fn from_word(word: Word<'_>) -> Result<Self, io::ErrorKind> {
        let path =
            crate::support::root().join(word.to_os_str().ok_or(io::ErrorKind::InvalidInput)?);
        let text = fs::read_to_string(path).map_err(|error| error.kind())?;
        Ok(Self(text.lines().take(1).collect()))
    }
}

fn converted<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("load")
        .named::<'l', name!("level"), u8>("Detail")
        .implicit(3)
        .default(0)
        .named::<'m', name!("mode"), str>("Speed")
        .choices(&["fast", "safe"])
        .positional::<'c', name!("config"), Heading>("Settings")
        .parse(words)?;
    Ok(format!(
        "{:?}",
        (args.get::<'l'>(), args.get::<'m'>(), args.get::<'c'>().map(|heading| heading.0))
    ))
}

#[test]
fn fixed_counts() {
    let expected = r#"([1, 2, 3], true, true, Some([3.14, 2.718]), Some(["a", "b", "c"]))"#;
    check(compound, "1 -abc 3.14 2.718 2 --files a b c 3", expected);
    check(compound, "1 2 3 --files a b", "error: '--files' needs 3 values");
    check(compound, "1 2", "error: '<NUMBERS>' needs 3 values");
}

#[test]
fn implicit_values_converters_and_choices() {
    check(converted, "--level Cargo.toml", r#"(3, None, Some("[package]"))"#);
    check(converted, "--mode safe", r#"(0, Some("safe"), None)"#);
    check(
        converted,
        "-m odd",
        "error: invalid value 'odd' for '--mode': expected one of fast, safe",
    );
    check(converted, "absent", "error: invalid value 'absent' for '<CONFIG>': entity not found");
}
