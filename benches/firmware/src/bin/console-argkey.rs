//! A console with help, history and Tab.

#![no_std]
#![no_main]

use core::fmt::Write;

use argkey::{LineEditor, Port, command, name};
use firmware::board::Uart;
use firmware::console::{self, HISTORY, LINE, State};

argkey::choices! {
    enum Switch { On = "on", Off = "off", Toggle = "toggle" }
}

argkey::declare! {
    const CLI = argkey::console()
        .command(
            command::<name!("led")>("Switch the LED")
                .positional::<'s', name!("state"), Switch>("What to do")
                .default(Switch::Toggle),
        )
        .command(
            command::<name!("log")>("Show or set the level of logging")
                .named::<'l', name!("level"), u8>("How much to log")
                .range(0..=3),
        )
        .command(
            command::<name!("echo")>("Print a word")
                .named::<'n', name!("times"), u8>("How often")
                .default(1)
                .positional::<'w', name!("word"), str>("What to print")
                .required(),
        )
        .command(command::<name!("reset")>("Restart the board"));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut port = Port::new(Uart::open());
    let mut editor = LineEditor::<LINE, HISTORY>::new("> ").completing(&CLI);
    let mut state = State::default();
    loop {
        let Ok(Some(args)) = &port.step(&mut editor, &CLI) else { continue };
        let print = &mut |text: &str| _ = port.write_str(text);
        args.dispatch()
            .on::<name!("led")>(|args| {
                let on = match args.get::<'s'>() {
                    Switch::On => Some(true),
                    Switch::Off => Some(false),
                    Switch::Toggle => None,
                };
                state.led(on, print);
            })
            .on::<name!("log")>(|args| state.log(args.get::<'l'>(), print))
            .on::<name!("echo")>(|args| console::echo(args.get::<'n'>(), args.get::<'w'>(), print))
            .on::<name!("reset")>(|_| console::reset())
            .otherwise(|| ());
    }
}
