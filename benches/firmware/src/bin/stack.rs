//! Measures peak stack in the example's console. This image is run, in QEMU.
//!
//! It paints the free stack, does one job, and looks for the deepest word that has changed. Each
//! line that it prints is a job, a tab and the bytes. If a sample line does not do what its list
//! says, it stops before the closing `done`.

#![no_std]
#![no_main]

#[path = "../../../../examples/firmware/src/commands.rs"]
mod commands;

use core::fmt::Write;
use core::hint::black_box;

use argkey::Port;
use firmware::Sink;
use firmware::board::{self, Uart};

use commands::{CLI, State};

const GOOD: &[&str] = &["", "led", "led on", "log --level=2", "echo -n2 'a b' c\\ d # e"];
const BAD: &[&str] = &["lde", "led of", "log 9", "log 1 2", "echo --tiems 2", "echo -n", "echo 'a"];
const HELP: &[&str] = &["help", "help led", "help log", "echo --help"];
const PARTIAL: &[&str] = &["", "l", "led o", "echo --t", "help l"];
const BENCHMARK: &str =
    "-v -f --number 42 --width=80 -o out.txt -t 8 --ratio 5 --name demo a.txt b.txt c.txt";

const PAINT: u32 = 0xc5a3_9e71;
const PAINTED_BYTES: usize = 16 * 1024;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut uart = Port::new(Uart::open());
    let mut row = |job: &str, bytes: usize| _ = writeln!(uart, "{job}\t{bytes}");

    row("calibration", peak(&mut || _ = black_box(&mut [0_u8; 1000])));
    row(
        "`parse_line`, with its result",
        worst(&[GOOD, BAD, HELP], |line| peak(&mut || _ = black_box(&CLI.parse_line(line)))),
    );
    row("`dispatch` and the handlers", worst(&[GOOD], handle));
    row("`report` of an error", worst(&[BAD], report));
    row("`report` of help", worst(&[HELP], report));
    row(
        "`complete`",
        worst(&[PARTIAL], |line| peak(&mut || _ = CLI.complete(line, |word| _ = black_box(word)))),
    );
    row("`parse` of the benchmark's line, with its result", benchmark());
    _ = writeln!(uart, "done");
    board::reset()
}

fn handle(line: &mut [u8]) -> usize {
    let Ok(args) = CLI.parse_line(line) else { board::reset() };
    peak(&mut || _ = write!(Sink, "{}", State::default().run(&args)))
}

fn report(line: &mut [u8]) -> usize {
    let Err(error) = CLI.parse_line(line) else { board::reset() };
    peak(&mut || _ = write!(Sink, "{}", CLI.report(&error)))
}

fn benchmark() -> usize {
    let cli = &const { common::argkey_parser!(u32) };
    let mut parts = BENCHMARK.split(' ');
    let words = [(); 16].map(|()| parts.next().unwrap_or_default());
    if cli.parse(&words).is_err() {
        board::reset();
    }
    peak(&mut || _ = black_box(&cli.parse(black_box(&words))))
}

/// The most that `measure` gives for any of the lines.
fn worst(lines: &[&[&str]], measure: fn(&mut [u8]) -> usize) -> usize {
    let each = lines.iter().copied().flatten().map(|line| {
        let buffer = &mut [0; 80][..line.len()];
        buffer.copy_from_slice(line.as_bytes());
        measure(black_box(buffer))
    });
    each.max().unwrap_or(0)
}

/// The bytes of stack that `job` uses. Its loops call nothing, since a call would spoil the paint.
#[inline(never)]
fn peak(job: &mut dyn FnMut()) -> usize {
    let top: usize;
    // SAFETY: it only reads the stack pointer.
    unsafe { core::arch::asm!("mov {}, sp", out(reg) top) };

    let mut at = top;
    while at > top - PAINTED_BYTES {
        at -= 4;
        // SAFETY: this is free RAM below the stack pointer, and no interrupt is enabled.
        unsafe { (at as *mut u32).write_volatile(PAINT) };
    }
    black_box(job)();
    // SAFETY: as above.
    while at < top && unsafe { (at as *const u32).read_volatile() } == PAINT {
        at += 4;
    }
    top - at
}
