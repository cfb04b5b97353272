//! The source keeps to what `docs/architecture.md` says of it.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::root;

/// The code in a module's file or folder, without comments.
fn code(path: &Path) -> String {
    if path.is_dir() {
        return fs::read_dir(path).unwrap().map(|entry| code(&entry.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path.with_extension("rs")).unwrap();
    text.lines().filter(|line| !line.trim_start().starts_with("//")).collect()
}

#[test]
fn a_module_uses_only_those_above_it() {
    let page = fs::read_to_string(root().join("docs/architecture.md")).unwrap();
    let table = page.split("## ").find(|section| section.starts_with("Modules")).unwrap();
    let modules: Vec<_> =
        table.lines().filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect();
    assert!(modules.len() > 10, "{modules:?}");

    for (at, module) in modules.iter().enumerate() {
        let code = code(&root().join("src").join(module));
        for later in &modules[at + 1..] {
            let path = format!("crate::{}::", later.replace('/', "::"));
            assert!(!code.contains(&path), "`{module}` uses `{later}`");
        }
    }
}

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

#[test]
fn the_unsafe_code_is_in_ten_files_at_most() {
    assert!(files(&root().join("src/raw")).len() <= 10);
}

#[test]
fn no_two_types_share_a_name() {
    let mut homes = BTreeMap::<_, Vec<_>>::new();
    let is_library = |path: &PathBuf| !path.starts_with(root().join("src/macros"));
    for path in files(&root().join("src")).into_iter().filter(is_library) {
        for line in fs::read_to_string(&path).unwrap().lines() {
            let words = ["pub ", "pub(crate) ", "pub(super) ", "unsafe "];
            let item = words.into_iter().fold(line, str::trim_start_matches);
            if let Some(("struct" | "enum" | "trait" | "type", rest)) = item.split_once(' ') {
                let name: String =
                    rest.chars().take_while(|letter| letter.is_alphanumeric()).collect();
                homes.entry(name).or_default().push(path.clone());
            }
        }
    }
    assert!(homes.len() > 100);
    homes.retain(|_, paths| paths.len() > 1);
    assert!(homes.is_empty(), "{homes:#?}");
}
