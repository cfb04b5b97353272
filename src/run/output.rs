//! Writing to the process's standard streams.

use core::fmt;
use std::io::{self, Write};

use crate::text::{Look, Pen};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stream {
    Out,
    Error,
}

/// Gathers a pen's many small pieces into few writes, on the stack.
struct Buffered<'a, W> {
    stream: &'a mut W,
    buffer: [u8; 1024],
    len: usize,
    result: io::Result<()>,
}

impl<W: Write> Buffered<'_, W> {
    #[inline(never)]
    fn drain(&mut self) {
        let full = self.buffer.get(..core::mem::take(&mut self.len)).unwrap_or_default();
        if self.result.is_ok() {
            self.result = self.stream.write_all(full);
        }
    }
}

impl<W: Write> fmt::Write for Buffered<'_, W> {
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

struct Looking<'a>(Look, &'a dyn Fn(&mut Pen<'_, '_>));

impl fmt::Display for Looking<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Pen::draw(out, self.0, self.1)
    }
}

fn write(stream: &mut impl Write, look: Look, draw: &dyn Fn(&mut Pen<'_, '_>)) -> io::Result<()> {
    let mut buffered = Buffered { stream, buffer: [0; 1024], len: 0, result: Ok(()) };
    // Only a user's `Display` can fail here, and the text so far is still worth showing.
    let _ = fmt::write(&mut buffered, format_args!("{}", Looking(look, draw)));
    buffered.drain();
    buffered.result.and_then(|()| buffered.stream.flush())
}

/// Writes what `draw` draws, in the colours and at the width that the stream has.
#[cfg(feature = "terminal")]
pub fn print(stream: Stream, draw: &dyn Fn(&mut Pen<'_, '_>)) -> io::Result<()> {
    use anstream::{AutoStream, ColorChoice};
    #[cfg(any(unix, windows))]
    use terminal_size::terminal_size_of;

    #[cfg(not(any(unix, windows)))]
    fn terminal_size_of<Stream>(
        _: Stream,
    ) -> Option<(terminal_size::Width, terminal_size::Height)> {
        None
    }

    let (choice, size) = match stream {
        Stream::Out => (AutoStream::choice(&io::stdout()), terminal_size_of(io::stdout())),
        Stream::Error => (AutoStream::choice(&io::stderr()), terminal_size_of(io::stderr())),
    };
    // Lines much longer than this are hard to read, and much shorter ones leave no room for text.
    let width = size.map_or(Look::PLAIN.width, |(width, _)| usize::from(width.0).clamp(30, 100));
    // anstream would colour a dumb terminal when `CI` or `CLICOLOR` is set.
    let is_set = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let dumb =
        is_set("TERM").is_some_and(|term| term == "dumb") && is_set("CLICOLOR_FORCE").is_none();
    let look = Look { width, colour: choice != ColorChoice::Never && !dumb };
    // Without colour the text goes out untouched: a script or a manual page may hold any byte.
    let choice = if look.colour { choice } else { ColorChoice::AlwaysAnsi };
    match stream {
        Stream::Out => write(&mut AutoStream::new(io::stdout().lock(), choice), look, draw),
        Stream::Error => write(&mut AutoStream::new(io::stderr().lock(), choice), look, draw),
    }
}

/// Writes what `draw` draws.
#[cfg(not(feature = "terminal"))]
#[inline(never)]
pub fn print(stream: Stream, draw: &dyn Fn(&mut Pen<'_, '_>)) -> io::Result<()> {
    #[cfg(unix)]
    #[expect(unsafe_code, reason = "`io::stdout` allocates its buffer")]
    {
        use std::os::fd::FromRawFd;
        // SAFETY: `std` keeps descriptors 1 and 2 open, and this never closes them.
        let file = unsafe { std::fs::File::from_raw_fd(if stream == Stream::Out { 1 } else { 2 }) };
        write(&mut *core::mem::ManuallyDrop::new(file), Look::PLAIN, draw)
    }
    #[cfg(not(unix))]
    match stream {
        Stream::Out => write(&mut io::stdout().lock(), Look::PLAIN, draw),
        Stream::Error => write(&mut io::stderr().lock(), Look::PLAIN, draw),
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
