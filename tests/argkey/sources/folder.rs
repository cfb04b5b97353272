//! A folder of argument files for one test.

use std::path::{MAIN_SEPARATOR, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, process};

use argkey::{ErrorKind, FileFormat};

pub struct Folder(pub PathBuf);

impl Folder {
    pub fn new() -> Self {
        static MADE: AtomicUsize = AtomicUsize::new(0);

        let name = format!("files-{}-{}", process::id(), MADE.fetch_add(1, Ordering::Relaxed));
        let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn with(self, name: &str, bytes: impl AsRef<[u8]>) -> Self {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
        self
    }

    /// The words that a file expands to, or the message without this folder's path.
    pub fn expand(&self, name: &str) -> Result<Vec<String>, String> {
        self.expand_as(FileFormat::Plain, name).0
    }

    /// The same in any format, and the warnings.
    pub fn expand_as(
        &self,
        format: FileFormat,
        name: &str,
    ) -> (Result<Vec<String>, String>, Vec<String>) {
        let short = |text: &str| text.replace(&format!("{}{MAIN_SEPARATOR}", self.0.display()), "");
        let mut warnings = Vec::new();
        let word = format!("@{}", self.0.join(name).display());
        let words = match format.expand([word], |warning| warnings.push(short(warning))) {
            Ok(words) => Ok(words.into_iter().map(|word| word.into_string().unwrap()).collect()),
            Err(error) => {
                assert_eq!((error.kind(), error.index()), (ErrorKind::ArgumentFile, Some(0)));
                Err(short(&error.to_string()))
            }
        };
        (words, warnings)
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.0).unwrap();
    }
}

/// Checks the words of a file with these bytes.
#[track_caller]
pub fn reads(bytes: impl AsRef<[u8]>, words: &[&str]) {
    assert_eq!(Folder::new().with("a", bytes).expand("a").unwrap(), words);
}

/// Checks the message for a file with these bytes, from just after the file's name.
#[track_caller]
pub fn refuses(bytes: impl AsRef<[u8]>, message: &str) {
    let found = Folder::new().with("a", bytes).expand("a").unwrap_err();
    assert_eq!(found, format!("argument file 'a'{message}"));
}
