//! How often a program's own type is converted, and what happens when it changes its mind.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use argkey::{FromWord, Word, name};

thread_local! {
    static CONVERSIONS: Cell<usize> = const { Cell::new(0) };
    static REMOVED: Cell<&'static str> = const { Cell::new("") };
}

/// Stands for a file that is opened as its name is converted.
#[derive(Clone, Debug, PartialEq)]
struct Opened(String);

impl FromWord for Opened {
    type Error = &'static str;

    fn from_word(word: Word<'_>) -> Result<Self, Self::Error> {
        CONVERSIONS.set(CONVERSIONS.get() + 1);
        let name = word.to_str().filter(|name| *name != REMOVED.get());
        name.map(|name| Self(name.into())).ok_or("no such file")
    }
}

#[test]
fn a_value_is_converted_once() {
    let cli = argkey::parser("t")
        .named::<'o', name!("out"), Opened>("")
        .named::<'j', (), u8>("")
        .default_text("2")
        .positional::<'i', (), Opened>("")
        .positional::<'r', (), str>("")
        .many();
    for words in
        [&["-oa", "b"][..], &["b", "--out", "a", "c", "--", "-d"], &["-j3", "--out=a", "b"]]
    {
        CONVERSIONS.set(0);
        let args = cli.parse(words).unwrap();
        assert_eq!(args.get::<'o'>(), Some(Opened("a".into())));
        assert_eq!(args.get::<'i'>(), Some(Opened("b".into())));
        assert_eq!(CONVERSIONS.get(), 2, "{words:?}");
    }
    CONVERSIONS.set(0);
    assert!(cli.parse(&["-oa", "--unknown"]).is_err());
    assert_eq!(CONVERSIONS.get(), 1);
}

/// The message of the panic when the second item goes away.
#[track_caller]
fn loss(mut list: argkey::List<'_, Opened>) -> String {
    assert_eq!((list.len(), list.next()), (3, Some(Opened("a".into()))));
    REMOVED.set("b");
    let panic = catch_unwind(AssertUnwindSafe(|| list.count())).unwrap_err();
    REMOVED.set("");
    panic
        .downcast::<String>()
        .map_or_else(|fixed| fixed.downcast::<&str>().unwrap().to_string(), |text| *text)
}

#[test]
fn a_list_item_that_no_longer_converts_is_not_lost_in_silence() {
    let cli = argkey::parser("t").optionally_named::<'f', (), Opened>("").many();
    let owned = ["a", "b", "c"].map(String::from);
    for args in
        [cli.parse(&["a", "b", "c"]), cli.parse(&owned), cli.parse(&["-fa", "-f", "b", "c"])]
    {
        assert_eq!(
            loss(args.unwrap().get::<'f'>()),
            "the list item 'b' was good when it was parsed, but no longer converts: no such file"
        );
    }
    // Here it cannot be told from an item that the parse left out.
    assert_eq!(
        loss(cli.parse_lenient(&owned, |_| {}).unwrap().get::<'f'>()),
        "a list item was good when it was parsed, but no longer converts"
    );
}
