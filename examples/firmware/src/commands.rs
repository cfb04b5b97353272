//! The console's commands, and what they do.

use core::fmt::{self, Write};

use argkey::{ArgsOf, command, name};

use crate::board;

argkey::choices! {
    pub enum Switch { On = "on", Off = "off", Toggle = "toggle" }
}

argkey::declare! {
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
        .command(
            command::<name!("echo")>("Print words")
                .named::<'n', name!("times"), u8>("How often")
                .default(1)
                .positional::<'w', name!("word"), str>("What to print")
                .many(),
        )
        .command(command::<name!("reset")>("Restart the board"));
}

#[derive(Default)]
pub struct State {
    led: bool,
    log_level: u8,
}

/// Does not compile if a command has no handler.
pub fn run(args: &ArgsOf<'_, CLI>, state: &mut State, out: &mut impl Write) -> fmt::Result {
    args.dispatch()
        .on::<name!("led")>(|args| {
            state.led = match args.get::<'s'>() {
                Switch::On => true,
                Switch::Off => false,
                Switch::Toggle => !state.led,
            };
            board::set_led(state.led);
            writeln!(out, "the LED is {}", if state.led { Switch::On } else { Switch::Off })
        })
        .on::<name!("log")>(|args| {
            state.log_level = args.get::<'l'>().unwrap_or(state.log_level);
            writeln!(out, "logging at level {}", state.log_level)
        })
        .on::<name!("echo")>(|args| {
            (0..args.get::<'n'>()).try_for_each(|_| {
                args.get::<'w'>().try_for_each(|word| write!(out, "[{word}]"))?;
                writeln!(out)
            })
        })
        .on::<name!("reset")>(|_| board::reset())
        .otherwise(|| Ok(()))
}
