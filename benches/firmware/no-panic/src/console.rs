//! The line editor in any state, alone and on a blocking port that may do anything.

use core::fmt::Write;

use argkey::{LineEditor, Port, PortError};
use embedded_io::ErrorKind;

use crate::calls::{inspect, keep, show, unknown};
use crate::shapes::{CONSOLE, read_console};

pub struct Uart;

impl embedded_io::ErrorType for Uart {
    type Error = ErrorKind;
}

impl embedded_io::Read for Uart {
    fn read(&mut self, bytes: &mut [u8]) -> Result<usize, ErrorKind> {
        keep(bytes);
        unknown(Ok(0))
    }
}

impl embedded_io::ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        unknown(Ok(false))
    }
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        keep(bytes);
        unknown(Ok(0))
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        unknown(Ok(()))
    }
}

macro_rules! edit {
    ($editor:expr) => {
        let mut editor = unknown($editor).columns(unknown(0));
        show(&editor.push(unknown(0)));
        show(&editor.prompt());
        show(&editor.log(unknown(0_u8)));
        if let Some(Err(error)) = editor.take_line() {
            inspect(&error);
        }
    };
}

pub fn run() {
    edit!(LineEditor::<0>::new(""));
    edit!(LineEditor::<80>::new(""));
    edit!(LineEditor::<1, 1>::new("").completing(&CONSOLE));
    edit!(LineEditor::<80, 256>::new("").completing(&CONSOLE));

    let mut editor = unknown(LineEditor::<80, 256>::new("").completing(&CONSOLE));
    let mut port = unknown(Port::new(Uart));
    keep(port.ready(&mut editor));
    keep(port.log(&editor, unknown(0_u8)));
    keep(write!(port, "{}", unknown(0_u8)));
    keep(port.write_str(unknown("")));
    if let Ok(Some(args)) = &port.step(&mut editor, &CONSOLE) {
        read_console(args);
    }

    let error = unknown(PortError::Failed(0_u8));
    show(&error);
    defmt::println!("{}", error);
}
