//! The inside of a measured program.
//!
//! The variable `MODE` says what it does: `print` the values, `count` under valgrind, stay `idle`
//! for comparison, or `time` a parse.

use std::fmt::Debug;
use std::hint::black_box;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// A switch at run time, so that the program whose values are checked is the one that is measured.
static PRINTING: AtomicBool = AtomicBool::new(false);

/// Reads every value and walks the paths.
///
/// Printing shares the loop, which costs every contender up to two instructions a path. A loop of
/// its own would cost far more, since an iterator with two callers is often not inlined.
#[inline(always)]
pub fn read<'a, Path: Debug + ?Sized + 'a>(
    values: impl Debug,
    paths: impl Iterator<Item = &'a Path>,
) {
    let printing = PRINTING.load(Ordering::Relaxed);
    if printing {
        print!("{values:?}");
    }
    let paths = paths.inspect(|&path| {
        if printing {
            print_path(path);
        }
    });
    common::consume(values, paths);
}

#[cold]
#[inline(never)]
fn print_path<Path: Debug + ?Sized>(path: &Path) {
    print!(" {path:?}");
}

fn input() -> String {
    io::read_to_string(io::stdin()).expect("standard input is text")
}

/// Parses each line of standard input, as a slice of words.
pub fn drive(parse: &dyn Fn(&[&str])) {
    let (input, parse) = (input(), black_box(parse));
    for line in input.lines() {
        let words: Vec<&str> = line.split_whitespace().collect();
        act(&mut || parse(black_box(&words)));
    }
}

/// Parses each line of standard input, as bytes that may be overwritten.
pub fn drive_lines(parse: &dyn Fn(&mut [u8])) {
    let (input, parse) = (input(), black_box(parse));
    for line in input.lines() {
        let mut buffer = line.as_bytes().to_vec();
        act(&mut || {
            buffer.copy_from_slice(line.as_bytes());
            parse(black_box(&mut buffer));
        });
    }
}

/// Parses the process's arguments.
pub fn drive_process(parse: &dyn Fn()) {
    act(&mut || black_box(parse)());
}

fn act(parse: &mut dyn FnMut()) {
    match std::env::var("MODE").as_deref() {
        Ok("print") => {
            PRINTING.store(true, Ordering::Relaxed);
            parse();
        }
        Ok("count") => measured(parse),
        Ok("idle") => {}
        Ok("time") => println!("{}", nanoseconds(parse)),
        _ => panic!("MODE is print, count, idle or time"),
    }
}

/// Callgrind counts instructions only inside this function, which it finds by name.
#[inline(never)]
fn measured(parse: &mut dyn FnMut()) {
    black_box(parse)();
    // Without this the call above would be a jump, and callgrind would see no return.
    black_box(());
}

/// The best of many short batches, since noise only ever adds time.
fn nanoseconds(parse: &mut dyn FnMut()) -> f64 {
    let mut batch = |calls: u32| {
        let start = Instant::now();
        for _ in 0..calls {
            parse();
        }
        start.elapsed()
    };
    let mut calls = 1;
    while batch(calls).min(batch(calls)) < Duration::from_millis(1) {
        calls *= 2;
    }
    let best = (0..100).fold(Duration::MAX, |best, _| best.min(batch(calls)));
    best.as_secs_f64() * 1e9 / f64::from(calls)
}
