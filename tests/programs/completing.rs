//! A program whose completions hold what shells treat specially.

use std::path::Path;

use argkey::{Dialect, command, name};

argkey::choices! {
    enum Mode {
        Slow = "slow" => "slow (safest) $HOME",
        Steady = "steady" => "[a]: it's `id` \\n 100%d",
    }
}

const VALUES: [&str; 12] = [
    "~/wiki",
    "back room",
    "host:80",
    "key=value",
    "it's",
    "say \"hi\"!",
    "a$(touch ran)*&",
    "c\\d",
    "größe",
    "under/",
    "two\nlines",
    "tab\tbed",
];

argkey::declare! {
    const fn cli() {
        argkey::parser("completing")
            .name_from_process()
            .argument_files()
            .named::<'m', name!("mode"), Mode>("How [fast], it's up to you")
            .value_name("ADDR:NUM")
            .required()
            .named::<'_', name!("more"), str>("Run-time\tvalues\nand a second line")
            .complete_with(|_, offer| VALUES.into_iter().for_each(offer))
            .named::<'f', name!("file"), Path>("A file")
            .named::<'C', (), Path>("A folder")
            .folder()
            .suboptions(
                argkey::suboptions::<'o', ()>("Settings")
                    .flag::<'_', name!("ro")>("Read only")
                    .named::<'_', name!("log"), Path>("Where to log"),
            )
            .completions()
            .command(command::<name!("push")>("Send").flag::<'_', name!("force")>("Overwrite"))
            .command(command::<name!("show")>("Show").positional::<'p', (), Path>("What").many())
    }
}

fn main() {
    match std::env::var("STYLE").as_deref() {
        Ok("windows") => drop(cli().dialect(Dialect::WINDOWS).parse_or_exit()),
        Ok("gnu") => drop(cli().dialect(Dialect::GNU).parse_or_exit()),
        Ok("result") => drop(cli().parse_process().unwrap_or_else(|error| cli().exit(&error))),
        Ok("lenient") => {
            let wrapper = argkey::parser("wrapper").completions();
            wrapper.parse_process_lenient(|_| {}).unwrap_or_else(|error| wrapper.exit(&error));
        }
        _ => drop(cli().parse_or_exit()),
    }
    println!("real work");
}
