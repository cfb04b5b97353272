//! The whole command line of GNU `ls` 9.1: `cargo run --example ls -- -lt --col=n src`.
//!
//! It lists nothing, and prints what it understood.

mod ls {
    pub mod cli;
    pub mod ordered;
    pub mod values;
}

use std::fmt::Debug;

use argkey::{ArgsOf, Error, name};

use ls::cli::CLI;
use ls::ordered::Ordered;
use ls::values::{Format, When, check_time_style};

fn main() {
    let args = CLI.parse_or_exit();
    let ordered = Ordered::of(&args);
    if let Err(error) = check(&args, &ordered) {
        CLI.exit(&error);
    }
    print(&args, &ordered);
}

/// The rules that hold only in the long format.
fn check<'w>(args: &ArgsOf<'w, CLI>, ordered: &Ordered) -> Result<(), Error<'w>> {
    if ordered.format != Some(Format::Long) {
        return Ok(());
    }
    let links = args.get_by::<name!("hyperlink")>() == Some(When::Always);
    if args.get::<'D'>() && args.get_by::<name!("zero")>() && !links {
        return Err(Error::custom("'--dired' cannot be used with '--zero' in the long format"));
    }
    let Some(style) = args.get_by::<name!("time-style")>() else { return Ok(()) };
    check_time_style(style.as_encoded_bytes())
        .map_err(|why| args.invalid::<name!("time-style")>(why))
}

fn print(args: &ArgsOf<'_, CLI>, ordered: &Ordered) {
    show("format", ordered.format);
    show("indicators", ordered.indicators);
    show("dot files", args.get_by::<name!("dot-files")>());
    show("follow", args.get_by::<name!("follow")>());
    show("sort", args.get_by::<name!("sort")>());
    show("time", args.get_by::<name!("time")>());
    show("time style", args.get_by::<name!("time-style")>());
    show("block size", args.get_by::<name!("block-size")>());
    show("quoting", args.get_by::<name!("quoting-style")>());
    show("color", args.get_by::<name!("color")>());
    show("hyperlink", args.get_by::<name!("hyperlink")>());
    show("width", args.get::<'w'>());
    show("tab size", args.get::<'T'>());
    show("ignore", args.get::<'I'>());
    show("hide", args.get_by::<name!("hide")>());
    let switches = [
        ("no backups", args.get::<'B'>()),
        ("directories themselves", args.get::<'d'>()),
        ("recursive", args.get::<'R'>()),
        ("dired", args.get::<'D'>()),
        ("zero", args.get_by::<name!("zero")>()),
        ("no owner", args.get::<'g'>()),
        ("no group", args.get::<'G'>()),
        ("numeric ids", args.get::<'n'>()),
        ("author", args.get_by::<name!("author")>()),
        ("inode", args.get::<'i'>()),
        ("blocks", args.get::<'s'>()),
        ("context", args.get::<'Z'>()),
        ("kibibytes", args.get::<'k'>()),
        ("reverse", args.get::<'r'>()),
        ("directories first", args.get_by::<name!("group-directories-first")>()),
        ("no control characters", args.get::<'q'>()),
    ];
    for (name, _) in switches.iter().filter(|(_, on)| *on) {
        println!("{name}");
    }
    show("file", args.get_by::<name!("file")>());
}

fn show(name: &str, values: impl IntoIterator<Item: Debug>) {
    for value in values {
        println!("{name}: {value:?}");
    }
}
