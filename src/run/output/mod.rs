//! Writing to the process's standard streams.

#[cfg(feature = "terminal")]
pub mod colour;

use core::fmt;
use std::io;

#[cfg(all(unix, not(feature = "terminal")))]
use crate::raw::words::process::write_standard;
use crate::text::{DrawnFor, Look, Pen};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stream {
    Out,
    Error,
}

/// Gathers a pen's many small pieces into few writes, on the stack.
struct Buffered<Sink> {
    sink: Sink,
    buffer: [u8; 1024],
    len: usize,
    result: io::Result<()>,
}

impl<Sink: FnMut(&[u8]) -> io::Result<()>> Buffered<Sink> {
    #[inline(never)]
    fn drain(&mut self) {
        let full = self.buffer.get(..core::mem::take(&mut self.len)).unwrap_or_default();
        if self.result.is_ok() {
            self.result = (self.sink)(full);
        }
    }
}

impl<Sink: FnMut(&[u8]) -> io::Result<()>> fmt::Write for Buffered<Sink> {
    #[inline(never)]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for byte in text.bytes() {
            if self.len == self.buffer.len() {
                self.drain();
            }
            if let Some(cell) = self.buffer.get_mut(self.len) {
                *cell = byte;
                self.len += 1;
            }
        }
        Ok(())
    }
}

fn write(
    sink: impl FnMut(&[u8]) -> io::Result<()>,
    look: Look,
    draw: &dyn Fn(&mut Pen<'_, '_>),
) -> io::Result<()> {
    let mut buffered = Buffered { sink, buffer: [0; 1024], len: 0, result: Ok(()) };
    // Only a user's `Display` can fail here, and the text so far is still worth showing.
    let _ = fmt::write(&mut buffered, format_args!("{}", DrawnFor(look, draw)));
    buffered.drain();
    buffered.result
}

#[cfg(any(not(unix), feature = "terminal"))]
fn write_to(
    mut stream: impl io::Write,
    look: Look,
    draw: &dyn Fn(&mut Pen<'_, '_>),
) -> io::Result<()> {
    write(|bytes| stream.write_all(bytes), look, draw).and_then(|()| stream.flush())
}

/// The colours and the width that the stream has.
#[cfg(feature = "terminal")]
pub fn look(stream: Stream) -> Look {
    use anstream::{AutoStream, ColorChoice};

    let choice = match stream {
        Stream::Out => AutoStream::choice(&io::stdout()),
        Stream::Error => AutoStream::choice(&io::stderr()),
    };
    // anstream would colour a dumb terminal when `CI` or `CLICOLOR` is set.
    let is_set = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let dumb =
        is_set("TERM").is_some_and(|term| term == "dumb") && is_set("CLICOLOR_FORCE").is_none();
    let stated = is_set("COLUMNS").and_then(|columns| columns.to_str()?.parse().ok());
    let columns = stated.filter(|columns| *columns > 0).or_else(|| terminal_width(stream));
    // Lines much longer than this are hard to read, and much shorter ones leave no room for text.
    let width = columns.map_or(Look::PLAIN.width, |columns| columns.clamp(30, 100));
    let (chosen, styles) = colour::adopted();
    Look { width, colour: chosen.unwrap_or(choice != ColorChoice::Never && !dumb), styles }
}

/// The width of the stream's terminal, or else of another stream's: text that goes into a pager
/// ends up there.
#[cfg(all(feature = "terminal", any(unix, windows)))]
fn terminal_width(stream: Stream) -> Option<usize> {
    use terminal_size::{terminal_size, terminal_size_of};

    let own = if stream == Stream::Error { terminal_size_of(io::stderr()) } else { None };
    own.or_else(terminal_size).map(|(width, _)| width.0.into())
}

#[cfg(all(feature = "terminal", not(any(unix, windows))))]
fn terminal_width(_: Stream) -> Option<usize> {
    None
}

/// Writes what `draw` draws, in the colours and at the width that the stream has.
#[cfg(feature = "terminal")]
pub fn print(stream: Stream, draw: &dyn Fn(&mut Pen<'_, '_>)) -> io::Result<()> {
    use anstream::{AutoStream, ColorChoice};

    let look = look(stream);
    // Without colour the text goes out untouched: a script or a manual page may hold any byte.
    let choice = if look.colour { ColorChoice::Always } else { ColorChoice::AlwaysAnsi };
    match stream {
        Stream::Out => write_to(AutoStream::new(io::stdout().lock(), choice), look, draw),
        Stream::Error => write_to(AutoStream::new(io::stderr().lock(), choice), look, draw),
    }
}

/// Writes what `draw` draws.
#[cfg(not(feature = "terminal"))]
#[inline(never)]
pub fn print(stream: Stream, draw: &dyn Fn(&mut Pen<'_, '_>)) -> io::Result<()> {
    #[cfg(unix)]
    return write(|bytes| write_standard(stream == Stream::Error, bytes), Look::PLAIN, draw);
    #[cfg(not(unix))]
    match stream {
        Stream::Out => write_to(io::stdout().lock(), Look::PLAIN, draw),
        Stream::Error => write_to(io::stderr().lock(), Look::PLAIN, draw),
    }
}

/// Prints, and ends the process: with status 0 on standard output, or another on standard error.
///
/// A reader that has gone away is no failure. Anything else that loses the text is.
pub fn exit(status: u8, draw: &dyn Fn(&mut Pen<'_, '_>)) -> ! {
    let stream = if status == 0 { Stream::Out } else { Stream::Error };
    let status = match print(stream, draw) {
        Err(error) if status == 0 && error.kind() != io::ErrorKind::BrokenPipe => {
            // If this fails too, only the status is left to tell.
            let _ = print(Stream::Error, &|pen| {
                pen.put("error: cannot write to standard output: ");
                pen.display(&error);
                pen.newline();
            });
            1
        }
        _ => status,
    };
    std::process::exit(status.into())
}
