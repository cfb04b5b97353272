//! The words that a parser's type is spelled with. They have no behaviour here; `types` gives them
//! their meaning, and `raw` their layout.
//!
//! The compiler walks a chain's whole type many times for each call in it, and a debug build writes
//! it out with full paths. That is most of what a long chain costs to compile. So these types are
//! together under one short path; they take few const arguments and no `Sized` ones, each of which
//! is one more thing to prove; and the commonest choices are plain `()`.

use core::marker::PhantomData;

/// A char key as a type, for the methods that take either kind of [`Key`](crate::Key).
///
/// ```
/// use argkey::Short;
///
/// let cli = argkey::parser("demo")
///     .flag::<'q', ()>("Say less")
///     .flag::<'v', ()>("Say more")
///     .conflicts_with::<Short<'q'>>();
/// assert!(cli.parse(&["-qv"]).is_err());
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Short<const K: char>;

/// Marks `T` so that no subtype or supertype can take its place. Two types that differ only in a
/// higher-ranked lifetime may be read in different ways.
///
/// A projection does that, and unlike `*mut T` leaves nothing for debug info to spell.
pub type Invariant<T> = PhantomData<<T as Forgotten>::Unit>;

/// What is left of this type in an [`Invariant`]?
pub trait Forgotten {
    /// Always `()`.
    type Unit;
}

impl<T: ?Sized> Forgotten for T {
    type Unit = ();
}

macro_rules! markers {
    ($($(#[$doc:meta])* $name:ident<$($part:ident),*>;)*) => {$(
        $(#[$doc])*
        pub struct $name<$($part: ?Sized),*>($(Invariant<$part>),*);
    )*};
}

/// The commonest types are function pointers, told apart by their number of parameters. The compiler has
/// something to prove for each parameter of a struct, each time that it meets one, and nothing for these.
macro_rules! records {
    ($($(#[$doc:meta])* $name:ident<$($part:ident),*>;)*) => {$(
        $(#[$doc])*
        pub type $name<$($part),*> = fn($($part),*);
    )*};
}

records! {
    /// A key as a chain keeps it: the two digits of its place in a `Keymap`, the rest of its hash,
    /// and its [`Text`]. A short key is its place, and has `()` for the other two.
    Hashed<Row, Column, Print, Text>;
    /// Six digits of a name's hash, and one that tells an option from a subcommand.
    Print<A, B, C, D, E, F, Kind>;
    /// The hash table of a command's keys: sixteen [`Buckets`], and the tables of its groups.
    Keymap<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Below>;
    /// One row of a `Keymap`. An empty row, or an empty bucket, is `()`.
    Buckets<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>;
    /// In a bucket: a key's print, the form of its parameter, and the rest of the bucket.
    Entry<Print, Form, Rest>;
}

markers! {
    /// Two tables, or two sets of keys.
    Both<First, Second>;
    /// The form of a flag. `Present` says only whether it is required or has a default.
    Flag<Present>;
    /// The form of a counter.
    Counter<Present>;
    /// The form of a parameter of type `T`.
    Valued<T, Count, Present, Keeping>;
    /// The form of a subcommand, whose own keys are in `Map` and whose parameters are `List`.
    Subcommand<Map, List>;
    /// The form of a list of sub-options.
    Suboptions<Map, List, Present>;
}

/// The first sixteen bytes of a name, and its [`Tail`].
pub struct Text<const BYTES: u128, Tail: ?Sized>(Invariant<Tail>);

/// The rest of a name. Most share the empty one, which the compiler then visits once.
pub struct Tail<const SECOND: u128, const THIRD: u128>;

/// A list and one more element.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Link<Earlier, Last> {
    /// What comes first.
    pub earlier: Earlier,
    /// What follows it.
    pub last: Last,
}

/// A parameter. `Short` and `Long` are its keys, or `()`.
#[repr(C)]
pub struct Param<Short: ?Sized, Long: ?Sized, Role: ?Sized, Form: ?Sized, Settings> {
    /// For a group, its heading.
    pub help: &'static str,
    /// A [`Link`] for each modifier.
    pub settings: Settings,
    pub marker: Invariant<fn(*mut Short, *mut Long, *mut Role, *mut Form)>,
}

impl<Short, Long, Role, Form, Settings: Copy> Clone for Param<Short, Long, Role, Form, Settings> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Short, Long, Role, Form, Settings: Copy> Copy for Param<Short, Long, Role, Form, Settings> {}

/// The role of a flag or a counter.
pub struct Switch;

/// The role of an option with a value.
pub struct Named;

/// The role of what is no parameter: the start of a chain, a group or a rule.
pub struct Nothing;

/// What the start of a chain and a group have in place of a form. They have no row.
pub struct Rowless;

/// What stands last in a chain that has no parameter yet.
pub type Start = Param<(), (), Nothing, Rowless, ()>;

/// The settings of a group: its parameters.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Members<List>(pub List);

/// Part of a long list. A result's type spells its slots and its subcommands by its name alone.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Batch<List>(pub List);

/// A count: one value.
pub type One = ();
/// A count: a list.
pub struct Many;

/// A presence: the parameter may be absent.
pub type Optional = ();
/// A presence: it is required, or has a default.
pub struct Always;

/// A slot holds only its value.
pub type Forgets = ();
/// A slot also keeps a copy of the implicit value, or of a list's default.
pub struct Keeps;

/// `T`, by way of a projection `Via`. If that fails the type stays unknown, which makes a mistake
/// one compile error, not one in each later call.
pub type Through<Via, T> = <Via as Second<T>>::Same;

pub trait Second<T: ?Sized> {
    type Same: ?Sized;
}

impl<Via, T: ?Sized> Second<T> for Via {
    type Same = T;
}

/// What is this? As the bound `X: Is<This = Y>`, it has `Y` inferred.
pub trait Is {
    /// `Self`.
    type This;
}

impl<T> Is for T {
    type This = T;
}
