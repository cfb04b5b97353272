//! The result of whichever subcommand was chosen, in the room of the largest.

use core::marker::PhantomData;

use crate::engine::scan::Line;

/// How is an empty result made?
pub trait Blank<'w> {
    fn blank(line: Line<'w>) -> Self;
}

/// Which of some subcommands was chosen, if any?
pub trait Choice<'w> {
    /// Their keys, as a tree of pairs.
    type Keys;
    const COUNT: u16;

    fn none() -> Self;
    /// Chooses the one with this `link`, and gives its empty result.
    fn make(&mut self, link: u16, line: Line<'w>) -> *mut u8;
    /// The `link` and the result of the chosen one.
    fn find(&self) -> Option<(u16, *const u8)>;
    /// [`find`](Self::find), for changing the result.
    fn find_mut(&mut self) -> Option<(u16, *mut u8)>;
}

impl<'w> Choice<'w> for () {
    type Keys = ();
    const COUNT: u16 = 0;

    #[inline]
    fn none() {}

    fn make(&mut self, _: u16, _: Line<'w>) -> *mut u8 {
        core::ptr::null_mut()
    }

    #[inline]
    fn find(&self) -> Option<(u16, *const u8)> {
        None
    }

    #[inline]
    fn find_mut(&mut self) -> Option<(u16, *mut u8)> {
        None
    }
}

/// The subcommand with this key, or one declared before it.
pub enum Either<Earlier, This, Key> {
    Earlier(Earlier, PhantomData<fn() -> Key>),
    This(This),
}

impl<Earlier: Clone, This: Clone, Key> Clone for Either<Earlier, This, Key> {
    fn clone(&self) -> Self {
        match self {
            Self::Earlier(earlier, key) => Self::Earlier(earlier.clone(), *key),
            Self::This(this) => Self::This(this.clone()),
        }
    }
}

impl<Earlier: Copy, This: Copy, Key> Copy for Either<Earlier, This, Key> {}

impl<'w, Earlier: Choice<'w>, This: Blank<'w>, Key> Choice<'w> for Either<Earlier, This, Key> {
    type Keys = (Earlier::Keys, Key);
    const COUNT: u16 = Earlier::COUNT + 1;

    #[inline]
    fn none() -> Self {
        Self::Earlier(Earlier::none(), PhantomData)
    }

    fn make(&mut self, link: u16, line: Line<'w>) -> *mut u8 {
        if link == Earlier::COUNT {
            *self = Self::This(This::blank(line));
        }
        match self {
            Self::Earlier(earlier, _) => earlier.make(link, line),
            Self::This(this) if link == Earlier::COUNT => core::ptr::from_mut(this).cast(),
            Self::This(_) => core::ptr::null_mut(),
        }
    }

    #[inline]
    fn find(&self) -> Option<(u16, *const u8)> {
        match self {
            Self::Earlier(earlier, _) => earlier.find(),
            Self::This(this) => Some((Earlier::COUNT, core::ptr::from_ref(this).cast())),
        }
    }

    #[inline]
    fn find_mut(&mut self) -> Option<(u16, *mut u8)> {
        match self {
            Self::Earlier(earlier, _) => earlier.find_mut(),
            Self::This(this) => Some((Earlier::COUNT, core::ptr::from_mut(this).cast())),
        }
    }
}
