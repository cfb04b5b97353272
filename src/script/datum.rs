//! A value of any type, as it is handed to a script.

use std::borrow::Cow;
use std::string::String;
use std::vec::Vec;

/// What a variable holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Datum<'w> {
    Absent,
    Bool(bool),
    /// In decimal, whatever was typed: a shell would read `010` as eight.
    Number(String),
    Text(Cow<'w, [u8]>),
    /// The items of a list, or the words of an array.
    Several(Vec<Datum<'w>>),
}

impl<'w> Datum<'w> {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into().into_bytes().into())
    }

    pub fn into_owned(self) -> Datum<'static> {
        match self {
            Self::Absent => Datum::Absent,
            Self::Bool(on) => Datum::Bool(on),
            Self::Number(number) => Datum::Number(number),
            Self::Text(text) => Datum::Text(text.into_owned().into()),
            Self::Several(items) => {
                Datum::Several(items.into_iter().map(Self::into_owned).collect())
            }
        }
    }

    /// Shows `visit` each single value in it.
    pub fn each_leaf<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        match self {
            Self::Several(items) => items.iter().for_each(|item| item.each_leaf(visit)),
            leaf => visit(leaf),
        }
    }

    /// A single value as a word.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Absent | Self::Several(_) => b"",
            Self::Bool(true) => b"true",
            Self::Bool(false) => b"false",
            Self::Number(number) => number.as_bytes(),
            Self::Text(text) => text,
        }
    }
}
