//! What holds for any words at all. The fuzz targets check these too.

use std::ffi::{CString, OsStr, OsString, c_int};
use std::fmt;

use argkey::{CWord, Dialect, ErrorKind, Quoting};

use super::reading::{Outcome, Reading, Refusal};
use super::subject::{Input, Subject};

/// A parser, a dialect and words without NULs.
#[derive(Clone)]
pub struct Case {
    pub subject: &'static Subject,
    pub dialect: Option<Dialect>,
    pub words: Vec<Vec<u8>>,
}

impl fmt::Display for Case {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} with", self.subject.name)?;
        self.words.iter().try_for_each(|word| write!(out, " \"{}\"", word.escape_ascii()))?;
        write!(out, " in {:?}", self.dialect)
    }
}

impl Case {
    fn parse(&self, input: Input<'_>) -> Outcome {
        (self.subject.parse)(self.dialect, input)
    }

    pub fn outcome(&self) -> Outcome {
        self.parse(Input::Vectors(&self.words))
    }

    /// The outcomes of a plain parse, one with variables and a lenient one, with the errors that
    /// the last passed over.
    fn outcomes(&self) -> Vec<Outcome> {
        let variable = self.words.last().map(|word| String::from_utf8_lossy(word));
        let mut passed = Vec::new();
        let mut outcomes = vec![
            self.outcome(),
            self.parse(Input::Variables(&self.words, &variable.unwrap_or_default())),
            self.parse(Input::Lenient(&self.words, &mut passed)),
        ];
        outcomes.extend(passed.into_iter().map(Err));
        outcomes
    }

    fn readings(&self) -> impl Iterator<Item = Reading> {
        self.outcomes().into_iter().filter_map(Result::ok)
    }

    fn refusals(&self) -> impl Iterator<Item = Refusal> {
        self.outcomes().into_iter().filter_map(Result::err)
    }

    pub fn reports_are_clean_text(&self) {
        for Refusal { message, report, .. } in self.refusals() {
            assert!(!message.is_empty() && !message.contains(char::is_control), "{message:?}");
            assert!(report.ends_with('\n'), "{report:?}");
            assert!(!report.replace('\n', "").contains(char::is_control), "{report:?}");
        }
    }

    pub fn an_index_is_that_of_the_word_shown(&self) {
        for refusal in self.refusals() {
            if let Some(index) = refusal.index {
                assert!(index < self.words.len(), "{refusal:?}");
                assert_eq!(refusal.word.as_ref(), Some(&self.words[index]), "{refusal:?}");
            }
            let about_a_word = matches!(
                refusal.kind,
                ErrorKind::UnknownOption
                    | ErrorKind::AmbiguousOption
                    | ErrorKind::UnknownSuboption
                    | ErrorKind::UnknownCommand
                    | ErrorKind::UnexpectedWord
                    | ErrorKind::UnexpectedValue
                    | ErrorKind::Repeated
            );
            assert!(!about_a_word || refusal.index.is_some(), "{refusal:?}");
        }
    }

    pub fn lists_agree_with_their_length_and_occurrences(&self) {
        for list in self.readings().flat_map(|reading| reading.lists) {
            assert!(list.lens.iter().copied().eq((0..=list.items.len()).rev()), "{list:?}");
            if let Some(occurred) = &list.occurred {
                let kept = occurred.iter().filter(|(index, _)| *index >= list.emptied_at);
                assert!(kept.map(|(_, item)| item).eq(&list.items), "{list:?}");
            }
        }
    }

    pub fn occurrences_are_in_order(&self) {
        for indices in self.readings().flat_map(|reading| reading.indices) {
            assert!(indices.is_sorted(), "{indices:?}");
            assert!(indices.iter().all(|index| *index < self.words.len()), "{indices:?}");
        }
    }

    pub fn leniency_changes_only_what_is_refused(&self) {
        let mut passed = Vec::new();
        let lenient = self.parse(Input::Lenient(&self.words, &mut passed));
        match (self.outcome(), lenient) {
            (Ok(strict), lenient) => assert_eq!((lenient, passed), (Ok(strict), Vec::new())),
            (Err(refusal), Ok(lenient)) => {
                assert!(passed.len() + lenient.unknown.len() > 0, "{refusal:?} was lost");
                assert!(lenient.unknown.iter().all(|word| self.words.contains(word)));
            }
            (Err(_), Err(_)) => {}
        }
    }

    pub fn candidates_finish_the_last_word(&self) {
        let line = self.words.join(&b' ');
        let (start, candidates) = (self.subject.complete)(self.dialect, &line);
        let typed = line[start..].to_ascii_lowercase();
        for candidate in candidates {
            let shown = candidate.escape_ascii();
            assert!(candidate.to_ascii_lowercase().starts_with(&typed), "{shown}");
        }
    }

    pub fn the_default_dialect_is_no_dialect(&self) {
        let [with, without] = [Some(Dialect::DEFAULT), None].map(|dialect| Self {
            dialect,
            words: self.words.clone(),
            ..*self
        });
        assert_eq!(with.outcomes(), without.outcomes());
        let complete = |dialect| (self.subject.complete)(dialect, &self.words.join(&b' '));
        assert_eq!(complete(with.dialect), complete(None));
    }

    pub fn every_source_gives_the_same(&self) {
        let expected = self.outcome();
        let check =
            |name: &str, input: Input<'_>| assert_eq!(self.parse(input), expected, "{name}");

        check("&[u8]", Input::Bytes(&self.words.iter().map(Vec::as_slice).collect::<Vec<_>>()));
        with_argv(&self.words, |words| check("CWord", Input::C(words)));
        if let Some(words) =
            self.words.iter().map(|word| os_string(word)).collect::<Option<Vec<_>>>()
        {
            check("OsString", Input::OsStrings(&words));
            check("&OsStr", Input::OsStrs(&words.iter().map(OsStr::new).collect::<Vec<_>>()));
        }
        if let Ok(words) =
            self.words.iter().cloned().map(String::from_utf8).collect::<Result<Vec<_>, _>>()
        {
            check("String", Input::Strings(&words));
            check("&str", Input::Strs(&words.iter().map(String::as_str).collect::<Vec<_>>()));
        }
        let dialect = self.dialect.map(|dialect| dialect.quoting(Quoting::Posix));
        let line = &mut self.words.iter().flat_map(|word| quoted(word)).collect::<Vec<_>>();
        assert_eq!((self.subject.parse)(dialect, Input::Line(line)), expected, "a line");
    }
}

/// The word in single quotes, and a space.
fn quoted(word: &[u8]) -> Vec<u8> {
    let pieces: Vec<_> = word.split(|byte| *byte == b'\'').collect();
    [b"'", &pieces.join(&br"'\''"[..])[..], b"' "].concat()
}

fn os_string(word: &[u8]) -> Option<OsString> {
    #[cfg(unix)]
    return Some(std::os::unix::ffi::OsStringExt::from_vec(word.to_vec()));
    #[cfg(not(unix))]
    return String::from_utf8(word.to_vec()).ok().map(OsString::from);
}

#[expect(unsafe_code, reason = "an `argv` is raw pointers")]
fn with_argv(words: &[Vec<u8>], run: impl FnOnce(&[CWord<'_>])) {
    let strings: Vec<_> = words.iter().map(|word| CString::new(&word[..]).unwrap()).collect();
    let mut argv = vec![c"program".as_ptr()];
    argv.extend(strings.iter().map(|string| string.as_ptr()));
    // SAFETY: each pointer is to a C string that outlives the call.
    run(unsafe { CWord::arguments(argv.len() as c_int, argv.as_ptr()) });
}
