//! Argument files that would never end are refused, and large honest ones are not.

use super::folder::Folder;

/// Files named 0 to `last`, each of which names the next `times` times.
fn chain(last: usize, times: usize) -> Folder {
    let link = |folder: Folder, at: usize| {
        folder.with(&at.to_string(), format!("@{} ", at + 1).repeat(times))
    };
    (0..last).fold(Folder::new(), link).with(&last.to_string(), "end")
}

#[test]
fn a_cycle_is_refused() {
    let folder = Folder::new().with("a", "@b").with("b", "x\n@a").with("c", "@./c");
    assert_eq!(
        folder.expand("a").unwrap_err(),
        "argument file 'a' (named in 'b', line 2): it includes itself"
    );
    assert_eq!(
        folder.expand("c").unwrap_err(),
        "argument file './c' (named in 'c', line 1): it includes itself"
    );
}

#[cfg(unix)]
#[test]
fn a_cycle_through_a_link_is_refused() {
    let folder = Folder::new().with("a", "@link");
    std::os::unix::fs::symlink("a", folder.0.join("link")).unwrap();
    assert_eq!(
        folder.expand("a").unwrap_err(),
        "argument file 'link' (named in 'a', line 1): it includes itself"
    );
}

#[test]
fn a_file_may_be_included_twice() {
    assert_eq!(chain(2, 2).expand("0").unwrap(), ["end"; 4]);
}

#[test]
fn files_nest_64_deep() {
    let folder = chain(64, 1);
    assert_eq!(folder.expand("1").unwrap(), ["end"]);
    assert_eq!(
        folder.expand("0").unwrap_err(),
        "argument file '64' (named in '63', line 1): files are nested more than 64 deep",
    );
}

#[test]
fn ten_thousand_files_are_read_and_no_more() {
    assert_eq!(chain(1, 9_999).expand("0").unwrap().len(), 9_999);
    for folder in [chain(1, 10_000), chain(40, 10)] {
        let error = folder.expand("0").unwrap_err();
        assert!(error.ends_with(": more than 10000 files are read in all"), "{error}");
    }
}

#[cfg(unix)]
#[test]
fn an_endless_file_is_refused() {
    assert_eq!(
        Folder::new().expand("/dev/zero").unwrap_err(),
        "argument file '/dev/zero': more than 64 MiB are read in all",
    );
}

#[test]
fn the_size_of_all_files_counts_together() {
    let folder = Folder::new().with("mib", "#".repeat(1 << 20));
    let folder = folder.with("a", "@mib\n".repeat(63)).with("b", "@mib\n".repeat(64));
    assert_eq!(folder.expand("a"), Ok(Vec::new()));
    assert_eq!(
        folder.expand("b").unwrap_err(),
        "argument file 'mib' (named in 'b', line 64): more than 64 MiB are read in all",
    );
}

#[test]
fn four_million_words_are_read_and_no_more() {
    let folder = Folder::new().with("a", "x ".repeat(4_000_000) + "\ny");
    assert_eq!(
        folder.expand("a").unwrap_err(),
        "argument file 'a', line 2: more than 4000000 words in all"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn too_many_words_are_refused_in_little_more_memory_than_their_text() {
    use super::run::{command, outcome};

    let folder = Folder::new().with("a", "x ".repeat(8 << 20));
    let (_, peak, error) = outcome(command("peak-memory").current_dir(&folder.0).arg("@a"));
    assert!(error.contains("more than 4000000 words"), "{error}");
    assert!(peak.trim().parse::<u32>().unwrap() < 40 << 10, "{peak} KiB for a file of 16 MiB");
}
