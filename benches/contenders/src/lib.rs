//! What every contender's program is made of.
//!
//! A contender is two functions: one parses the words it is given, the other the process's
//! arguments. Both hand every value to [`read`]. The `measure` feature decides which of the two is
//! compiled into the program.

#[cfg(feature = "measure")]
mod measure;

#[cfg(not(feature = "measure"))]
pub use common::consume as read;
#[cfg(feature = "measure")]
pub use measure::{drive, read};

/// Runs the function that this build is for.
#[cfg(feature = "measure")]
pub fn main(from_words: fn(&[&str]), _from_process: impl FnOnce()) {
    drive(from_words);
}

/// Runs the function that this build is for.
#[cfg(not(feature = "measure"))]
pub fn main(_from_words: impl FnOnce(&[&str]), from_process: impl FnOnce()) {
    from_process();
}

/// Ends a measured program whose line was refused.
#[cold]
pub fn refuse() -> ! {
    std::process::exit(2)
}
