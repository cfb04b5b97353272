//! The value types and the driver of the programs that `soundness/generate.rs` writes.

use std::fmt;
pub use std::hint::black_box;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::AtomicIsize;
use std::sync::atomic::Ordering::Relaxed;

use argkey::{FromWord, Word};
pub use argkey::{Short, name};

static ALIVE: AtomicIsize = AtomicIsize::new(0);

/// Has no size, but is counted.
pub struct Nothing(());

impl Nothing {
    fn new() -> Self {
        ALIVE.fetch_add(1, Relaxed);
        Self(())
    }
}

impl Clone for Nothing {
    fn clone(&self) -> Self {
        Self::new()
    }
}

impl Drop for Nothing {
    fn drop(&mut self) {
        ALIVE.fetch_sub(1, Relaxed);
    }
}

#[derive(Clone)]
pub struct Owning(#[expect(dead_code)] Box<u8>, Nothing);

#[derive(Clone)]
pub struct Panicking(#[expect(dead_code)] Owning);

#[derive(Clone, Copy)]
#[repr(align(128))]
pub struct Aligned(pub u8);

impl fmt::Display for Aligned {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        placed(self);
        self.0.fmt(out)
    }
}

/// What a conversion panics with, as opposed to a check that fails.
struct Boom;

macro_rules! from_number {
    ($($type:ty: |$word:pat_param, $number:pat_param| $value:expr;)*) => {$(
        impl FromWord for $type {
            type Error = &'static str;

            fn from_word(word: Word<'_>) -> Result<Self, Self::Error> {
                let text = word.to_str().unwrap();
                let ($word, $number) = (text, if text == "boom" { 0 } else { text.parse().or(Err("bad"))? });
                Ok($value)
            }
        }
    )*};
}

from_number! {
    Nothing: |_, 0..=u8::MAX| Nothing::new();
    Owning: |_, number| Owning(Box::new(number), Nothing::new());
    Aligned: |_, number| Aligned(number);
    Panicking: |word, number| {
        let value = Panicking(Owning(Box::new(number), Nothing::new()));
        if word == "boom" { panic::resume_unwind(Box::new(Boom)) } else { value }
    };
}

/// Holds a value to its alignment.
pub fn placed<T: ?Sized>(value: &T) {
    assert_eq!(black_box(value as *const T).addr() % align_of_val(value), 0);
}

/// What `get_ref` gives.
pub trait Seen {
    fn seen(self);
}

impl<T: Clone> Seen for &T {
    fn seen(self) {
        placed(self);
        black_box(self.clone());
    }
}

impl<T: Clone> Seen for Option<&T> {
    fn seen(self) {
        self.inspect(|value| value.seen());
    }
}

/// Counts whether a line is accepted, is refused or panics. Nothing may outlive it.
pub fn attempt(counts: &mut [usize; 3], parse: impl FnOnce() -> Result<(), String>) {
    counts[match panic::catch_unwind(AssertUnwindSafe(parse)) {
        Ok(result) => usize::from(result.is_err()),
        Err(cause) if cause.is::<Boom>() => 2,
        Err(cause) => panic::resume_unwind(cause),
    }] += 1;
    assert_eq!(ALIVE.load(Relaxed), 0);
}

pub fn run(parsers: &[fn(&mut [usize; 3])]) {
    let mut counts = [0; 3];
    parsers.iter().for_each(|parser| parser(&mut counts));
    println!("{} {} {}", counts[0], counts[1], counts[2]);
}
