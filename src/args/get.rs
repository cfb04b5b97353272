//! Reading a value by its key.
#![expect(unsafe_code, reason = "a slot is found by offset, for the reason given in `fill`")]

use super::read::{Own, Read};
use super::{Args, ValueSource};
use crate::engine::fill::{Replay, Tag, View};
use crate::engine::scan::{Cursor, Token};
use crate::error::{Detail, Error, ErrorKind};
use crate::table::Id;
use crate::types::key::verdict::{Known, KnownShort};
use crate::types::key::{Find, Found, Hashed, Key, Short};
use crate::types::shape::{Compiled, Items};

/// The form of the parameter with the char key `K`.
pub type ShortForm<Table, const K: char> = <Found<Table, Short<K>> as KnownShort<K>>::Form;

/// The form of the parameter with the key `K`.
pub type KeyForm<Table, K> = <Found<Table, K> as Known<<K as Hashed>::Shown>>::Form;

/// The number of the row with the key `$id`, and a pointer to its slot in `$args`.
///
/// The table of keys has the form that the slot was made from, so the pointer is to that form's
/// `Slot`. A macro, because a function would be compiled once more for every key that is read.
macro_rules! slot {
    ($args:expr, $id:expr) => {{
        let (number, offset) = const { Compiled::<Params>::locate($id) };
        (number, (&raw const $args.store).cast::<u8>().wrapping_add(offset))
    }};
}
pub(super) use slot;

/// # Reading values
impl<'w, Table, Params: Items> Args<'w, Table, Params> {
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
    pub fn get<const K: char>(&self) -> <ShortForm<Table, K> as Read<'w>>::Output
    where
        Table: Find<Short<K>>,
        Found<Table, Short<K>>: KnownShort<K, Form: Read<'w>>,
    {
        let (number, slot) = slot!(self, Id::short(K as u8));
        // SAFETY: see `slot!`.
        unsafe { <ShortForm<Table, K>>::read(&*slot.cast(), &self.store.line, number) }
    }

    /// As [`get`](Self::get), by any [`Key`]: `name!("x")` or `Short<'x'>`. See [`Args`] for an
    /// example.
    #[inline]
    #[must_use]
    pub fn get_by<K: Key>(&self) -> <KeyForm<Table, K> as Read<'w>>::Output
    where
        Table: Find<K>,
        Found<Table, K>: Known<K::Shown, Form: Read<'w>>,
    {
        let (number, slot) = slot!(self, K::ID);
        // SAFETY: see `slot!`.
        unsafe { <KeyForm<Table, K>>::read(&*slot.cast(), &self.store.line, number) }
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
    pub fn get_ref<K: Key>(&self) -> <KeyForm<Table, K> as Own<'w>>::Borrowed<'_>
    where
        Table: Find<K>,
        Found<Table, K>: Known<K::Shown, Form: Own<'w>>,
    {
        // SAFETY: see `slot!`.
        unsafe { <KeyForm<Table, K>>::borrow(&*slot!(self, K::ID).1.cast()) }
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
        Table: Find<Short<K>>,
        Found<Table, Short<K>>: KnownShort<K>,
    {
        // SAFETY: every slot starts with a tag.
        unsafe { *slot!(self, Id::short(K as u8)).1.cast::<Tag>() }.is_on_line()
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
        Table: Find<K>,
        Found<Table, K>: Known<K::Shown>,
    {
        // SAFETY: every slot starts with a tag.
        ValueSource::of(unsafe { *slot!(self, K::ID).1.cast() })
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
        let mut cursor = Cursor::new(&self.store.line);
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
        Table: Find<K>,
        Found<Table, K>: Known<K::Shown>,
    {
        invalid(self.view(), slot!(self, K::ID).0, reason)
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
    error.path = replay.cursor.scope.path.up_to(line.depth);
    error
}
