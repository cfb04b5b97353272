//! Echo and Tab completion.

use core::fmt::Write;

use argkey::LineBuffer;

use crate::PROMPT;
use crate::board::Uart;
use crate::commands::CLI;

/// Shows what `byte` is about to do to the line.
pub fn echo<const N: usize>(byte: u8, buffer: &LineBuffer<N>, uart: &mut Uart) {
    match byte {
        0x08 | 0x7f if !buffer.typed().is_empty() => uart.print("\x08 \x08"),
        _ if byte.is_ascii_control() => {}
        _ => uart.write(byte),
    }
}

/// Finishes the last word if there is one way to, and lists the ways if there are several.
pub fn complete<const N: usize>(cli: &CLI, buffer: &mut LineBuffer<N>, uart: &mut Uart) {
    // A candidate lasts only for the call that shows it, so keep a copy of the last one.
    let (mut count, mut word, mut len) = (0, [0; N], 0);
    let start = cli.complete(buffer.typed(), |candidate| {
        count += 1;
        len = word.iter_mut().zip(candidate.bytes()).map(|(cell, byte)| *cell = byte).count();
    });

    if count == 1 {
        let typed = buffer.typed().len() - start;
        for &byte in word.iter().take(len).skip(typed).chain(b" ") {
            uart.write(byte);
            _ = buffer.push(byte);
        }
    } else if count > 1 {
        uart.print("\n");
        cli.complete(buffer.typed(), |candidate| _ = write!(uart, "  {candidate}"));
        uart.print("\n");
        uart.print(PROMPT);
        buffer.typed().iter().for_each(|&byte| uart.write(byte));
    }
}
