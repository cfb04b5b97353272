//! Shows what it got from its process. `OWN_PROCESS_CALL` chooses the method that parses.

use std::path::Path;

use argkey::name;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let cli = argkey::parser("fallback")
        .name_from_process()
        .version("1.2")
        .named::<'p', name!("port"), u16>("Port")
        .env("OWN_PROCESS_PORT")
        .default(80)
        .named::<'t', name!("title"), str>("Title")
        .env("OWN_PROCESS_TITLE")
        .flag::<'o', name!("old")>("The old way")
        .deprecated("leave it out")
        .positional::<'f', name!("file"), Path>("Files")
        .many()
        .env("OWN_PROCESS_FILE");
    let args = match std::env::var("OWN_PROCESS_CALL").as_deref() {
        Ok("result") => cli.parse_process()?,
        Ok("lenient") => cli.parse_process_lenient(|error| println!("passed over: {error}"))?,
        _ => cli.parse_or_exit(),
    };

    print!("{} {:?}", args.get::<'p'>(), args.source::<name!("port")>().unwrap());
    for file in args.get::<'f'>() {
        print!(" {}", file.as_os_str().as_encoded_bytes().escape_ascii());
    }
    for word in args.unknown() {
        print!(" unknown:{word}");
    }
    println!();
    Ok(())
}
