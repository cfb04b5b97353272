//! The console's commands, and what they do.

use core::fmt;

use argkey::{ArgsOf, command, name};

use crate::board;

argkey::choices! {
    pub enum Switch { On = "on", Off = "off", Toggle = "toggle" }
}

argkey::declare! {
    pub const ECHO = command::<name!("echo")>("Print words")
        .named::<'n', name!("times"), u8>("How often")
        .default(1)
        .positional::<'w', name!("word"), str>("What to print")
        .many();

    pub const CLI = argkey::console()
        .command(
            command::<name!("led")>("Switch the LED")
                .positional::<'s', name!("state"), Switch>("What to do")
                .default(Switch::Toggle),
        )
        .command(
            command::<name!("log")>("Show or set the level of logging")
                .optionally_named::<'l', name!("level"), u8>("How much to log")
                .range(0..=3),
        )
        .command(ECHO)
        .command(command::<name!("reset")>("Restart the board"));
}

#[derive(Default)]
pub struct State {
    led: bool,
    pub log_level: u8,
}

/// What a command has to say. Each console prints it in its own way.
pub enum Reply<'a, 'w> {
    Led(bool),
    Log(u8),
    Echo(&'a ArgsOf<'w, ECHO>),
    Nothing,
}

impl State {
    /// Does not compile if a command has no handler.
    pub fn run<'a, 'w>(&mut self, args: &'a ArgsOf<'w, CLI>) -> Reply<'a, 'w> {
        args.dispatch()
            .on::<name!("led")>(|args| {
                self.led = match args.get::<'s'>() {
                    Switch::On => true,
                    Switch::Off => false,
                    Switch::Toggle => !self.led,
                };
                board::set_led(self.led);
                Reply::Led(self.led)
            })
            .on::<name!("log")>(|args| {
                self.log_level = args.get::<'l'>().unwrap_or(self.log_level);
                Reply::Log(self.log_level)
            })
            .on::<name!("echo")>(Reply::Echo)
            .on::<name!("reset")>(|_| board::reset())
            .otherwise(|| Reply::Nothing)
    }
}

impl fmt::Display for Reply<'_, '_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Led(true) => writeln!(out, "the LED is on"),
            Self::Led(false) => writeln!(out, "the LED is off"),
            Self::Log(level) => writeln!(out, "logging at level {level}"),
            Self::Echo(args) => (0..args.get::<'n'>()).try_for_each(|_| {
                args.get::<'w'>().try_for_each(|word| write!(out, "[{word}]"))?;
                writeln!(out)
            }),
            Self::Nothing => Ok(()),
        }
    }
}
