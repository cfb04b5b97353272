//! The formats `Gcc` and `Lines` beside the tools that they are named for, on generated files.

use std::process::Command;

use argkey::FileFormat;

use super::folder::Folder;

/// A folder with files named 0, 1, …, each a random run of these pieces.
fn generated(count: usize, pieces: &[&str]) -> Folder {
    let mut rng = fastrand::Rng::with_seed(1);
    (0..count).fold(Folder::new(), |folder, at| {
        let text: String = (0..rng.usize(..40)).map(|_| *rng.choice(pieces).unwrap()).collect();
        folder.with(&at.to_string(), text)
    })
}

#[test]
#[ignore = "needs gcc 12"]
fn gcc_finds_the_same_words() {
    // No word is an option or names a file, so gcc gives each back in an error.
    let pieces = [
        "a", "n", "é", "#", "(", " ", " ", "\t", "\x0b", "\x0c", "\n", "\r\n", "\r", "\\", "\\",
        "\"", "'",
    ];
    let folder = generated(500, &pieces);
    for name in (0..500).map(|at| at.to_string()) {
        let mut gcc = Command::new("gcc");
        gcc.args(["-c", &format!("@{name}"), "last"]).env("LC_ALL", "C");
        let printed = gcc.current_dir(&folder.0).output().unwrap().stderr;
        let printed = String::from_utf8(printed).unwrap();
        let errors = printed.split("gcc: error: ").skip(1);
        let theirs: Vec<_> = errors
            .map(|error| error.split_once(": linker input file not found").expect(&printed).0)
            .collect();

        let mut ours = folder.expand_as(FileFormat::Gcc, &name).0.unwrap();
        ours.push("last".into());
        // gcc indents the rest of its message after a name that ends a line.
        ours.iter_mut().filter(|word| word.ends_with('\n')).for_each(|word| word.push_str("   "));
        assert_eq!(ours, theirs, "{:?}", std::fs::read_to_string(folder.0.join(name)));
    }
}

#[test]
#[ignore = "needs python3"]
fn argparse_finds_the_same_words() {
    const SCRIPT: &str = "import argparse, json
parser = argparse.ArgumentParser(fromfile_prefix_chars='@', prefix_chars='+', add_help=False)
print(json.dumps([parser.parse_known_args([f'@{at}'])[1] for at in range(2000)]))";

    let pieces = [
        "a",
        "é",
        "-a",
        "=",
        "#",
        " ",
        "\t",
        "\n",
        "\n",
        "\r\n",
        "\r",
        "\\",
        "\"",
        "'",
        "\n@inner\n",
    ];
    let folder = generated(2000, &pieces).with("inner", "one two\n\nthree");
    let mut python = Command::new("python3");
    let output = python.args(["-Xutf8", "-c", SCRIPT]).current_dir(&folder.0).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let theirs: Vec<Vec<String>> = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(theirs.len(), 2000);
    for (at, theirs) in theirs.into_iter().enumerate() {
        assert_eq!(folder.expand_as(FileFormat::Lines, &at.to_string()).0, Ok(theirs), "file {at}");
    }
}
