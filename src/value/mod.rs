//! From bytes to values.

mod choices;
mod custom;
mod duration;
mod float;
mod integer;
mod net;
mod quantity;
mod several;
mod size;
mod text;

use crate::error::{Detail, ErrorKind};
use crate::text::{Pen, Word};

pub use choices::distinct;

/// What the crate exports.
pub mod public {
    pub use super::Value;
    pub use super::choices::Abbreviated;
    pub use super::custom::{FromWord, Parsed, ParsedQuietly};
    pub use super::several::KeyValue;
    pub use super::size::ByteSize;
}

/// A type that a parameter can have. Sealed: implement [`FromWord`] for a type of your own.
///
/// | Declared as | Read as |
/// |---|---|
/// | any integer or float, `NonZero*`, `bool`, `char`, the `core::net` addresses | itself |
/// | `Duration`: `250ms`, `1.5s`, `1m30s`, `2h`, `7d` | itself |
/// | [`ByteSize`]: `64k`, `1.5GiB` | `u64` |
/// | `str`, `[u8]`, `OsStr`, `Path`, or a reference to one | a reference into the word |
/// | `String`, `OsString`, `PathBuf` | itself |
/// | `[T; N]`, which takes `N` words | an array |
/// | [`KeyValue<K, V>`] | a pair |
/// | [`Parsed<U>`] or [`ParsedQuietly<U>`] for any `U: FromStr`, [`Abbreviated<U>`] | `U` |
/// | a [`choices!`](crate::choices) enum, or any other [`FromWord`] | itself |
///
/// ```
/// let cli = argkey::parser("plot").named::<'s', (), [f64; 2]>("Span").named::<'t', (), str>("Title");
/// let args = cli.parse(&["-s", "-3e2", "9", "-t", "Heat"])?;
/// assert_eq!(args.get::<'s'>(), Some([-300.0, 9.0]));
/// assert_eq!(args.get::<'t'>(), Some("Heat"));
/// # Ok::<(), argkey::Error>(())
/// ```
///
/// [`FromWord`]: crate::FromWord
/// [`ByteSize`]: crate::ByteSize
/// [`KeyValue<K, V>`]: crate::KeyValue
/// [`Parsed<U>`]: crate::Parsed
/// [`ParsedQuietly<U>`]: crate::ParsedQuietly
/// [`Abbreviated<U>`]: crate::Abbreviated
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of a parameter",
    label = "not a value type",
    note = "write `Parsed<{Self}>` if it implements `FromStr`, or implement `argkey::FromWord` for it",
    note = "for `Option<T>` or `Vec<T>`, declare `T`: it is optional already, and `.many()` makes a list"
)]
pub trait Value: Convert {
    #[doc(hidden)]
    type Declared: Convert + ?Sized;
}

#[diagnostic::do_not_recommend]
impl<T: Convert + ?Sized> Value for T {
    type Declared = T::Plain;
}

/// A value on its way to a slot.
#[derive(Debug)]
pub struct Input<'w> {
    /// A refusal may narrow it to the part at fault.
    pub word: Word<'w>,
    /// Whether the option came without a value, so that `word` means nothing.
    pub alone: bool,
    /// Whether it was spelled `no-name`.
    pub negated: bool,
    /// Whether the type of a parameter with constraints accepted `word`.
    pub converted: bool,
    /// The reason for a refusal.
    pub why: Detail<'w>,
}

impl<'w> Input<'w> {
    #[inline(always)]
    pub fn of(word: Word<'w>) -> Self {
        Self { word, alone: false, negated: false, converted: false, why: Detail::None }
    }
}

/// Where do the later words of a value come from?
///
/// It is called while a slot is borrowed, so it may hold no frame, which is not `Send`.
pub trait Parts<'w>: Send {
    fn next_word(&mut self) -> Option<Word<'w>>;
}

/// For a value of several words, those after the first.
pub type More<'a, 'w> = Option<&'a mut dyn Parts<'w>>;

/// How is a value of this type read from one word or several?
pub trait Convert: 'static {
    /// `str` for `&str`, and so on. A lifetime in a parser's type makes it slow to compile.
    type Plain: Convert + ?Sized;
    type Output<'w>;
    /// What a `check` is shown.
    type View<'w>: ?Sized;
    /// The type's share of its row's [`bit`](crate::table::bit)s.
    const BITS: u64;
    const WORDS: u8;
    const HINTS: Hints;
    const TAKES_ANY_TEXT: bool = Self::BITS & crate::table::bit::ANY_TEXT != 0;

    /// On a refusal, `more` is left on the word at fault.
    fn read<'w>(input: &mut Input<'w>, more: More<'_, 'w>) -> Result<Self::Output<'w>, ErrorKind>;
    fn view<'a, 'w>(value: &'a Self::Output<'w>) -> &'a Self::View<'w>;
}

/// What help and completion can say of a type.
#[derive(Clone, Copy, Debug)]
pub struct Hints {
    /// One spelling of each choice.
    pub choices: &'static [&'static str],
    /// A description for each of `choices`, or fewer.
    pub descriptions: &'static [&'static str],
    /// Words that completion may offer, though help does not list them.
    pub spellings: &'static [&'static str],
    /// Whether the value names a file.
    pub path: bool,
    /// Whether the value is `KEY=VALUE`.
    pub pair: bool,
}

impl Hints {
    pub const NONE: Self =
        Self { choices: &[], descriptions: &[], spellings: &[], path: false, pair: false };

    /// Whether some choice has a description.
    pub fn is_described(&self) -> bool {
        self.descriptions.iter().any(|description| !description.is_empty())
    }

    /// Each choice, with its description or an empty one.
    pub fn described(&self) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
        let descriptions = self.descriptions.iter().copied().chain(core::iter::repeat(""));
        self.choices.iter().copied().zip(descriptions)
    }

    pub const fn is_none(&self) -> bool {
        self.choices.is_empty() && self.spellings.is_empty() && !self.path && !self.pair
    }
}

/// How is a value of this type read from a single word? The items are those of [`Convert`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the type of a parameter",
    label = "not a value type",
    note = "`Parsed<U>` needs `U: FromStr` with an error that is `Display`: if the error is not, write `ParsedQuietly<U>`",
    note = "for any other type, wrap it in one of your own that implements `argkey::FromWord`"
)]
pub trait Single: 'static {
    type Plain: Single + ?Sized;
    type Output<'w>;
    type View<'w>: ?Sized;
    const BITS: u64 = 0;
    const HINTS: Hints = Hints::NONE;

    /// May narrow `word` to the part at fault.
    fn parse<'w>(word: &mut Word<'w>, why: &mut Detail<'w>) -> Result<Self::Output<'w>, ErrorKind>;
    fn view<'a, 'w>(value: &'a Self::Output<'w>) -> &'a Self::View<'w>;
}

impl<T: Single + ?Sized> Convert for T {
    type Plain = T::Plain;
    type Output<'w> = T::Output<'w>;
    type View<'w> = T::View<'w>;
    const BITS: u64 = T::BITS;
    const WORDS: u8 = 1;
    const HINTS: Hints = T::HINTS;

    #[inline(always)]
    fn read<'w>(input: &mut Input<'w>, _: More<'_, 'w>) -> Result<T::Output<'w>, ErrorKind> {
        T::parse(&mut input.word, &mut input.why)
    }

    fn view<'a, 'w>(value: &'a T::Output<'w>) -> &'a T::View<'w> {
        T::view(value)
    }
}

/// How is a value of this type written in a declaration, and shown in help?
#[diagnostic::on_unimplemented(
    message = "a value of type `{Self}` cannot be written in a declaration",
    note = "make the type `Copy` and `Display`, or use `.default_text(\"..\")`"
)]
pub trait Preset: Convert {
    type Literal: Copy + 'static;

    fn output<'w>(literal: Self::Literal) -> Self::Output<'w>;
    fn copy<'w>(value: &Self::Output<'w>) -> Self::Output<'w>;
    fn show(literal: &Self::Literal, pen: &mut Pen<'_, '_>);
}

/// How is a value of this type held to a range?
pub trait Ranged: Convert {
    type Bound: Copy + PartialOrd + 'static;

    fn bound(value: &Self::Output<'_>) -> Self::Bound;
    fn to_bytes(bound: Self::Bound) -> [u8; 16];
    fn show_bytes(bytes: [u8; 16], pen: &mut Pen<'_, '_>);
}

/// The items of [`Single`] for a type that is read as `$output`, which borrows nothing.
macro_rules! owned_output {
    ($output:ty) => {
        owned_output!($output, Self);
    };
    ($output:ty, $plain:ty) => {
        type Plain = $plain;
        type Output<'w> = $output;
        type View<'w> = $output;

        fn view<'a, 'w>(value: &'a Self::Output<'w>) -> &'a Self::View<'w> {
            value
        }
    };
}
use owned_output;

/// The items of [`Preset`] for a `Copy` type that is written as itself.
macro_rules! copied_literal {
    ($literal:ty) => {
        copied_literal!($literal, |literal, pen| pen.display(literal));
    };
    ($literal:ty, |$value:ident, $pen:ident| $show:expr) => {
        type Literal = $literal;

        #[inline]
        fn output<'w>(literal: $literal) -> Self::Output<'w> {
            literal
        }

        #[inline]
        fn copy<'w>(value: &Self::Output<'w>) -> Self::Output<'w> {
            *value
        }

        #[inline]
        fn show($value: &$literal, $pen: &mut $crate::text::Pen<'_, '_>) {
            $show
        }
    };
}
use copied_literal;

/// Refuses a word, and says what was expected.
#[inline]
fn expected(what: &'static str, why: &mut Detail<'_>) -> ErrorKind {
    *why = Detail::Expected(what);
    ErrorKind::InvalidValue
}

/// The word as text.
#[inline]
fn text_of<'w>(word: &Word<'w>, why: &mut Detail<'_>) -> Result<&'w str, ErrorKind> {
    word.to_str().ok_or_else(|| not_utf8(why))
}

#[inline]
fn not_utf8(why: &mut Detail<'_>) -> ErrorKind {
    *why = Detail::Expected("UTF-8 text");
    ErrorKind::InvalidUtf8
}
