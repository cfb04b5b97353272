//! A program whose `-h` is the host, and whose name comes from the process.

use argkey::name;

fn main() {
    let args = argkey::parser("unnamed")
        .name_from_process()
        .footer("Paths are fetched in order.")
        .named::<'h', name!("host"), str>("Server")
        .required()
        .named::<'p', name!("port"), u32>("Its port")
        .range(1..=65535)
        .default(80)
        .named::<'t', name!("type"), str>("Protocol")
        .choices(&["http", "https", "ftp"])
        .default("http")
        .flag::<'?', name!("help")>("Print help")
        .shows_help()
        .positional::<'r', name!("path"), str>("What to fetch")
        .many()
        .parse_or_exit();
    println!(
        "{}://{}:{} {:?}",
        args.get::<'t'>(),
        args.get::<'h'>(),
        args.get::<'p'>(),
        args.get::<'r'>()
    );
}
