//! A console with help, history and Tab.

#![no_std]
#![no_main]

use core::convert::Infallible;

use embedded_cli::Command;
use embedded_cli::arguments::{FromArgument, FromArgumentError};
use embedded_cli::cli::CliBuilder;
use embedded_io::{Read, Write};
use firmware::board::Uart;
use firmware::console::{self, HISTORY, LINE, State};

#[derive(Command)]
enum Cli<'a> {
    /// Switch the LED
    Led {
        /// What to do [default: toggle] [possible values: on, off, toggle]
        state: Option<Switch>,
    },
    /// Show or set the level of logging
    Log {
        /// How much to log
        #[arg(short, long)]
        level: Option<Level>,
    },
    /// Print a word
    Echo {
        /// How often [default: 1]
        #[arg(short = 'n', long, default_value_t = 1)]
        times: u8,
        /// What to print
        word: &'a str,
    },
    /// Restart the board
    Reset,
}

/// `None` is `toggle`.
struct Switch(Option<bool>);

impl<'a> FromArgument<'a> for Switch {
    fn from_arg(value: &'a str) -> Result<Self, FromArgumentError<'a>> {
        match value {
            "on" => Ok(Self(Some(true))),
            "off" => Ok(Self(Some(false))),
            "toggle" => Ok(Self(None)),
            _ => Err(FromArgumentError { value, expected: "on, off or toggle" }),
        }
    }
}

struct Level(u8);

impl<'a> FromArgument<'a> for Level {
    fn from_arg(value: &'a str) -> Result<Self, FromArgumentError<'a>> {
        match u8::from_arg(value)? {
            level @ 0..=3 => Ok(Self(level)),
            _ => Err(FromArgumentError { value, expected: "0 to 3" }),
        }
    }
}

/// The port, with the older `embedded-io` that embedded-cli uses.
struct Output(Uart);

impl embedded_io_06::ErrorType for Output {
    type Error = Infallible;
}

impl embedded_io_06::Write for Output {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        self.0.flush()
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // Static, as its manual advises. `entry` turns each into a `&mut`.
    static mut TYPED: [u8; LINE] = [0; LINE];
    static mut EARLIER: [u8; HISTORY] = [0; HISTORY];

    let builder = CliBuilder::default().writer(Output(Uart::open())).prompt("> ");
    let Ok(mut cli) =
        builder.command_buffer(&mut TYPED[..]).history_buffer(&mut EARLIER[..]).build();
    let (mut uart, mut state) = (Uart::open(), State::default());
    loop {
        let mut byte = [0];
        _ = uart.read(&mut byte);
        let mut processor = Cli::processor(|cli, command| {
            let print = &mut |text: &str| _ = cli.writer().write_str(text);
            match command {
                Cli::Led { state: switch } => state.led(switch.and_then(|switch| switch.0), print),
                Cli::Log { level } => state.log(level.map(|level| level.0), print),
                Cli::Echo { times, word } => console::echo(times, word, print),
                Cli::Reset => console::reset(),
            }
            Ok(())
        });
        _ = cli.process_byte::<Cli<'_>, _>(byte[0], &mut processor);
    }
}
