//! The words that a parser's type is spelled with. They have no behaviour here; [`key`](crate::types::key)
//! and [`shape`](crate::types::shape) give them their meaning.
//!
//! A debug build writes out the type of a chain, with full paths, several times for each call in
//! it. That is most of what a long chain costs to compile. So the types that every parameter
//! repeats are together under one short path, and the commonest choices are plain `()`.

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

/// A long name: its [`Hash`], and its bytes in three numbers.
pub struct Long<H: ?Sized, const A: u128, const B: u128, const C: u128>(PhantomData<H>);

/// The four bytes of a name's hash.
pub struct Hash<const A: u8, const B: u8, const C: u8, const D: u8>;

/// In a bucket of the table of keys: a key, the form of its parameter, and the rest of the bucket.
pub struct Entry<Key: ?Sized, Form: ?Sized, Rest: ?Sized>(
    PhantomData<Key>,
    PhantomData<Form>,
    PhantomData<Rest>,
);

/// A list and one more element. `earlier` is at offset 0, so offsets into it stay as they are.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Link<Earlier, Last> {
    pub earlier: Earlier,
    pub last: Last,
}

/// A parameter. `Short` and `Long` are its keys, or `()`.
#[repr(transparent)]
pub struct Param<Short: ?Sized, Long: ?Sized, Role: ?Sized, Form: ?Sized, Settings> {
    pub settings: Settings,
    pub marker: PhantomData<fn(&Short, &Long, &Role, &Form)>,
}

/// The start of a parameter's settings.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Help(pub &'static str);

/// The role of a flag or a counter.
pub struct Switch;

/// The role of an option with a value.
pub struct Named;

/// The form of a flag. `Present` says only whether it is required or has a default.
pub struct Flag<Present: ?Sized>(PhantomData<Present>);

/// The form of a parameter of type `T`.
pub struct Valued<T: ?Sized, Count: ?Sized, Present: ?Sized, Keeping: ?Sized>(
    PhantomData<fn(&T, &Count, &Present, &Keeping)>,
);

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

/// Is this `Other`? As a bound, it has `Other` inferred.
pub trait Is<Other> {}

impl<T> Is<T> for T {}
