//! The blocking and the async adapter, on one made-up port.

use std::collections::VecDeque;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use argkey::{AsyncPort, LineEditor, Port, PortError};
use embedded_io::ErrorKind;

use super::terminal::{CLI, UP, emulator, rows};

/// In what is typed, this stands for a byte that the port lost.
const OVERRUN: u8 = b'%';

struct Uart {
    typed: VecDeque<u8>,
    /// What has been written and not yet flushed.
    held: Vec<u8>,
    shown: Vec<u8>,
    /// The most bytes that one write takes.
    pace: usize,
}

impl Uart {
    fn new(typed: &str, pace: usize) -> Self {
        Self { typed: typed.bytes().collect(), held: Vec::new(), shown: Vec::new(), pace }
    }

    fn rows(&self) -> Vec<String> {
        let mut emulator = emulator(40, 80);
        emulator.process(&self.shown);
        rows(&emulator)
    }
}

impl embedded_io::ErrorType for Uart {
    type Error = ErrorKind;
}

impl embedded_io::Read for Uart {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        match self.typed.pop_front() {
            None => Ok(0),
            Some(OVERRUN) => Err(ErrorKind::InvalidData),
            Some(byte) => {
                bytes[0] = byte;
                Ok(1)
            }
        }
    }
}

impl embedded_io::ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(!self.typed.is_empty())
    }
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        self.held.extend(bytes.iter().take(self.pace));
        Ok(bytes.len().min(self.pace))
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        self.shown.append(&mut self.held);
        Ok(())
    }
}

/// Is pending once.
async fn pause() {
    let mut paused = false;
    let poll = |_: &mut Context<'_>| match std::mem::replace(&mut paused, true) {
        true => Poll::Ready(()),
        false => Poll::Pending,
    };
    std::future::poll_fn(poll).await;
}

impl embedded_io_async::Read for Uart {
    async fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        pause().await;
        embedded_io::Read::read(self, bytes)
    }
}

impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        pause().await;
        embedded_io::Write::write(self, bytes)
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        embedded_io::Write::flush(self)
    }
}

/// Polls at most `times`, and drops the future.
fn poll<T>(future: impl Future<Output = T>, times: usize) -> Option<T> {
    let mut future = pin!(future);
    (0..times).find_map(|_| match future.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

fn finish<T>(future: impl Future<Output = T>) -> T {
    poll(future, 100_000).unwrap()
}

fn editor() -> LineEditor<16, 32, &'static CLI> {
    LineEditor::new("> ").completing(&CLI)
}

/// The screen after a console has run these keys, which both adapters must agree on. A command
/// prints its name, with no line break.
fn screen(typed: &str) -> Vec<String> {
    let each = [1, 7, usize::MAX].map(|pace| {
        let (mut port, mut editor) = (Port::new(Uart::new(typed, pace)), self::editor());
        loop {
            match port.step(&mut editor, &CLI) {
                Ok(Some(args)) => write!(port, "ran {}", args.command_name().unwrap()).unwrap(),
                Ok(None) => {}
                Err(PortError::Failed(kind)) => {
                    port.log(&editor, format_args!("{kind:?}")).unwrap()
                }
                Err(PortError::Closed) => break,
            }
        }

        let (mut other, mut editor) = (AsyncPort::new(Uart::new(typed, pace)), self::editor());
        finish(async {
            loop {
                match other.step(&mut editor, &CLI).await {
                    Ok(Some(args)) => {
                        write!(other, "ran {}", args.command_name().unwrap()).await.unwrap()
                    }
                    Ok(None) => {}
                    Err(PortError::Failed(kind)) => {
                        other.log(&editor, format_args!("{kind:?}")).await.unwrap()
                    }
                    Err(PortError::Closed) => break,
                }
            }
        });
        assert_eq!(port.get_mut().shown, other.get_mut().shown);
        port.get_mut().rows()
    });
    assert!(each.iter().all(|rows| *rows == each[0]));
    each[0].clone()
}

#[test]
fn commands_run_and_the_prompt_never_covers_their_output() {
    let rows = ["> join", "ran join", ">", "> join", "ran join", "> le|"];
    assert_eq!(screen(&format!("j\t\r\n \r\0{UP}\nle")), rows);
}

#[test]
fn help_and_errors_come_whole() {
    for line in ["help", "help led", "lde", "join 'a"] {
        let report = CLI.report(&CLI.parse_line(&mut Vec::from(line)).unwrap_err()).to_string();
        assert_eq!(screen(&format!("{line}\r")).join("\n"), format!("> {line}\n{report}> |"));
    }
    assert_eq!(screen("ledger and much more\r")[1], "error: the line is longer than 16 bytes");
}

#[test]
fn a_line_of_which_the_port_lost_a_byte_does_not_run() {
    let rows = screen("led%ger\rled\r");
    assert_eq!(rows[..3], ["InvalidData", "> ledger", "error: the port lost part of the line"]);
    assert_eq!(rows.iter().filter(|row| row.starts_with("ran")).collect::<Vec<_>>(), ["ran led"]);
}

#[test]
fn async_text_of_any_length_is_sent_once() {
    for len in 0..200 {
        let text: String = "é\nab".chars().cycle().take(len).collect();
        let mut port = AsyncPort::new(Uart::new("", 50));
        finish(async { write!(port, "{text}").await }).unwrap();
        assert_eq!(port.get_mut().shown, text.replace('\n', "\r\n").as_bytes());
    }
}

#[test]
fn a_port_that_takes_nothing_is_closed() {
    assert_eq!(write!(Port::new(Uart::new("", 0)), "a"), Err(PortError::Closed));
    let mut port = AsyncPort::new(Uart::new("", 0));
    assert_eq!(finish(async { write!(port, "a").await }), Err(PortError::Closed));
}

#[test]
fn ready_shows_the_prompt_once_and_does_not_wait() {
    let (mut port, mut editor) = (Port::new(Uart::new("", 1)), editor());
    assert_eq!([port.ready(&mut editor), port.ready(&mut editor)], [Ok(false); 2]);
    assert_eq!(port.get_mut().rows(), ["> |"]);
}

#[test]
fn giving_up_on_ready_at_any_point_loses_no_key() {
    for polls in 1..8 {
        let (mut port, mut editor) = (AsyncPort::new(Uart::new("led", 1)), editor());
        for _ in 0..3 {
            poll(port.ready(&mut editor), polls);
            finish(port.log(&editor, "tick")).unwrap();
            finish(port.step(&mut editor, &CLI)).unwrap();
        }
        assert!(port.get_mut().rows().join("\n").ends_with("tick\ntick\ntick\n> led|"), "{polls}");
    }
}
