//! The benchmark's command line, as far as the host programs and the firmware images share it.

#![no_std]

mod argkey;
mod getargs_derive;
pub mod hand_written;

use core::hint::black_box;

/// Every value of the command line but the paths. `Ratio` is `f64`, or `u32` in firmware.
#[derive(Debug)]
pub struct Values<'a, Ratio> {
    pub verbose: bool,
    pub quiet: bool,
    pub force: bool,
    pub recursive: bool,
    pub number: u32,
    pub width: u32,
    pub output: Option<&'a str>,
    pub threads: usize,
    pub ratio: Option<Ratio>,
    pub name: Option<&'a str>,
}

/// Stands for the rest of a program: the optimiser must produce every value and every path.
#[inline(always)]
pub fn consume<Path>(values: impl Sized, paths: impl Iterator<Item = Path>) {
    black_box(&values);
    for path in paths {
        black_box(path);
    }
}

/// The [`Values`] of a struct with fields of the same names, whether its text is owned or not.
#[macro_export]
macro_rules! values_of {
    ($cli:ident) => {
        $crate::Values {
            verbose: $cli.verbose,
            quiet: $cli.quiet,
            force: $cli.force,
            recursive: $cli.recursive,
            number: $cli.number,
            width: $cli.width,
            output: $cli.output.as_deref(),
            threads: $cli.threads,
            ratio: $cli.ratio,
            name: $cli.name.as_deref(),
        }
    };
}
