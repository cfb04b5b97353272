//! All that a parse gave, in a form that can be compared.

use std::fmt::Debug;

use argkey::{Error, ErrorKind};

pub type Outcome = Result<Reading, Refusal>;

#[derive(Debug, Default, PartialEq)]
pub struct Reading {
    /// Each short key with its value, in the order of reading.
    pub values: Vec<(char, String)>,
    pub lists: Vec<ListReading>,
    /// For each command, the word indices of its occurrences.
    pub indices: Vec<Vec<usize>>,
    pub unknown: Vec<Vec<u8>>,
    /// Whatever else can be seen: sources, warnings, the place of `--`.
    pub notes: Vec<String>,
}

#[derive(Debug, PartialEq)]
pub struct ListReading {
    pub key: char,
    pub items: Vec<String>,
    /// What `len` said before each call of `next`.
    pub lens: Vec<usize>,
    /// The word index and value of each occurrence, if the list came from the command line.
    pub occurred: Option<Vec<(usize, String)>>,
    /// The index of the last word that cleared the list, or zero.
    pub emptied_at: usize,
}

impl ListReading {
    pub fn new(key: char, mut list: impl ExactSizeIterator<Item: Debug>) -> Self {
        let (mut items, mut lens) = (Vec::new(), vec![list.len()]);
        while let Some(item) = list.next() {
            items.push(format!("{item:?}"));
            lens.push(list.len());
        }
        Self { key, items, lens, occurred: None, emptied_at: 0 }
    }
}

#[derive(Debug, PartialEq)]
pub struct Refusal {
    pub kind: ErrorKind,
    pub index: Option<usize>,
    pub word: Option<Vec<u8>>,
    pub value: Option<Vec<u8>>,
    pub message: String,
    pub report: String,
}

impl Refusal {
    pub fn new(error: &Error<'_>, report: String) -> Self {
        Self {
            kind: error.kind(),
            index: error.index(),
            word: error.word().map(|word| word.as_bytes().to_vec()),
            value: error.value().map(|word| word.as_bytes().to_vec()),
            message: error.to_string(),
            report,
        }
    }
}

/// Reads one command's parameters, by their short keys, in every way there is.
macro_rules! read {
    ($args:ident, $into:ident, values [$($value:literal)*] lists [$($list:literal)*]) => {
        let occurrences: Vec<_> = $args.occurrences().collect();
        $(
            $into.values.push(($value, format!("{:?}", $args.get::<$value>())));
            let each: Vec<_> = occurrences.iter().filter_map(|seen| seen.get::<$value>()).collect();
            $into.notes.push(format!("{:?} {each:?}", $args.source::<argkey::Short<$value>>()));
        )*
        $(
            let mut list = super::reading::ListReading::new($list, $args.get::<$list>());
            $into.values.push(($list, format!("[{}]", list.items.join(", "))));
            let each = occurrences
                .iter()
                .filter_map(|seen| Some((seen.index(), format!("{:?}", seen.get::<$list>()?))));
            list.occurred = $args.was_provided::<$list>().then(|| each.collect());
            $into.lists.push(list);
            $into.notes.push($args.invalid::<argkey::Short<$list>>("no").to_string());
        )*
        $into.indices.push(occurrences.iter().map(|seen| seen.index()).collect());
        $into.unknown.extend($args.unknown().map(|word| word.as_bytes().to_vec()));
        $into.notes.push(format!("{:?} {:?}", $args.command_name(), $args.double_dash()));
    };
}
pub(super) use read;
