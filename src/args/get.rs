//! Reading a value by its key.

use super::read::{Own, Read};
use super::{Args, ValueSource, at};
use crate::engine::fill::Replay;
use crate::engine::scan::{Cursor, Token};
use crate::error::{Detail, Error, ErrorKind};
use crate::raw::slots::{Items, Stored, View};
use crate::table::Id;
use crate::types::key::verdict::{Known, KnownShort};
use crate::types::key::{Find, Found, Key, MaybeKey, Readable, Short};

/// The form of the parameter with the char key `K`.
pub type ShortForm<Map, const K: char> = <Found<Map, Short<K>> as KnownShort<K>>::Form;

/// The form of the parameter with the key `K`.
pub type KeyForm<Map, K> = <Found<Map, K> as Known<<K as Readable>::Shown>>::Form;

/// Reads the parameter with the key `$id` in `$args`, as one of the form `$form`.
macro_rules! read {
    ($args:expr, $form:ty, $id:expr) => {{
        let at = $crate::args::at!($id);
        let slot = $args.store.slot::<<$form as $crate::raw::slots::Stored>::Layout>(at);
        <$form>::read(slot, $args.store.line(), at.number)
    }};
}
pub(super) use read;

/// # Reading values
impl<'w, Map, Params: Items> Args<'w, Map, Params> {
    /// The value of the parameter with the short key `K`. It cannot fail, and an unknown key does
    /// not compile.
    ///
    /// | Parameter | Result |
    /// |---|---|
    /// | a flag | `bool` |
    /// | a counter | `u32` |
    /// | with a default, or required | `T` |
    /// | with `many` | [`List<T>`](crate::List) |
    /// | any other | `Option<T>` |
    ///
    /// An owned value is cloned; [`get_ref`](Self::get_ref) and [`take`](Self::take) avoid that.
    /// See [`Args`] for an example.
    #[inline]
    #[must_use]
    pub fn get<const K: char>(&self) -> <ShortForm<Map, K> as Read<'w>>::Output
    where
        Short<K>: MaybeKey,
        Map: Find<<Short<K> as MaybeKey>::Hashed>,
        Found<Map, Short<K>>: KnownShort<K, Form: Read<'w>>,
    {
        read!(self, ShortForm<Map, K>, Id::short(K as u8))
    }

    /// As [`get`](Self::get), by any [`Key`]: `name!("x")` or `Short<'x'>`. See [`Args`] for an
    /// example.
    #[inline]
    #[must_use]
    pub fn get_by<K: Key>(&self) -> <KeyForm<Map, K> as Read<'w>>::Output
    where
        Map: Find<K::Hashed>,
        Found<Map, K>: Known<K::Shown, Form: Read<'w>>,
    {
        read!(self, KeyForm<Map, K>, K::ID)
    }

    /// Borrows a value, as `&T` or `Option<&T>`.
    ///
    /// ```
    /// use argkey::Short;
    ///
    /// let cli = argkey::parser("demo").named::<'t', (), String>("Title").default("none");
    /// let args = cli.parse(&["-t", "Dune"])?;
    /// let title: &String = args.get_ref::<Short<'t'>>();
    /// assert_eq!(title, "Dune");
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[must_use]
    pub fn get_ref<K: Key>(&self) -> <KeyForm<Map, K> as Own<'w>>::Borrowed<'_>
    where
        Map: Find<K::Hashed>,
        Found<Map, K>: Known<K::Shown, Form: Own<'w>>,
    {
        <KeyForm<Map, K>>::borrow(
            self.store.slot::<<KeyForm<Map, K> as Stored>::Layout>(at!(K::ID)),
        )
    }

    /// Whether the command line gives the parameter with the short key `K`. For a long name, see
    /// [`source`](Self::source).
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'n', (), u32>("Times").default(1);
    /// assert!(cli.parse(&["-n1"])?.was_provided::<'n'>());
    /// assert!(!cli.parse::<&str>(&[])?.was_provided::<'n'>());
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn was_provided<const K: char>(&self) -> bool
    where
        Short<K>: MaybeKey,
        Map: Find<<Short<K> as MaybeKey>::Hashed>,
        Found<Map, Short<K>>: KnownShort<K>,
    {
        self.store.tag(at!(Id::short(K as u8))).is_on_line()
    }

    /// Where the value came from, if there is one.
    ///
    /// ```
    /// use argkey::{ValueSource, name};
    ///
    /// let cli = argkey::parser("demo").named::<'n', name!("times"), u32>("Times").default(1);
    /// assert_eq!(cli.parse::<&str>(&[])?.source::<name!("times")>(), Some(ValueSource::Default));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn source<K: Key>(&self) -> Option<ValueSource>
    where
        Map: Find<K::Hashed>,
        Found<Map, K>: Known<K::Shown>,
    {
        ValueSource::of(self.store.tag(at!(K::ID)))
    }

    /// The index of the `--` that ended the options, if there is one.
    ///
    /// ```
    /// let cli = argkey::parser("demo").positional::<'f', (), str>("Files").many();
    /// assert_eq!(cli.parse(&["a", "--", "-b"])?.double_dash(), Some(1));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[must_use]
    pub fn double_dash(&self) -> Option<usize> {
        let mut cursor = Cursor::new(self.store.line());
        loop {
            match cursor.advance() {
                Token::Separator => return Some(cursor.here.index),
                Token::End => return None,
                _ => {}
            }
        }
    }

    /// The program's own error about a parameter, to be [reported](crate::Parser::report) like the
    /// parser's. It blames the parameter's last value.
    ///
    /// ```
    /// use argkey::Short;
    ///
    /// let cli = argkey::parser("demo").named::<'a', (), u8>("From").named::<'b', (), u8>("To");
    /// let args = cli.parse(&["-a9", "-b2"])?;
    /// let error = args.invalid::<Short<'b'>>("must not be below -a");
    /// assert_eq!(error.to_string(), "invalid value '2' for '-b': must not be below -a");
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[must_use]
    pub fn invalid<'a, K: Key>(&self, reason: &'a str) -> Error<'a>
    where
        'w: 'a,
        Map: Find<K::Hashed>,
        Found<Map, K>: Known<K::Shown>,
    {
        invalid(self.view(), at!(K::ID).number, reason)
    }
}

fn invalid<'a, 'w: 'a>(view: View<'_, 'w>, number: usize, reason: &'a str) -> Error<'a> {
    let mut error = Error::new(ErrorKind::Custom, Detail::Reason(reason));
    let mut replay = Replay::new(view);
    while replay.advance() {
        let cursor = &replay.cursor;
        if replay.number == Some(number) {
            let alone = cursor.given == crate::engine::scan::Given::Alone;
            error.blame(
                cursor.here.index,
                cursor.word,
                if alone { cursor.word } else { cursor.value.as_bytes() },
            );
        }
    }
    let line = view.line();
    (error.row, error.dialect) = (view.rows().get(number), line.dialect);
    error.variable = line
        .syntax
        .preamble()
        .filter(|preamble| error.index < preamble.len)
        .map(|own| own.variable);
    error.path = replay.cursor.scope.path.up_to(line.depth);
    error
}
