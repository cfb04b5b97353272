//! clap with its default features, through the builder, which its derive macro also calls.

use clap::{ArgMatches, Command, arg, value_parser};
use common::Values;
use contenders::{read, refuse};

fn command() -> Command {
    Command::new("bench")
        .about("Processes some files")
        .arg(arg!(-v --verbose "Say more"))
        .arg(arg!(-q --quiet "Say less"))
        .arg(arg!(-f --force "Overwrite files"))
        .arg(arg!(-r --recursive "Enter directories"))
        .arg(
            arg!(-n --number <NUMBER> "How many to take")
                .value_parser(value_parser!(u32))
                .required(true),
        )
        .arg(
            arg!(-w --width <WIDTH> "Columns of output")
                .value_parser(value_parser!(u32))
                .default_value("10"),
        )
        .arg(arg!(-o --output <OUTPUT> "Where to write"))
        .arg(
            arg!(-t --threads <THREADS> "How many workers")
                .value_parser(value_parser!(usize))
                .default_value("1"),
        )
        .arg(arg!(--ratio <RATIO> "Share to keep").value_parser(value_parser!(f64)))
        .arg(arg!(--name <NAME> "Name of the job"))
        .arg(arg!([paths] ... "Files to process"))
}

fn read_matches(matches: &ArgMatches) {
    let text = |id| matches.get_one::<String>(id).map(String::as_str);
    let values = Values {
        verbose: matches.get_flag("verbose"),
        quiet: matches.get_flag("quiet"),
        force: matches.get_flag("force"),
        recursive: matches.get_flag("recursive"),
        number: *matches.get_one("number").expect("it is required"),
        width: *matches.get_one("width").expect("it has a default"),
        output: text("output"),
        threads: *matches.get_one("threads").expect("it has a default"),
        ratio: matches.get_one::<f64>("ratio").copied(),
        name: text("name"),
    };
    let paths = matches.get_many::<String>("paths").unwrap_or_default();
    read(values, paths.map(String::as_str));
}

fn from_words(words: &[&str]) {
    let Ok(matches) = command().no_binary_name(true).try_get_matches_from(words) else { refuse() };
    read_matches(&matches);
}

fn from_process() {
    read_matches(&command().get_matches());
}

fn main() {
    contenders::main(from_words, from_process);
}
