//! Bounds for a function that takes a result and names only the keys it reads.

use super::get::KeyForm;
use super::read::Read;
use super::{Args, ValueSource};
use crate::raw::slots::Items;
use crate::types::key::verdict::Known;
use crate::types::key::{Find, Found, Key, Short};

/// A result in which the key `K` is read as `T`. Sealed.
///
/// `T` is what [`get`](Args::get) gives: `u32`, `Option<&'w str>`, `List<'w, Path>`. For all the
/// parameters of a group, see [`Includes`](crate::Includes).
///
/// ```
/// use argkey::{Has, Short, name};
///
/// fn greeting<'w>(args: &(impl Has<Short<'n'>, u32> + Has<name!("who"), Option<&'w str>>)) -> String {
///     format!("{} x{}", args.get_by::<name!("who")>().unwrap_or("world"), args.get::<'n'>())
/// }
///
/// let cli = argkey::parser("greet")
///     .named::<'n', (), u32>("How often")
///     .default(1)
///     .positional::<'_', name!("who"), str>("Whom to greet");
/// assert_eq!(greeting(&cli.parse(&["-n2"])?), "world x2");
/// # Ok::<(), argkey::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "this result has no key `{K}` that is read as `{T}`",
    label = "lacks the key, or has another type for it",
    note = "the type in `Has<Key, T>` is what `get` gives: `Option<T>` unless the parameter is required or has a default, and `List<'w, T>` after `many`"
)]
pub trait Has<K, T>: Get + Lookup<K, Output = T> {}

#[diagnostic::do_not_recommend]
impl<K, T, Result: Get + Lookup<K, Output = T>> Has<K, T> for Result {}

/// What is the key `K` read as?
#[diagnostic::on_unimplemented(
    message = "the bounds on this result do not name the key `{K}`",
    label = "unknown key",
    note = "add `+ Has<Key, T>` for it"
)]
pub trait Lookup<K> {
    type Output;

    fn value(&self) -> Self::Output;
    fn origin(&self) -> Option<ValueSource>;
}

#[diagnostic::do_not_recommend]
impl<'w, Map, Params: Items, K: Key> Lookup<K> for Args<'w, Map, Params>
where
    Map: Find<K::Hashed>,
    Found<Map, K>: Known<K::Shown, Form: Read<'w>>,
{
    type Output = <KeyForm<Map, K> as Read<'w>>::Output;

    #[inline]
    fn value(&self) -> Self::Output {
        Args::get_by::<K>(self)
    }

    #[inline]
    fn origin(&self) -> Option<ValueSource> {
        Args::source::<K>(self)
    }
}

pub trait Sealed {}

impl<Map, Params: Items> Sealed for Args<'_, Map, Params> {}
impl<Map, Params: Items> Get for Args<'_, Map, Params> {}

/// The methods of [`Args`] that a [`Has`] bound brings along. It need not be imported. Sealed.
///
/// See [`Has`] for an example.
pub trait Get: Sealed {
    /// See [`Args::get`].
    fn get<const K: char>(&self) -> <Self as Lookup<Short<K>>>::Output
    where
        Self: Lookup<Short<K>>,
    {
        self.value()
    }

    /// See [`Args::get_by`].
    fn get_by<K>(&self) -> <Self as Lookup<K>>::Output
    where
        Self: Lookup<K>,
    {
        self.value()
    }

    /// See [`Args::was_provided`].
    fn was_provided<const K: char>(&self) -> bool
    where
        Self: Lookup<Short<K>>,
    {
        self.origin() == Some(ValueSource::CommandLine)
    }

    /// See [`Args::source`].
    fn source<K>(&self) -> Option<ValueSource>
    where
        Self: Lookup<K>,
    {
        self.origin()
    }
}
