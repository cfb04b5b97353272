//! A console on a port of `embedded-io`.

use core::fmt::{self, Display};

use embedded_io::{Read, ReadReady, Write};

use super::{After, PortError, moved, parse_entered, render};
use crate::run::{ArgsOf, Runnable};
use crate::serial::editor::LineEditor;
use crate::serial::tab::Tab;
use crate::types::key::verdict::AllDeclared;

/// A blocking serial port with a terminal at its other end. It needs the feature `embedded-io`.
///
/// Print to it with `write!`, which sends each LF as CR LF.
///
/// ```
/// use argkey::{LineEditor, Port, PortError, command, name};
/// # struct Uart { typed: &'static [u8], shown: Vec<u8> }
/// # impl embedded_io::ErrorType for Uart { type Error = core::convert::Infallible; }
/// # impl embedded_io::Read for Uart {
/// #     fn read(&mut self, bytes: &mut [u8]) -> Result<usize, Self::Error> { self.typed.read(bytes) }
/// # }
/// # impl embedded_io::ReadReady for Uart {
/// #     fn read_ready(&mut self) -> Result<bool, Self::Error> { Ok(!self.typed.is_empty()) }
/// # }
/// # impl embedded_io::Write for Uart {
/// #     fn write(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> { self.shown.extend(bytes); Ok(bytes.len()) }
/// #     fn flush(&mut self) -> Result<(), Self::Error> { Ok(()) }
/// # }
/// # let uart = Uart { typed: b"ping\r", shown: Vec::new() };
///
/// let cli = &const { argkey::console().command(command::<name!("ping")>("Answer")).command_required() };
/// let mut editor = LineEditor::<80, 256>::new("> ").completing(cli);
/// let mut port = Port::new(uart);
///
/// while port.ready(&mut editor)? {
///     if let Some(args) = port.step(&mut editor, cli)? {
///         args.dispatch().on::<name!("ping")>(|_| writeln!(port, "pong")).run()?;
///     }
/// }
/// port.log(&editor, "idle")?;
/// assert_eq!(port.get_mut().shown, b"> ping\r\npong\r\n> \r\x1b[Kidle\r\n> ");
/// # Ok::<(), PortError<core::convert::Infallible>>(())
/// ```
#[derive(Debug)]
pub struct Port<Io> {
    io: Io,
    after: After,
}

impl<Io: Read + Write> Port<Io> {
    /// Wraps a port, or a `&mut` to one. See [`Port`] for an example of this and the other methods.
    pub const fn new(io: Io) -> Self {
        Self { io, after: After::LineBreak }
    }

    /// The port itself.
    pub const fn get_mut(&mut self) -> &mut Io {
        &mut self.io
    }

    /// Shows the prompt if it is due, waits for one byte, and echoes it. If that ends a line which
    /// parses, returns the result. It shows help and errors itself, and skips a blank line.
    ///
    /// # Errors
    /// Only the port's. The console can go on after one.
    pub fn step<
        'e,
        const N: usize,
        const HISTORY: usize,
        Cli: Runnable<Unresolved: AllDeclared>,
    >(
        &mut self,
        editor: &'e mut LineEditor<N, HISTORY, impl Tab>,
        cli: &Cli,
    ) -> Result<Option<ArgsOf<'e, Cli>>, PortError<Io::Error>> {
        self.prompt(&editor.prompt())?;
        let mut byte = 0;
        moved(
            self.io.read(core::array::from_mut(&mut byte)).inspect_err(|_| editor.port_failed()),
        )?;
        self.edit(&editor.push(byte))?;
        match parse_entered(editor, cli, &mut self.after) {
            Some(Ok(args)) => Ok(Some(args)),
            Some(Err(ref error)) => self.print(&cli.report(error)).map(|()| None),
            None => Ok(None),
        }
    }

    /// Shows the prompt if it is due, and says whether [`step`](Self::step) would find a byte at
    /// once. It is for a loop that has other work to do.
    ///
    /// # Errors
    /// The port's.
    pub fn ready<const N: usize, const HISTORY: usize>(
        &mut self,
        editor: &mut LineEditor<N, HISTORY, impl Tab>,
    ) -> Result<bool, PortError<Io::Error>>
    where
        Io: ReadReady,
    {
        self.prompt(&editor.prompt())?;
        self.io.read_ready().map_err(PortError::Failed).inspect_err(|_| editor.port_failed())
    }

    /// Shows `message` on a row of its own, above what is being typed.
    ///
    /// # Errors
    /// The port's.
    pub fn log<const N: usize, const HISTORY: usize>(
        &mut self,
        editor: &LineEditor<N, HISTORY, impl Tab>,
        message: impl Display,
    ) -> Result<(), PortError<Io::Error>> {
        self.prompt(&editor.prompt())?;
        self.edit(&editor.log(message))
    }

    /// What `write!` calls. It flushes the port.
    ///
    /// # Errors
    /// The port's.
    pub fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), PortError<Io::Error>> {
        self.print(&text)
    }

    fn prompt(&mut self, prompt: &dyn Display) -> Result<(), PortError<Io::Error>> {
        match self.after {
            After::Prompt => return Ok(()),
            After::Text => self.send("\n")?,
            After::LineBreak => {}
        }
        self.edit(prompt)
    }

    /// Prints the editor's text, which leaves the prompt on the screen.
    fn edit(&mut self, text: &dyn Display) -> Result<(), PortError<Io::Error>> {
        self.print(text).map(|()| self.after = After::Prompt)
    }

    fn print(&mut self, text: &dyn Display) -> Result<(), PortError<Io::Error>> {
        /// Keeps the port's error, for which `fmt::Error` has no room.
        struct Sending<'a, Io: Write>(&'a mut Port<Io>, Result<(), PortError<Io::Error>>);

        impl<Io: Read + Write> fmt::Write for Sending<'_, Io> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                self.0.send(text).map_err(|error| self.1 = Err(error)).or(Err(fmt::Error))
            }
        }

        let mut sending = Sending(self, Ok(()));
        render(text, &mut sending);
        sending.1?;
        self.io.flush().map_err(PortError::Failed)
    }

    fn send(&mut self, text: &str) -> Result<(), PortError<Io::Error>> {
        let mut rest = text.as_bytes();
        while let [first, later @ ..] = rest {
            self.after = After::byte(*first);
            let (mut piece, later) = match rest.iter().position(|byte| *byte == b'\n') {
                Some(0) => (&b"\r\n"[..], later),
                end => end.and_then(|end| rest.split_at_checked(end)).unwrap_or((rest, &[])),
            };
            // `write_all` panics if the port takes nothing.
            while !piece.is_empty() {
                piece = piece.get(moved(self.io.write(piece))?..).unwrap_or_default();
            }
            rest = later;
        }
        Ok(())
    }
}

/// For a handler that takes any writer. It does not flush the port.
impl<Io: Read + Write> fmt::Write for Port<Io> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.send(text).or(Err(fmt::Error))
    }
}
