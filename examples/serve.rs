//! A tool with most of what help can show. It only prints what it would do.
//!
//! `cargo run --example serve --all-features -- --help` adds colour, `--completions` and `--manual`.

use std::net::{IpAddr, Ipv4Addr};
use std::path::Path;

use argkey::{command, group, name, suboptions};

argkey::choices! {
    enum Log {
        Short = "short" => "One line for each request",
        Json = "json" => "One object for each request, with its headers",
        Off = "off" => "Nothing but errors",
    }
}

fn main() {
    let network = group("Network")
        .named::<'b', name!("bind"), IpAddr>("Address to listen on")
        .value_name("ADDR")
        .default(IpAddr::V4(Ipv4Addr::LOCALHOST))
        .named::<'p', name!("port"), u16>("Port to listen on")
        .range(1..=65535)
        .env("SERVE_PORT")
        .default(8080)
        .named::<'_', name!("cert"), Path>("Certificate chain; turns on HTTPS")
        .value_name("FILE")
        .requires::<name!("key")>()
        .named::<'_', name!("key"), Path>("Private key of the certificate")
        .value_name("FILE");

    let cache = suboptions::<'_', name!("cache")>("Keep files in memory")
        .named::<'_', name!("size"), u32>("Room in MiB")
        .default(64)
        .flag::<'_', name!("preload")>("Read every file at the start");

    let start = command::<name!("start")>("Serve a folder until interrupted")
        .positional::<'_', name!("folder"), Path>("The folder to serve")
        .required()
        .named::<'l', name!("log"), Log>("What to log")
        .value_name("FORMAT")
        .default(Log::Short)
        .flag::<'_', name!("listing")>("List the files of a folder that has no index page")
        .negatable()
        .named::<'z', name!("compress"), str>("Encodings to offer")
        .value_name("NAME")
        .choices(&["gzip", "brotli", "zstd"])
        .many()
        .delimiter(',')
        .suboptions(cache)
        .flag::<'_', name!("gzip")>("Offer gzip")
        .deprecated("use --compress gzip")
        .group(network);

    let check = command::<name!("check")>("Look for broken links")
        .positional::<'_', name!("page"), Path>("Pages to start from")
        .many()
        .required();

    let cli = argkey::parser("serve")
        .about("Serves static files over HTTP")
        .version("1.4.0")
        .footer("Run 'serve start .' to share the current folder with this machine only.")
        .counter::<'v', name!("verbose")>("Say more; repeat for more still")
        .global()
        .flag::<'q', name!("quiet")>("Say nothing")
        .conflicts_with::<name!("verbose")>()
        .global()
        .command(start)
        .command(check)
        .command_required();
    #[cfg(feature = "completions")]
    let cli = cli.completions();
    #[cfg(feature = "manual")]
    let cli = cli.manual();

    let args = cli.parse_or_exit();
    if let Some(start) = args.command::<name!("start")>() {
        let folder = start.get_by::<name!("folder")>();
        if !folder.is_dir() {
            cli.exit(&start.invalid::<name!("folder")>("no such folder"));
        }
        let (address, port) = (start.get::<'b'>(), start.get::<'p'>());
        println!("Would serve {} at {address}, port {port}", folder.display());
    }
    if let Some(check) = args.command::<name!("check")>() {
        for page in check.get_by::<name!("page")>() {
            println!("Would check {}", page.display());
        }
    }
}
