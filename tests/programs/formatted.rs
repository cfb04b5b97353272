//! Shows the words of its argument files, in the format that the variable `FORMAT` names.

use argkey::FileFormat::{Gcc, Lines, Msvc, Plain};

fn main() {
    let name = std::env::var("FORMAT").unwrap();
    let format = [Plain, Lines, Gcc, Msvc].into_iter().find(|format| format!("{format:?}") == name);
    let args = argkey::parser("formatted")
        .argument_file_format(format.unwrap())
        .named::<'t', argkey::name!("title"), str>("A title")
        .default("")
        .positional::<'w', (), str>("Anything")
        .many()
        .parse_or_exit();

    println!("{}|{}", args.get::<'t'>(), args.get::<'w'>().collect::<Vec<_>>().join("|"));
}
