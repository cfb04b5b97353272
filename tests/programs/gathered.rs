//! Shows what it got from default arguments, argument files and the command line together.

use argkey::{Dialect, name};

fn main() {
    let windows = std::env::var_os("GATHERED_ON_WINDOWS").is_some();
    let args = argkey::parser("gathered")
        .dialect(if windows { Dialect::WINDOWS } else { Dialect::DEFAULT })
        .argument_files()
        .default_arguments("GATHERED_DEFAULTS")
        .named::<'n', name!("number"), u8>("A number")
        .default(0)
        .positional::<'w', name!("words"), [u8]>("Anything")
        .many()
        .parse_or_exit();

    print!("{}", args.get::<'n'>());
    for word in args.get::<'w'>() {
        print!("|{}", String::from_utf8_lossy(word));
    }
    println!();
}
