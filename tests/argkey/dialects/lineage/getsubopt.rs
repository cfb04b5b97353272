//! getsubopt: sub-options, split at commas, spaces or tabs.

use argkey::{Error, name};

use super::check;

fn mount<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let list = argkey::suboptions::<'b', ()>("Settings")
        .flag::<'_', name!("one")>("A switch")
        .named::<'_', name!("two"), u32>("A number");
    let list = argkey::parser("mount").suboptions(list).required().parse(words)?.get::<'b'>();
    Ok(format!("{} {:?}", list.get_by::<name!("one")>(), list.get_by::<name!("two")>()))
}

#[test]
fn lines() {
    for line in ["-b one,two=5", "-b 'one two=5'", "-b 'two=5\tone'"] {
        check(mount, line, "true Some(5)");
    }
    check(
        mount,
        "-b one,three",
        "error: unknown sub-option 'three' for '-b': expected one of one, two",
    );
    check(mount, "-b one,two", "error: sub-option 'two' needs a value");
}
