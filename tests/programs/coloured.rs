//! A program with colours of its own, and an option that turns them on or off.

use argkey::anstyle::AnsiColor;
use argkey::{Styles, name};

argkey::declare! {
    const fn cli() {
        argkey::parser("coloured")
            .styles(Styles::PLAIN.heading(AnsiColor::Blue.on_default()))
            .named::<'c', name!("color"), str>("When to use colour")
            .implicit("always")
            .env("WHEN")
            .chooses_color()
            .flag::<'_', name!("no-color")>("No colour")
            .chooses_color()
    }
}

fn main() {
    cli().parse_or_exit();
}
