//! Building programs the way a user would: in a crate of their own that depends on this one.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

/// The top of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The features that the tests were built with, which the programs get too.
const FEATURES: [(&str, bool); 3] = [
    ("terminal", cfg!(feature = "terminal")),
    ("completions", cfg!(feature = "completions")),
    ("manual", cfg!(feature = "manual")),
];

/// A generated crate. All of them share one target folder, so dependencies are built once.
pub struct Scratch {
    folder: PathBuf,
}

impl Scratch {
    /// A crate with a program for each source file, named after it.
    pub fn new(name: &str, sources: &[PathBuf]) -> Self {
        let features: Vec<_> =
            FEATURES.iter().filter(|(_, on)| *on).map(|(name, _)| name).collect();
        let mut manifest = format!(
            "[package]\nname = \"scratch-{name}\"\nedition = \"2024\"\n[workspace]\n\
             [dependencies]\nargkey = {{ path = {:?}, features = {features:?} }}\n",
            root(),
        );
        for source in sources {
            manifest +=
                &format!("[[bin]]\nname = {:?}\npath = {source:?}\n", source.file_stem().unwrap());
        }
        let folder = Self::top().join(name);
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self { folder }
    }

    /// Builds examples that need the package's dev-dependencies, and returns their folder.
    pub fn examples(names: &[&str]) -> PathBuf {
        let sources = names.iter().map(|name| root().join(format!("examples/{name}.rs")));
        let scratch = Self::new("examples", &sources.collect::<Vec<_>>());
        let own = fs::read_to_string(root().join("Cargo.toml")).unwrap();
        let needed = own
            .lines()
            .filter(|line| ["tokio =", "toml ="].iter().any(|name| line.starts_with(name)));
        let section = format!("[dependencies]\n{}\n", needed.collect::<Vec<_>>().join("\n"));
        let manifest = scratch.folder.join("Cargo.toml");
        let text = fs::read_to_string(&manifest).unwrap().replace("[dependencies]\n", &section);
        fs::write(manifest, text).unwrap();
        let output = scratch.cargo("build").output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        Self::top().join("target/debug")
    }

    /// The program with this name, in the folder of a profile.
    pub fn built(folder: &str, name: &str) -> PathBuf {
        let path = Self::top().join("target").join(folder).join(name);
        path.with_extension(std::env::consts::EXE_EXTENSION)
    }

    fn top() -> PathBuf {
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("scratch")
    }

    /// `cargo SUBCOMMAND` in this crate.
    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([subcommand, "--offline", "--quiet"]).current_dir(&self.folder);
        cargo.env("CARGO_TARGET_DIR", Self::top().join("target"));
        // Each is built once and never debugged, and there are many.
        cargo.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false");
        cargo
    }
}

/// Builds the program in this source file, given from the top of the checkout, and returns its path.
pub fn program(source: &str) -> PathBuf {
    static BUILT: Mutex<Vec<String>> = Mutex::new(Vec::new());

    let name = Path::new(source).file_stem().unwrap().to_str().unwrap();
    let mut built = BUILT.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
    if !built.iter().any(|done| done == source) {
        let output = Scratch::new(name, &[root().join(source)]).cargo("build").output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        built.push(source.to_owned());
    }
    Scratch::built("debug", name)
}
