//! The inside of a measured program.

use std::hint::black_box;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use common::Values;

/// A switch at run time, so that the program whose values are checked is the one that is measured.
static PRINTING: AtomicBool = AtomicBool::new(false);

/// Reads every value and walks the paths.
///
/// Printing shares the loop, which costs every contender up to two instructions a path. A loop of
/// its own would cost far more, since an iterator with two callers is often not inlined.
#[inline(always)]
pub fn read<'a>(values: Values<'_, f64>, paths: impl Iterator<Item = &'a str>) {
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
fn print_path(path: &str) {
    print!(" {path}");
}

/// Takes command lines from standard input, one a line. The first argument is the mode: `print`
/// the values, `count` under valgrind, stay `idle` for comparison, or `time` a parse.
pub fn drive(parse: fn(&[&str])) {
    let input = io::read_to_string(io::stdin()).expect("standard input is text");
    let lines: Vec<Vec<&str>> =
        input.lines().map(|line| line.split_whitespace().collect()).collect();
    let parse = black_box(parse);

    match std::env::args().nth(1).as_deref() {
        Some("print") => {
            PRINTING.store(true, Ordering::Relaxed);
            lines.iter().for_each(|words| parse(words));
        }
        Some("count") => lines.iter().for_each(|words| measured(parse, words)),
        Some("idle") => {}
        Some("time") => println!("{}", nanoseconds(parse, &lines[0])),
        _ => panic!("the mode is print, count, idle or time"),
    }
}

/// Callgrind counts instructions only inside this function, which it finds by name.
#[inline(never)]
fn measured(parse: fn(&[&str]), words: &[&str]) {
    parse(black_box(words));
    // Without this the call above would be a jump, and callgrind would see no return.
    black_box(());
}

/// The best of many short batches, since noise only ever adds time.
fn nanoseconds(parse: fn(&[&str]), words: &[&str]) -> f64 {
    let batch = |calls: u32| {
        let start = Instant::now();
        for _ in 0..calls {
            parse(black_box(words));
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
