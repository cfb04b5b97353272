//! The source keeps to the order of modules that `docs/architecture.md` gives.

use std::fs;
use std::path::Path;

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
