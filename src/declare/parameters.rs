//! Adding parameters.

use core::marker::PhantomData;

use super::head::{Names, OfWords};
use super::{Parser, pushed};
use crate::types::key::verdict::{Free, FreeShort, SomeKey};
use crate::types::key::{Find, Found, LongName, Short, ShortKey};
use crate::types::shape::fit::Plain;
use crate::types::shape::form::{Counter, Flag, Optional};
use crate::types::shape::role::{Named, OptionallyNamed, Positional, Setting, Switch};
use crate::types::shape::{Commit, Help, Link, Param};
use crate::value::Value;

/// The key that `K` declares: `Short<K>`, or `()` for `'_'`.
pub type ShortOf<const K: char> = <Short<K> as ShortKey>::Key;

/// A method that adds a parameter. They all put the same demands on its keys.
macro_rules! parameter {
    ($(#[$doc:meta])* fn $name:ident $(<$value:ident>)? -> $role:ty, $form:ty $(where $head:ident)?) => {
        $(#[$doc])*
        #[inline]
        pub const fn $name<const K: char, N: LongName $(, $value: Value + ?Sized)?>(
            self,
            help: &'static str,
        ) -> Parser<Head, Last::Table, Link<Done, Last>, Param<ShortOf<K>, N::Key, $role, $form, Help>, Head::Pending<Pending, N>>
        where
            Short<K>: ShortKey,
            (ShortOf<K>, N::Key): SomeKey,
            Last::Table: Find<ShortOf<K>> + Find<N::Key>,
            Found<Last::Table, ShortOf<K>>: FreeShort<K>,
            ThenLong<Last::Table, K, N>: Free<N::Shown>,
            $(Head: $head,)?
        {
            pushed!(self, Help(help))
        }
    };
}

/// What the table holds for the long name, once the short key has been found free.
pub type ThenLong<Table, const K: char, N> =
    <Found<Table, ShortOf<K>> as FreeShort<K>>::Then<Found<Table, <N as LongName>::Key>>;

/// # Adding parameters
///
/// `K` is the short key: an ASCII letter, a digit or `?`, or `'_'` for none. `N` is the long name:
/// `name!("some-name")`, or `()` for none. `T` is a [`Value`] type.
impl<Head: Names, Table, Done: Copy, Last: Commit<Table> + Copy, Pending>
    Parser<Head, Table, Done, Last, Pending>
{
    parameter! {
        /// An option without a value, read as `bool`.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'l', argkey::name!("loud")>("Shout");
        /// assert!(cli.parse(&["--loud"])?.get::<'l'>());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn flag -> Switch, Flag<Optional>
    }

    parameter! {
        /// An option without a value, read as how often it was given: a `u32` that saturates.
        ///
        /// ```
        /// let cli = argkey::parser("demo").counter::<'v', ()>("Say more");
        /// assert_eq!(cli.parse(&["-vv", "-v"])?.get::<'v'>(), 3);
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn counter -> Switch, Counter<Optional>
    }

    parameter! {
        /// An option with a value, read as `Option<T>`.
        ///
        /// ```
        /// let cli = argkey::parser("demo").named::<'n', argkey::name!("times"), u32>("How often");
        /// assert_eq!(cli.parse(&["-n3"])?.get::<'n'>(), Some(3));
        /// assert_eq!(cli.parse(&["--times=0x10"])?.get::<'n'>(), Some(16));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn named<T> -> Named, Plain<T::Declared>
    }

    parameter! {
        /// As [`named`](Self::named), but a bare word fills it if no option does.
        ///
        /// ```
        /// let cli = argkey::parser("demo")
        ///     .optionally_named::<'i', (), str>("Input")
        ///     .optionally_named::<'o', (), str>("Output");
        /// let args = cli.parse(&["b.txt", "-i", "a.txt"])?;
        /// assert_eq!((args.get::<'i'>(), args.get::<'o'>()), (Some("a.txt"), Some("b.txt")));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn optionally_named<T> -> OptionallyNamed, Plain<T::Declared> where OfWords
    }

    parameter! {
        /// A parameter that only a bare word fills. Its keys are for reading it, and for help.
        ///
        /// ```
        /// let cli = argkey::parser("cat").positional::<'f', argkey::name!("file"), str>("What to show");
        /// assert_eq!(cli.parse(&["a.txt"])?.get::<'f'>(), Some("a.txt"));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn positional<T> -> Positional, Plain<T::Declared> where OfWords
    }

    parameter! {
        /// A parameter that cannot be typed: flags [set](Self::sets) it, or a
        /// [variable](Self::env). See `sets` for an example.
        fn setting<T> -> Setting, Plain<T::Declared>
    }

    /// A named parameter with no short key, whose name the caller has found free.
    #[cfg(any(feature = "completions", feature = "manual"))]
    pub(crate) const fn unchecked<Long, T: ?Sized>(
        self,
        help: &'static str,
    ) -> Parser<Head, Last::Table, Link<Done, Last>, Param<(), Long, Named, Plain<T>, Help>, Pending>
    {
        pushed!(self, Help(help))
    }
}
