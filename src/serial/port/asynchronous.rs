//! A console on a port of `embedded-io-async`.

use core::fmt::{self, Display};

use embedded_io_async::{Read, Write};

use super::{After, PortError, moved, parse_entered, render};
use crate::run::{ArgsOf, Runnable};
use crate::serial::editor::{Displayed, LineEditor};
use crate::serial::tab::Tab;
use crate::types::key::verdict::AllDeclared;

/// How many bytes of text are held while the port is awaited.
const CHUNK: usize = 64;

/// An async serial port with a terminal at its other end. It needs the feature `embedded-io-async`.
///
/// Print to it with `write!(…).await`, which sends each LF as CR LF. Formatting cannot pause, so a
/// text is formatted once more for each 64 bytes of it, and must come out the same each time. In
/// return, no buffer holds all of it.
///
/// ```
/// use argkey::{AsyncPort, LineEditor, PortError, command, name};
/// # use core::{convert::Infallible, pin::pin, task::{Context, Poll, Waker}};
/// # struct Uart { typed: &'static [u8], shown: Vec<u8> }
/// # impl embedded_io_async::ErrorType for Uart { type Error = Infallible; }
/// # impl embedded_io_async::Read for Uart {
/// #     async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Infallible> { self.typed.read(bytes).await }
/// # }
/// # impl embedded_io_async::Write for Uart {
/// #     async fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> { self.shown.extend(bytes); Ok(bytes.len()) }
/// #     async fn flush(&mut self) -> Result<(), Infallible> { Ok(()) }
/// # }
/// # let uart = Uart { typed: b"ping\r", shown: Vec::new() };
/// # let task = async {
///
/// let cli = &const { argkey::console().command(command::<name!("ping")>("Answer")).command_required() };
/// let mut editor = LineEditor::<80, 256>::new("> ").completing(cli);
/// let mut port = AsyncPort::new(uart);
///
/// while port.ready(&mut editor).await.is_ok() {
///     if let Some(args) = port.step(&mut editor, cli).await? {
///         let answer = args.dispatch().on::<name!("ping")>(|_| "pong").run();
///         writeln!(port, "{answer}").await?;
///     }
/// }
/// port.log(&editor, "closed").await?;
/// assert_eq!(port.get_mut().shown, b"> ping\r\npong\r\n> \r\x1b[Kclosed\r\n> ");
/// # Ok::<(), PortError<Infallible>>(()) };
/// # assert_eq!(pin!(task).poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(Ok(())));
/// ```
#[derive(Debug)]
pub struct AsyncPort<Io> {
    io: Io,
    after: After,
    /// A byte that `ready` has read for `step`.
    waiting: Option<u8>,
}

impl<Io: Read + Write> AsyncPort<Io> {
    /// Wraps a port, or a `&mut` to one. See [`AsyncPort`] for an example of this and the other
    /// methods.
    pub const fn new(io: Io) -> Self {
        Self { io, after: After::LineBreak, waiting: None }
    }

    /// The port itself.
    pub const fn get_mut(&mut self) -> &mut Io {
        &mut self.io
    }

    /// Shows the prompt if it is due, waits for one byte, and echoes it. If that ends a line which
    /// parses, returns the result. It shows help and errors itself, and skips a blank line.
    ///
    /// Dropping the future may lose the line. In a `select`, wait for [`ready`](Self::ready) instead.
    ///
    /// # Errors
    /// Only the port's. The console can go on after one.
    pub async fn step<
        'e,
        const N: usize,
        const HISTORY: usize,
        Cli: Runnable<Unresolved: AllDeclared>,
    >(
        &mut self,
        editor: &'e mut LineEditor<N, HISTORY, impl Tab>,
        cli: &Cli,
    ) -> Result<Option<ArgsOf<'e, Cli>>, PortError<Io::Error>> {
        self.ready(editor).await?;
        let Some(byte) = self.waiting.take() else { return Ok(None) };
        self.print(&editor.push(byte)).await?;
        self.after = After::Prompt;
        let error = match parse_entered(editor, cli, &mut self.after) {
            Some(Err(error)) => error,
            parsed => return Ok(parsed.and_then(Result::ok)),
        };
        self.print(&cli.report(&error)).await.map(|()| None)
    }

    /// Shows the prompt if it is due, and waits until there is a byte for [`step`](Self::step).
    /// Dropping the future loses nothing, if that holds for the port's `read`.
    ///
    /// # Errors
    /// The port's.
    pub async fn ready<const N: usize, const HISTORY: usize>(
        &mut self,
        editor: &mut LineEditor<N, HISTORY, impl Tab>,
    ) -> Result<(), PortError<Io::Error>> {
        self.prompt(&editor.prompt()).await?;
        if self.waiting.is_none() {
            let mut byte = 0;
            let result = self.io.read(core::array::from_mut(&mut byte)).await;
            moved(result.inspect_err(|_| editor.port_failed()))?;
            self.waiting = Some(byte);
        }
        Ok(())
    }

    /// Shows `message` on a row of its own, above what is being typed.
    ///
    /// # Errors
    /// The port's.
    pub async fn log<const N: usize, const HISTORY: usize>(
        &mut self,
        editor: &LineEditor<N, HISTORY, impl Tab>,
        message: impl Display,
    ) -> Result<(), PortError<Io::Error>> {
        self.prompt(&editor.prompt()).await?;
        self.print(&editor.log(message)).await?;
        self.after = After::Prompt;
        Ok(())
    }

    /// What `write!` calls. It flushes the port.
    ///
    /// # Errors
    /// The port's.
    pub async fn write_fmt(
        &mut self,
        text: fmt::Arguments<'_>,
    ) -> Result<(), PortError<Io::Error>> {
        self.print(&text).await
    }

    async fn prompt(&mut self, prompt: &dyn Display) -> Result<(), PortError<Io::Error>> {
        if self.after == After::Text {
            self.print(&Displayed(|out: &mut fmt::Formatter<'_>| out.write_str("\n"))).await?;
        }
        if self.after == After::LineBreak {
            self.print(prompt).await?;
            self.after = After::Prompt;
        }
        Ok(())
    }

    async fn print(&mut self, text: &dyn Display) -> Result<(), PortError<Io::Error>> {
        let mut chunk = Chunk { bytes: [0; CHUNK], len: CHUNK, skip: 0 };
        let mut sent = 0_usize;
        while chunk.len == CHUNK {
            (chunk.len, chunk.skip) = (0, sent);
            render(text, &mut chunk);
            sent = sent.saturating_add(chunk.len);

            // `write_all` panics if the port takes nothing.
            let mut rest = chunk.bytes.get(..chunk.len).unwrap_or_default();
            while let [.., last] = rest {
                self.after = After::Text;
                rest = rest.get(moved(self.io.write(rest).await)?..).unwrap_or_default();
                self.after = After::byte(*last);
            }
        }
        self.io.flush().await.map_err(PortError::Failed)
    }
}

/// The part of a text that follows its first `skip` bytes, with CR LF for each LF.
struct Chunk {
    bytes: [u8; CHUNK],
    len: usize,
    skip: usize,
}

impl Chunk {
    fn push(&mut self, byte: u8) -> fmt::Result {
        if let Some(left) = self.skip.checked_sub(1) {
            self.skip = left;
        } else {
            *self.bytes.get_mut(self.len).ok_or(fmt::Error)? = byte;
            self.len += 1;
        }
        Ok(())
    }
}

impl fmt::Write for Chunk {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes().try_for_each(|byte| {
            if byte == b'\n' {
                self.push(b'\r')?;
            }
            self.push(byte)
        })
    }
}
