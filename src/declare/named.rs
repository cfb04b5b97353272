//! `declare!`, and the pieces of the builder that only it uses. `types::declared` tells how it works.
#![expect(missing_docs, reason = "only the macro uses these")]

use core::marker::PhantomData;

pub use super::Fresh;
use super::calls::calls;
use super::head::{self, Heads, OfWords};
use super::{Parser, fresh};
use crate::raw::impossible;
pub use crate::raw::slots::StandsFor;
use crate::raw::slots::{Folded, Inner};
pub use crate::ty::Batch;
use crate::ty::{Both, Entry, Hashed, Link, Members, Nothing, Param, Rowless, Short, Tail};
use crate::types::declared::{Declaration, Declared, Defined};
use crate::types::key::verdict::AllDeclared;
use crate::types::key::{CommandChosen, Empty, LongName, MaybeKey, Over, Readable, Resolve};
use crate::types::shape::Commit;
use crate::types::shape::fit::TakesAlias;

/// Gives a name to a chain and to its type, so that it can be a constant, or the result of a
/// function, in any module or crate. It also compiles in linear time, which a plain chain does not.
///
/// Each item is a `const`, a `fn` or a `const fn` without a type, whose body is one chain. A type
/// of the same name is declared beside it, for [`ArgsOf`](crate::ArgsOf) and
/// [`Includes`](crate::Includes). A chain given to `.command`, `.group` or `.suboptions` is written
/// out in place, or is another item of this kind.
///
/// `#[cfg]` may stand before an item, or before the dot of any call. Before a parameter, a subcommand
/// or a group, it covers that one's modifiers too.
///
/// ```
/// use argkey::{ArgsOf, command, name};
///
/// argkey::declare! {
///     /// Options that several commands share.
///     pub const fn logging(level: u8) {
///         argkey::group("Logging")
///             .named::<'L', name!("log-level"), u8>("How much to log")
///             .default(level)
///             #[cfg(unix)]
///             .flag::<'_', name!("syslog")>("Log to the system's log")
///             .hidden()
///     }
///
///     const CLI = argkey::parser("vc")
///         .command(command::<name!("push")>("Send changes").group(logging(2)))
///         .command(command::<name!("pull")>("Fetch changes").group(logging(1)));
/// }
///
/// fn level(args: &ArgsOf<'_, CLI>) -> Option<u8> {
///     Some(args.command::<name!("push")>()?.get::<'L'>())
/// }
///
/// assert_eq!(level(&CLI.parse(&["push"])?), Some(2));
/// # Ok::<(), argkey::Error>(())
/// ```
///
/// # Which types are the same
///
/// Chains in one call of the macro whose parameters are written alike have the same `ArgsOf`, whatever
/// their names, texts and defaults. With the same start, they have the same type.
///
/// In a small call, each item has the very type of its plain chain, so the same holds between calls,
/// and a plain chain can stand in for an item. A call is small with up to 16 parameters, subcommands,
/// groups and rules; unless it has a `parser` or a `console`, with up to 4 for each item. An item from
/// another call counts as three.
///
/// If a larger chain's type does not match another's, move both into one call, or make one function
/// with parameters of them. Or let the function that takes their results ask for [`Has`](crate::Has)
/// or `Includes`.
///
/// # Rules about keys that come later
///
/// A key that a rule names and its command lacks is an error at that rule. If a chain outside this
/// call goes on from the item and declares the key, mark the item `#[continued]`. Its rules are then
/// checked where it is used, as a group's are.
///
/// ```
/// use argkey::Short;
///
/// argkey::declare! {
///     #[continued]
///     const BASE = argkey::parser("demo").flag::<'q', ()>("Say less").conflicts_with::<Short<'v'>>();
/// }
///
/// assert!(BASE.flag::<'v', ()>("Say more").parse(&["-qv"]).is_err());
/// ```
#[macro_export]
macro_rules! declare {
    ($($items:tt)*) => { $crate::__private::declare! { $crate $($items)* } };
}

/// The type of a chain with this head, and the parameters of the command `D`.
pub type Assembled<Head, D> =
    Parser<Head, MapOf<D>, Folded<Defined<D>>, <PartsOf<D> as Declaration>::Last, Defined<D>>;
pub type HeadOf<D> = <PartsOf<D> as Declaration>::Head;
pub type MapOf<D> = Over<<PartsOf<D> as Declaration>::Tables>;
type PartsOf<D> = <D as Declared>::Parts;

pub type NoTail = Tail<0, 0>;

/// What are the pieces of this chain's type?
pub trait Chain {
    type Head;
    type List;
    type Pending;
}

impl<Head, Map, Done, Last, Pending> Chain for Parser<Head, Map, Done, Last, Pending> {
    type Head = Head;
    type List = Link<Done, Last>;
    type Pending = Pending;
}

/// What is this chain's table, with the last element's keys?
pub trait Mapped {
    type Map;
}

impl<Head, Map, Done, Last: Commit<Map>, Pending> Mapped
    for Parser<Head, Map, Done, Last, Pending>
{
    type Map = Last::Map;
}

/// The keys that the subcommand `Part` seeks in the commands above it.
pub type Upward<Part> = <<Part as Chain>::Pending as Resolve<<Part as Mapped>::Map>>::Upward<()>;

/// What are the pieces of this element's type?
pub trait Element {
    type Short;
    type Long;
    type Role;
    type Form;
    type Settings;
}

impl<Short, Long: MaybeKey, Role, Form, Settings> Element
    for Param<Short, Long, Role, Form, Settings>
{
    type Short = Short;
    type Long = Long::Hashed;
    type Role = Role;
    type Form = Form;
    type Settings = Settings;
}

/// The parameter `Shape`, which has no keys, with these.
pub type WithKeys<Short, Long, Shape> = Param<
    Short,
    Long,
    <Shape as Element>::Role,
    <Shape as Element>::Form,
    <Shape as Element>::Settings,
>;

/// The alias `K` of the element `E`, as a table holds it.
pub type AliasOf<E, K> = <<E as Element>::Role as TakesAlias<K>>::Key;

/// How do messages show the subcommand, or the option, that a chain with this head declares?
pub trait Titled {
    type Shown;
}

impl<N: Readable> Titled for head::Sub<N> {
    type Shown = N::Shown;
}

impl<const K: char, N: LongName> Titled for head::Owner<K, N> {
    type Shown = (Short<K>, N::Shown);
}

/// What is a bucket with this key in front of `Rest`?
pub trait Enter<Form, Rest> {
    type Bucket;
}

impl<Form, Rest> Enter<Form, Rest> for () {
    type Bucket = Rest;
}

impl<Row, Column, Print, Text, Form, Rest> Enter<Form, Rest> for Hashed<Row, Column, Print, Text> {
    type Bucket = Entry<(Column, Print), Form, Rest>;
}

/// The start of one element's chain.
#[inline]
pub const fn element<Head: Heads>() -> Fresh<Head> {
    fresh(Head::BLANK, "")
}

/// A head that takes every element, for those whose real one is known to.
pub type Wordy = head::Sub<()>;

/// The chain in which an element's value is made. The gates have checked it with its keys. Without them
/// it is like many others, and the compiler finds its answers among those that it has already.
type Keyless<E, Settings> = Parser<
    Wordy,
    Empty,
    (),
    Param<(), CommandChosen, <E as Element>::Role, <E as Element>::Form, Settings>,
    (),
>;

#[inline]
const fn keyless<E: Element, Settings>(
    help: &'static str,
    settings: Settings,
) -> Keyless<E, Settings> {
    let items = Link { earlier: (), last: Param { help, settings, marker: PhantomData } };
    Parser { head: Wordy::BLANK, prose: fresh((), "").prose, items, marker: PhantomData }
}

/// Starts the value of the parameter `E`.
#[inline]
pub const fn first<E: Element>(help: &'static str) -> Keyless<E, ()> {
    keyless::<E, ()>(help, ())
}

/// Starts the value of the subcommand, or the sub-options, `E`.
#[inline]
pub const fn enclosing<E: Element, Head: Copy, Map, Done: Copy, Last: Copy, Pending>(
    part: Parser<Head, Map, Done, Last, Pending>,
) -> Keyless<E, Inner<Link<Done, Last>>> {
    keyless::<E, _>(part.prose.about, Inner { prose: part.prose, items: part.items })
}

/// The value of a group.
#[inline]
pub const fn members<Map, Done: Copy, Last: Copy, Pending>(
    group: Parser<head::Group, Map, Done, Last, Pending>,
) -> Param<(), (), Nothing, Rowless, Members<Link<Done, Last>>> {
    Param { help: group.prose.about, settings: Members(group.items), marker: PhantomData }
}

/// Demands that a chain with this head can include a group.
pub const fn takes_groups<Head: OfWords>() {}

/// Demands the keys that rules have named, unless they may still come.
pub const fn resolved<Head: Heads, Pending: Resolve<Map>, Map>()
where
    Head::Fault<Pending, Map>: AllDeclared,
{
}

#[doc(hidden)]
impl<Head: Copy, Map, Done: Copy, S, L, Role, Form, Settings: Copy, Pending>
    Parser<Head, Map, Done, Param<S, L, Role, Form, Settings>, Pending>
{
    /// The last element, with the keys that the caller's type has.
    #[inline]
    pub const fn __keyed<Short, Long>(self) -> Param<Short, Long, Role, Form, Settings> {
        Param {
            help: self.items.last.help,
            settings: self.items.last.settings,
            marker: PhantomData,
        }
    }
}

/// Stands for an argument in a chain that is only type-checked.
pub const fn any<T>() -> T {
    impossible()
}

/// Whether keys that rules name in a chain with this head may be declared by another.
pub const fn is_open<Head: Heads>() -> bool {
    Head::OPEN
}

#[doc(hidden)]
impl<Head: Copy, Map, Done: Copy, Last: Copy, Pending> Parser<Head, Map, Done, Last, Pending> {
    /// Lets the calls that follow see the keys of a whole command.
    #[inline]
    pub const fn __seeing<Whole>(self) -> Parser<Head, Whole, Done, Last, Pending> {
        Parser { head: self.head, prose: self.prose, items: self.items, marker: PhantomData }
    }

    /// Demands the keys that rules have named, unless they may still come.
    pub const fn __resolved(self)
    where
        Head: head::Heads,
        Pending: Resolve<Map>,
        Head::Fault<Pending, Map>: AllDeclared,
    {
    }

    #[inline]
    pub const fn __list(self) -> Link<Done, Last> {
        self.items
    }

    /// The command `D`, with this chain's head.
    #[inline]
    pub const fn __assemble<D: Declared>(
        self,
        list: <D::Parts as Declaration>::List,
        last: <D::Parts as Declaration>::Last,
    ) -> Assembled<Head, D> {
        let items = Link { earlier: Folded(list, ()), last };
        Parser { head: self.head, prose: self.prose, items, marker: PhantomData }
    }
}

calls! {
    #[doc(hidden)]
    impl[Head: Copy, Map, Done: Copy, Last: Copy, Pending] Parser<Head, Map, Done, Last, Pending> {
        /// Lets a call in a small chain see the keys that come after it, too.
        fn __widened[Whole](self) as (Whole,) => Parser<Head, Over<Both<Map, Whole>>, Done, Last, Pending>
        where [] checks [] {
            self.__seeing()
        }
    }
}

calls! {
    #[doc(hidden)]
    impl[Head: Copy, Map, Whole, Done: Copy, Last: Copy, Pending] Parser<Head, Over<Both<Map, Whole>>, Done, Last, Pending> {
        /// Undoes `__widened`.
        fn __narrowed[](self) as () => Parser<Head, Map, Done, Last, Pending> where [] checks [] {
            self.__seeing()
        }
    }
}

/// What stands for this type as an array's element, which has to have a size?
pub trait InArray {
    type Sized;
}

impl<T> InArray for T {
    type Sized = T;
}

macro_rules! borrowed {
    ($($unsized:ty),*) => {$(
        impl InArray for $unsized {
            type Sized = &'static Self;
        }
    )*};
}
borrowed!(str, [u8]);
#[cfg(feature = "std")]
borrowed!(std::path::Path, std::ffi::OsStr);

/// The types that chains start with, under the names of the functions that start them.
#[expect(non_camel_case_types, reason = "the macro finds a start by its function's name")]
pub mod starts {
    use super::Fresh;
    use super::head::{Group, Owner, Program, Sub};

    #[doc(hidden)]
    pub type parser = Fresh<Program>;
    #[doc(hidden)]
    pub type console = Fresh<Program>;
    #[doc(hidden)]
    pub type group = Fresh<Group>;
    #[doc(hidden)]
    pub type command<Name> = Fresh<Sub<Name>>;
    #[doc(hidden)]
    pub type suboptions<const K: char, N> = Fresh<Owner<K, N>>;
}
