//! The default format gives the same words for good.
//!
//! `stored/words.json` has the words that the first release gave for each file. Add files, but never
//! change a file or its words.

use std::collections::BTreeMap;
use std::fs;

use crate::support::root;

#[test]
fn stored_files_give_the_words_that_they_always_have() {
    let folder = root().join("tests/argkey/sources/stored");
    let pinned: BTreeMap<String, Vec<String>> =
        serde_json::from_str(include_str!("stored/words.json")).unwrap();
    let mut found = BTreeMap::new();
    for entry in fs::read_dir(&folder).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        if name.ends_with(".txt") {
            let words =
                argkey::expand_argument_files([format!("@{}", folder.join(&name).display())]);
            let words = words.unwrap().into_iter().map(|word| word.into_string().unwrap());
            found.insert(name, words.collect());
        }
    }
    assert_eq!(found, pinned);
}
