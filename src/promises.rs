//! What the types promise, checked whenever the crate is compiled.

use core::fmt::{Debug, Display};
use core::iter::FusedIterator;

use static_assertions::{assert_impl_all, const_assert, const_assert_eq};

use crate::{ArgsOf, CWord, Dialect, Error, ErrorKind, List, Parameter, Split, Warning, Word};

crate::declare! {
    /// A parser with a flag, a number with a default, and a list.
    #[allow(dead_code, reason = "only its type is used")]
    const SAMPLE = crate::parser("")
        .flag::<'f', ()>("")
        .named::<'n', (), u32>("")
        .default(1)
        .positional::<'p', (), str>("")
        .many();
}

assert_impl_all!(SAMPLE: Copy, Send, Sync, Debug);
assert_impl_all!(ArgsOf<'static, SAMPLE>: Copy, Send, Sync, Debug);
assert_impl_all!(List<'static, str>: Clone, Send, Sync, Debug, ExactSizeIterator, FusedIterator);
assert_impl_all!(Error<'static>: Copy, Send, Sync, core::error::Error);
assert_impl_all!(ErrorKind: Copy, Send, Sync, Eq, core::hash::Hash);
assert_impl_all!(Dialect: Copy, Send, Sync, Eq, Default);
assert_impl_all!(Word<'static>: Copy, Send, Sync, Eq, Display);
assert_impl_all!(Parameter: Copy, Send, Sync, Eq, Display);
assert_impl_all!(Warning<'static>: Copy, Send, Sync, Display);
assert_impl_all!(CWord<'static>: Copy, Send, Sync);
assert_impl_all!(Split<'static>: Clone, Send, Sync, FusedIterator);

// Iterators whose types have no name.
const _: fn(&ArgsOf<'static, SAMPLE>) = |args| {
    fn shared(_: impl Send + Sync) {}
    shared((args.occurrences(), args.unknown(), args.get::<'p'>().by_occurrence()));
};

// At 128 bytes, clippy would warn of every user's function that returns one.
const_assert!(cfg!(argkey_small) || size_of::<Error<'static>>() < 128);
const_assert_eq!(size_of::<ErrorKind>(), 1);
const_assert!(size_of::<Dialect>() <= 8);
const_assert_eq!(size_of::<CWord<'static>>(), size_of::<*const u8>());
const_assert!(size_of::<ArgsOf<'static, SAMPLE>>() <= 24 * size_of::<usize>() + 48);
