//! Asks for what is missing, and shows what it has in the end.

use std::path::Path;

use argkey::{command, name};

fn main() {
    let args = argkey::parser("prompted")
        .prompt_missing()
        .named::<'p', name!("port"), u16>("Port to use")
        .range(1..=1023)
        .env("PROMPTED_PORT")
        .required()
        .named::<'t', (), str>("Never asked for")
        .positional::<'f', name!("file"), Path>("File to send")
        .required()
        .command(
            command::<name!("mark")>("Marks it")
                .named::<'m', (), u8>("")
                .many()
                .delimiter(',')
                .required(),
        )
        .parse_or_exit();

    let file = args.get::<'f'>().as_os_str().as_encoded_bytes().escape_ascii();
    print!("{} {:?} [{file}]", args.get::<'p'>(), args.source::<name!("port")>().unwrap());
    if let Some(mark) = args.command::<name!("mark")>() {
        print!(" {:?}", mark.get::<'m'>());
    }
    println!();
}
