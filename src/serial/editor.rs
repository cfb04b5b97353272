//! A line editor that does no I/O: bytes in, text out.

use core::fmt::{self, Display, Formatter};

use super::bounds::{announced_len, last_char, last_word};
use super::buffer::too_long;
use super::draft::Draft;
use super::history::History;
use super::keys::{Decoder, Keystroke};
use super::tab::{self, Tab, Tabbed};
use super::viewport::{Viewport, WIPE, write_bytes};
use crate::error::Error;
use crate::run::Runnable;

/// Edits a line of at most `N` bytes on a terminal, with `HISTORY` bytes for earlier lines.
///
/// It does no I/O. Give [`push`](Self::push) each byte, and send the terminal the text that comes
/// back, with a CR before each LF. The features `embedded-io` and `embedded-io-async` add `Port`
/// and `AsyncPort`, which do that.
///
/// | Key | Effect |
/// |---|---|
/// | Left, Right, Home, End, or Ctrl-B, Ctrl-F, Ctrl-A, Ctrl-E | moves the cursor |
/// | Backspace, Delete or Ctrl-D, Ctrl-W | erases the character before, the one under, the word before |
/// | Ctrl-U, Ctrl-C | discards the line; Ctrl-C starts a new row |
/// | Up, Down, or Ctrl-P, Ctrl-N | recalls a line, if `HISTORY` is not 0 |
/// | Tab | completes a word after [`completing`](Self::completing), and is a space otherwise |
///
/// Line ends, other keys and a line that does not fit are as for [`LineBuffer`](crate::LineBuffer).
///
/// ```
/// use std::fmt::Write;
///
/// let mut editor = argkey::LineEditor::<80, 256>::new("> ");
/// let mut uart = editor.prompt().to_string();
/// let mut lines = Vec::new();
///
/// // The second line is Up, Home and an `x`.
/// for byte in *b"led\r\x1b[A\x1b[Hx\r" {
///     write!(uart, "{}", editor.push(byte))?;
///     if let Some(line) = editor.take_line() {
///         lines.push(line.unwrap().to_vec());
///         write!(uart, "{}", editor.prompt())?;
///     }
/// }
/// assert_eq!(lines, [&b"led"[..], b"xled"]);
/// assert!(uart.starts_with("> led\n> "));
/// # Ok::<(), std::fmt::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LineEditor<const N: usize, const HISTORY: usize = 0, Cli = ()> {
    decoder: Decoder,
    /// Why the draft, or the entered line, lacks some of the bytes that were sent.
    loss: Option<Loss>,
    /// The length of the line that the last byte ended, until it is taken.
    entered: Option<usize>,
    /// Where the cursor was at the last echo. The bytes of an unfinished character lie after it.
    echoed: usize,
    view: Viewport,
    cli: Cli,
    draft: Draft<N>,
    history: History<HISTORY>,
}

#[derive(Clone, Copy, Debug)]
enum Loss {
    Overflow,
    #[cfg(any(feature = "embedded-io", feature = "embedded-io-async"))]
    PortFailed,
}

/// How the screen catches up with an edit.
#[derive(Clone, Copy)]
enum Echo {
    Text(&'static str),
    /// The line has grown at its end, from this offset.
    Append(usize),
    /// This text, then the prompt and the line.
    Redraw(&'static str),
    /// All of an entered line of this length, since some of it was out of sight.
    Whole(usize),
    Candidates,
}

const NOTHING: Echo = Echo::Text("");
const BELL: Echo = Echo::Text("\x07");

impl<const N: usize, const HISTORY: usize> LineEditor<N, HISTORY> {
    /// An editor with an empty line. The prompt has no line break.
    #[must_use]
    pub const fn new(prompt: &'static str) -> Self {
        Self {
            decoder: Decoder::Idle,
            loss: None,
            entered: None,
            echoed: 0,
            view: Viewport { prompt, columns: 80, first: 0 },
            cli: (),
            draft: Draft::EMPTY,
            history: History::EMPTY,
        }
    }

    /// Makes Tab add what all of the parser's [candidates](crate::Parser::complete) start with, or
    /// list them if that is nothing more.
    ///
    /// ```
    /// let cli = argkey::console().command(argkey::command::<argkey::name!("reset")>("Restart"));
    /// let mut editor = argkey::LineEditor::<80>::new("> ").completing(&cli);
    /// b"r\t\r".iter().for_each(|byte| _ = editor.push(*byte));
    /// assert_eq!(editor.take_line().unwrap().unwrap(), b"reset ");
    /// ```
    #[must_use]
    pub const fn completing<Cli: Runnable>(self, cli: &Cli) -> LineEditor<N, HISTORY, &Cli> {
        let Self { decoder, loss, entered, echoed, view, cli: (), draft, history } = self;
        LineEditor { decoder, loss, entered, echoed, view, cli, draft, history }
    }
}

impl<const N: usize, const HISTORY: usize, Cli: Tab> LineEditor<N, HISTORY, Cli> {
    /// Sets the terminal's width, which is 80 otherwise. A line that would not fit scrolls sideways.
    ///
    /// ```
    /// let mut editor = argkey::LineEditor::<80>::new("> ").columns(11);
    /// b"echo 1234".iter().for_each(|byte| _ = editor.push(*byte));
    /// assert_eq!(editor.prompt().to_string(), "> 1234");
    /// ```
    #[must_use]
    pub const fn columns(mut self, columns: usize) -> Self {
        self.view.columns = columns;
        self
    }

    /// The prompt and the line so far, to show on an empty row: at the start, and after each
    /// command. See [`LineEditor`] for an example.
    #[must_use]
    pub fn prompt(&self) -> impl Display {
        self.echo(Echo::Redraw(""))
    }

    /// Takes one byte from the terminal, and gives the text to send back. See [`LineEditor`] for
    /// an example.
    #[must_use = "the terminal shows nothing unless this is sent to it"]
    pub fn push(&mut self, byte: u8) -> impl Display {
        let echo = self.edit(byte);
        self.echo(echo)
    }

    /// The line that the last byte ended, if it ended one, or [`LineTooLong`](crate::ErrorKind::LineTooLong).
    /// See [`LineEditor`] for an example.
    #[must_use]
    pub fn take_line(&mut self) -> Option<Result<&mut [u8], Error<'static>>> {
        let len = self.entered.take()?;
        match self.loss.take() {
            None => self.draft.bytes.get_mut(..len).map(Ok),
            Some(Loss::Overflow) => Some(Err(too_long(N))),
            #[cfg(any(feature = "embedded-io", feature = "embedded-io-async"))]
            Some(Loss::PortFailed) => Some(Err(Error::custom("the port lost part of the line"))),
        }
    }

    /// The text that shows `message` on a row of its own, and below it the prompt and the line as
    /// they were.
    ///
    /// ```
    /// let mut editor = argkey::LineEditor::<80>::new("> ");
    /// _ = editor.push(b'l');
    /// assert_eq!(editor.log("battery low").to_string(), "\r\x1b[Kbattery low\n> l");
    /// ```
    #[must_use]
    pub fn log(&self, message: impl Display) -> impl Display {
        Displayed(move |out: &mut Formatter<'_>| {
            out.write_str(WIPE)?;
            message.fmt(out)?;
            self.draw(Echo::Redraw("\n"), out)
        })
    }

    /// Makes the line an error, since `erase 19` with a byte missing is another command.
    #[cfg(any(feature = "embedded-io", feature = "embedded-io-async"))]
    pub(super) fn port_failed(&mut self) {
        (self.loss, self.entered) = (Some(Loss::PortFailed), None);
    }

    fn edit(&mut self, mut byte: u8) -> Echo {
        if self.entered.take().is_some() {
            self.loss = None;
        }
        let Self { draft, loss, history, view, .. } = self;
        // Typing and erasing at the end of the line need no escape sequence, on any terminal.
        let (cursor, first) = (draft.cursor, view.first);
        let at_end = cursor == draft.len;
        let previous = last_char(draft.before_cursor());
        let next = draft.boundary_from(cursor + 1);
        let mut echo = Echo::Redraw(WIPE);

        match self.decoder.push(byte) {
            Keystroke::Tab if Cli::COMPLETES => match tab::complete(&self.cli, draft) {
                Tabbed::Added => {}
                Tabbed::Several => echo = Echo::Candidates,
                Tabbed::Refused => return BELL,
            },
            Keystroke::Text | Keystroke::Tab => {
                byte = byte.max(b' ');
                if !draft.insert(byte) {
                    *loss = Some(Loss::Overflow);
                    return BELL;
                }
                let start = last_char(draft.before_cursor());
                if draft
                    .bytes
                    .get(start)
                    .is_some_and(|lead| start + announced_len(*lead) > draft.cursor)
                {
                    return NOTHING;
                }
                if at_end {
                    echo = Echo::Append(self.echoed);
                }
            }
            Keystroke::Backspace => {
                if at_end && self.echoed == cursor && matches!(draft.part(previous, cursor), [_]) {
                    echo = Echo::Text("\x08 \x08");
                }
                draft.erase_to(previous);
            }
            Keystroke::Delete => {
                draft.cursor = next;
                draft.erase_to(cursor);
            }
            Keystroke::EraseWord => draft.erase_to(last_word(draft.before_cursor())),
            Keystroke::Left => draft.cursor = previous,
            Keystroke::Right => draft.cursor = next,
            Keystroke::Home => draft.cursor = 0,
            Keystroke::End => draft.cursor = draft.len,
            key @ (Keystroke::Up | Keystroke::Down) if HISTORY > 0 => {
                let intact = if loss.is_none() { draft.all() } else { &[] };
                let line =
                    if key == Keystroke::Up { history.older(intact) } else { history.newer() };
                let Some(line) = line else { return NOTHING };
                draft.clear();
                line.iter().for_each(|byte| _ = draft.insert(*byte));
                (*loss, view.first) = (None, 0);
            }
            key @ (Keystroke::Cancel | Keystroke::EraseLine) => {
                if HISTORY > 0 {
                    history.rewind();
                }
                draft.clear();
                *loss = None;
                if key == Keystroke::Cancel {
                    echo = Echo::Redraw("^C\n");
                }
            }
            Keystroke::Enter => {
                if HISTORY > 0 {
                    history.record(if loss.is_none() { draft.all() } else { &[] });
                }
                let hidden = draft.len > view.room() || self.echoed != cursor;
                echo = if hidden { Echo::Whole(draft.len) } else { Echo::Text("\n") };
                (self.entered, self.echoed, view.first) = (Some(draft.len), 0, 0);
                draft.clear();
                return echo;
            }
            _ => return NOTHING,
        }

        self.echoed = draft.cursor;
        view.follow(draft);
        match echo {
            Echo::Text(_) | Echo::Append(_) if view.first != first => Echo::Redraw(WIPE),
            _ => echo,
        }
    }

    fn echo(&self, echo: Echo) -> impl Display {
        Displayed(move |out: &mut Formatter<'_>| self.draw(echo, out))
    }

    #[inline(never)]
    fn draw(&self, echo: Echo, out: &mut Formatter<'_>) -> fmt::Result {
        let Self { draft, view, .. } = self;
        match echo {
            Echo::Text(text) => return out.write_str(text),
            Echo::Append(start) => {
                return write_bytes(draft.part(start, draft.len), usize::MAX, out);
            }
            Echo::Whole(len) => {
                out.write_str(WIPE)?;
                out.write_str(view.prompt)?;
                write_bytes(draft.part(0, len), usize::MAX, out)?;
                return out.write_str("\n");
            }
            Echo::Redraw(before) => out.write_str(before)?,
            Echo::Candidates if Cli::COMPLETES => {
                tab::list(&self.cli, draft.before_cursor(), view.columns, out)?;
            }
            Echo::Candidates => {}
        }
        view.draw(draft, out)
    }
}

/// What a closure writes, as a `Display` value.
pub struct Displayed<Draw>(pub Draw);

impl<Draw: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Displayed<Draw> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        (self.0)(out)
    }
}
