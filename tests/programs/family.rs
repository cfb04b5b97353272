//! A program that takes words from files, from a variable and from a prompt.

use argkey::{Dialect, name};

fn main() {
    let args = argkey::parser("family")
        .dialect(Dialect::GNU)
        .argument_files()
        .default_arguments("FAMILY_ARGS")
        .prompt_missing()
        .named::<'c', name!("count"), u32>("How many")
        .required()
        .positional::<'w', (), str>("Words")
        .many()
        .parse_or_exit();
    println!("count {} {:?}", args.get::<'c'>(), args.get::<'w'>());
}
