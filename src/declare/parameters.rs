//! Adding parameters.

use core::marker::PhantomData;

use super::calls::calls;
use super::head::{Heads, OfWords};
use super::{Parser, pushed};
use crate::ty::{Link, Param};
use crate::types::key::verdict::{Free, FreeShort, SomeKey};
use crate::types::key::{Claimed, Find, LongName, Short, ShortKey, ShortOf, Taken};
use crate::types::shape::Commit;
use crate::types::shape::form::{Counter, Flag, Optional, Plain};
use crate::types::shape::role::{Named, OptionallyNamed, Positional, Setting, Switch};
use crate::value::public::Value;

/// Whether the long name is taken, once the short key has been found free.
pub(super) type ThenLong<Map, Last, const K: char, N> =
    <Taken<Map, Last, ShortOf<K>> as FreeShort<K>>::Then<Taken<Map, Last, <N as LongName>::Key>>;

/// Both keys, as a group keeps them.
pub(super) type Claims<const K: char, N> =
    (Claimed<ShortOf<K>, Short<K>>, Claimed<<N as LongName>::Key, <N as LongName>::Shown>);

/// The methods that add a parameter. They all put the same demands on its keys.
macro_rules! parameters {
    ($(#[$section:meta])* { $(
        $(#[$doc:meta])* fn $name:ident $(<$value:ident>)? -> $role:ty, $form:ty $(where $head:ident)?;
    )* }) => {
        $(#[$section])*
        impl<Head: Heads, Map, Done: Copy, Last: Commit<Map> + Copy, Pending> Parser<Head, Map, Done, Last, Pending> {$(
            $(#[$doc])*
            #[inline]
            pub const fn $name<const K: char, N: LongName $(, $value: Value + ?Sized)?>(
                self,
                help: &'static str,
            ) -> Parser<Head, Last::Map, Link<Done, Last>, Param<ShortOf<K>, N::Key, $role, $form, ()>, Head::Pending<Pending, Claims<K, N>>>
            where
                Short<K>: ShortKey,
                (ShortOf<K>, N::Key): SomeKey,
                Map: Find<ShortOf<K>> + Find<N::Key>,
                Last: Find<ShortOf<K>> + Find<N::Key>,
                Taken<Map, Last, ShortOf<K>>: FreeShort<K>,
                ThenLong<Map, Last, K, N>: Free<N::Shown>,
                $(Head: $head,)?
            {
                pushed!(self, help, ())
            }
        )*}

        // Without the keys, so that the compiler works out parameters that are alike only once.
        $(calls!(@step [Map] [$($value: Value + ?Sized)?] [] $name (), (Map, ($($value,)?)), Param<(), (), $role, $form, ()>);)*

        $(calls!(@another
            [Head: Heads, Map, Done, Last: Commit<Map>, Pending] [const K: char, N: LongName, $($value: Value + ?Sized)?]
            [Short<K>: ShortKey] $name Parser<Head, Map, Done, Last, Pending>, (Short<K>, N, $($value,)?),
            Parser<Head, Last::Map, Link<Done, Last>, Param<ShortOf<K>, N::Key, $role, $form, ()>, Head::Pending<Pending, Claims<K, N>>>
        );)*
    };
}

parameters! {
    /// # Adding parameters
    ///
    /// `K` is the short key: an ASCII letter, a digit or `?`, or `'_'` for none. `N` is the long name:
    /// `name!("some-name")`, or `()` for none. `T` is a [`Value`] type.
    {
        /// An option without a value, read as `bool`.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'l', argkey::name!("loud")>("Shout");
        /// assert!(cli.parse(&["--loud"])?.get::<'l'>());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn flag -> Switch, Flag<Optional>;

        /// An option without a value, read as how often it was given: a `u32` that saturates.
        ///
        /// ```
        /// let cli = argkey::parser("demo").counter::<'v', ()>("Say more");
        /// assert_eq!(cli.parse(&["-vv", "-v"])?.get::<'v'>(), 3);
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn counter -> Switch, Counter<Optional>;

        /// An option with a value, read as `Option<T>`.
        ///
        /// ```
        /// let cli = argkey::parser("demo").named::<'n', argkey::name!("times"), u32>("How often");
        /// assert_eq!(cli.parse(&["-n3"])?.get::<'n'>(), Some(3));
        /// assert_eq!(cli.parse(&["--times=0x10"])?.get::<'n'>(), Some(16));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn named<T> -> Named, Plain<T::Declared>;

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
        fn optionally_named<T> -> OptionallyNamed, Plain<T::Declared> where OfWords;

        /// A parameter that only a bare word fills. Its keys are for reading it, and for help.
        ///
        /// ```
        /// let cli = argkey::parser("cat").positional::<'f', argkey::name!("file"), str>("What to show");
        /// assert_eq!(cli.parse(&["a.txt"])?.get::<'f'>(), Some("a.txt"));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn positional<T> -> Positional, Plain<T::Declared> where OfWords;

        /// A parameter that cannot be typed: flags [set](Self::sets) it, or a
        /// [variable](Self::env). See `sets` for an example.
        fn setting<T> -> Setting, Plain<T::Declared>;
    }
}

#[cfg(any(feature = "completions", feature = "manual"))]
impl<Head: Copy, Map, Done: Copy, Last: Commit<Map> + Copy, Pending>
    Parser<Head, Map, Done, Last, Pending>
{
    /// A named parameter with no short key, whose name the caller has found free.
    pub(crate) const fn unchecked<Long, T: ?Sized, Settings>(
        self,
        help: &'static str,
        settings: Settings,
    ) -> Parser<
        Head,
        Last::Map,
        Link<Done, Last>,
        Param<(), Long, Named, Plain<T>, Settings>,
        Pending,
    > {
        pushed!(self, help, settings)
    }
}
