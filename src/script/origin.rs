//! Where a declaration comes from.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::string::{String, ToString};
use std::vec::Vec;
use std::{env, format, vec};

use super::declaration::{self, LARGEST_FILE, Marking, ScriptDeclaration};
use super::mistake::Mistake;
use crate::run::output::{self, Stream};
use crate::text::Drawn;

#[derive(Clone, Copy)]
pub enum DeclarationOrigin<'a> {
    File(&'a Path),
    Stdin,
    String(&'a OsStr),
    Variable(&'a OsStr),
}

/// Reads one byte more than is allowed, to tell a file that is too large.
fn bounded(input: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(16 << 10);
    input.take(LARGEST_FILE as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}

impl<'a> DeclarationOrigin<'a> {
    /// A file, or for `-` standard input.
    pub fn of(file: &'a Path) -> Self {
        if file == Path::new("-") { Self::Stdin } else { Self::File(file) }
    }

    fn bytes(self) -> Result<Vec<u8>, Mistake> {
        let unread = |error: io::Error, fix| Mistake::new(format!("cannot read it: {error}"), fix);
        match self {
            Self::File(path) => File::open(path).and_then(bounded).map_err(|error| {
                let is_option = path.as_os_str().as_encoded_bytes().starts_with(b"-");
                match is_option {
                    true => unread(error, "argkey's own options go before the language"),
                    false => unread(error, "pass the script's path before any 'cd'; for a script that is sourced or piped, use --string"),
                }
            }),
            Self::Stdin => bounded(io::stdin()).map_err(|error| unread(error, "pass a file")),
            Self::String(text) => Ok(text.as_encoded_bytes().into()),
            Self::Variable(name) => match env::var_os(name) {
                Some(text) => Ok(text.into_encoded_bytes()),
                None => Err(Mistake::new("it is not in the environment", "export it")),
            },
        }
    }

    /// Reads and checks the declaration.
    pub fn read(self) -> Result<ScriptDeclaration, Vec<Mistake>> {
        let marking = if let Self::File(_) = self { Marking::Required } else { Marking::Optional };
        declaration::read(&self.bytes().map_err(|mistake| vec![mistake])?, marking)
    }

    /// Writes mistakes in the declaration to standard error.
    pub fn report(self, mistakes: &[Mistake]) {
        let name: Vec<u8> = match self {
            Self::File(path) => path.as_os_str().as_encoded_bytes().into(),
            Self::Stdin => b"standard input".into(),
            Self::String(_) => b"--string".into(),
            Self::Variable(name) => [b"$", name.as_encoded_bytes()].concat(),
        };
        // If this fails, the status is left to tell.
        let _ = output::print(Stream::Error, &|pen| {
            mistakes.iter().for_each(|mistake| mistake.write(&name, pen));
        });
    }
}

/// What help calls the script in this file, unless its declaration names it.
pub fn script_name(file: &Path) -> String {
    match file.file_name().filter(|name| *name != "-") {
        Some(name) => Drawn::by(|pen| pen.escaped(name.as_encoded_bytes(), usize::MAX)).to_string(),
        None => "script".into(),
    }
}

/// The file that a shell would run for this word.
pub fn on_path(word: &Path) -> Option<PathBuf> {
    if word.components().count() > 1 {
        return Some(word.into());
    }
    let folders = env::var_os("PATH")?;
    env::split_paths(&folders).map(|folder| folder.join(word)).find(|path| is_runnable(path))
}

fn is_runnable(path: &Path) -> bool {
    path.metadata().is_ok_and(|metadata| {
        #[cfg(unix)]
        if std::os::unix::fs::MetadataExt::mode(&metadata) & 0o111 == 0 {
            return false;
        }
        metadata.is_file()
    })
}
