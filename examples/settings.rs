//! Falls back on a TOML file, which `--config` chooses.
//!
//! ```toml
//! port = 8080
//! allow = ["alpha", "beta"]
//!
//! [log]
//! verbose = true
//! ```

use std::path::Path;

use argkey::{Configured, Error, name};
use toml::{Table, Value};

argkey::declare! {
    const CLI = argkey::parser("settings")
        .named::<'c', name!("config"), Path>("A TOML file with settings")
        .env("SETTINGS_CONFIG")
        .named::<'p', name!("port"), u16>("Port to listen on")
        .range(1..)
        .env("SETTINGS_PORT")
        .configured("port")
        .default(80)
        .named::<'a', name!("allow"), str>("A host that may connect")
        .many()
        .configured("allow")
        .flag::<'v', name!("verbose")>("Say more")
        .negatable()
        .configured("log.verbose");
}

/// A file of settings. It is leaked, since the result borrows from it as long as the process runs.
struct File {
    name: String,
    top: Value,
}

impl File {
    fn read(path: &Path) -> &'static Self {
        let name = path.display().to_string();
        let text = std::fs::read_to_string(path).map_err(|error| error.to_string());
        match text.and_then(|text| text.parse::<Table>().map_err(|error| error.message().into())) {
            Ok(table) => Box::leak(Box::new(Self { name, top: table.into() })),
            Err(cause) => CLI.exit(&Error::custom(&format!("cannot read {name}: {cause}"))),
        }
    }

    fn get(&'static self, key: &str) -> Option<Configured<'static>> {
        let place = format!("{}, at {key}", self.name).leak();
        Some(match key.split('.').try_fold(&self.top, |table, part| table.get(part))? {
            Value::Array(items) => {
                let words: Vec<_> = items.iter().map(|item| word(item, place)).collect();
                Configured::list(words.join("\0").leak(), '\0', place)
            }
            value => Configured::word(word(value, place).leak(), place),
        })
    }
}

/// The value as it would be typed.
fn word(value: &Value, place: &str) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Integer(number) => number.to_string(),
        Value::Float(number) => number.to_string(),
        Value::Boolean(on) => on.to_string(),
        other => CLI.exit(&Error::custom(&format!("unexpected {} in {place}", other.type_str()))),
    }
}

fn main() {
    let mut file = None;
    let args = CLI.parse_configured_or_exit(|query| {
        let path = query.word_of::<name!("config")>()?.to_os_str()?;
        file.get_or_insert_with(|| File::read(path.as_ref())).get(query.key())
    });

    let source = args.source::<name!("port")>();
    println!("port {}, from {:?}", args.get::<'p'>(), source.expect("it has a default"));
    println!("allow {:?}", args.get::<'a'>());
    println!("verbose {}", args.get::<'v'>());
}
