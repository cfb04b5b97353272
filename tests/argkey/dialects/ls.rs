//! The `ls` example takes the command lines that GNU `ls` takes.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use super::sample::words;
use crate::support::program;

/// Runs in an empty folder and the POSIX locale.
fn run(program: &Path, words: &[&str]) -> Output {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ls-empty");
    fs::create_dir_all(&folder).unwrap();
    let mut command = Command::new(program);
    command
        .args(words)
        .current_dir(folder)
        .env_clear()
        .envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
    command.output().unwrap()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

#[track_caller]
fn check(line: &str, expected: &str) {
    let output = run(&program("examples/ls.rs"), &words(line));
    let shown = text(&output.stdout) + text(&output.stderr).lines().next().unwrap_or("");
    assert_eq!(shown.lines().collect::<Vec<_>>().join("; "), expected, "{line}");
}

#[test]
fn prints_what_it_understood() {
    check(
        "-aS src --col=n -w010",
        r#"dot files: All; sort: Size; color: Never; width: Columns(8); file: "src""#,
    );
    check("-h --block-size=2KB -t --sort v", "sort: Version; block size: Bytes(2000)");
    check("-s --color -f", "dot files: All; sort: None");
    check("--time=c", "error: invalid value 'c' for '--time': expected one of atime, ctime, birth");
}

#[test]
fn order_decides_the_format() {
    check("-l1", "format: Long");
    check("-lC1", "format: SingleColumn");
    check("-p --classify=never", "indicators: Slash");
    check("-p --classify", "indicators: Classify");
}

#[derive(Debug, PartialEq)]
enum Verdict {
    Accepted { files: usize },
    Help,
    Version,
    Refused,
}

fn ours(example: &Path, words: &[&str]) -> Verdict {
    let output = run(example, words);
    let out = text(&output.stdout);
    match output.status.code() {
        Some(2) => Verdict::Refused,
        Some(0) if out.contains("Usage: ls") => Verdict::Help,
        Some(0) if out == "ls 9.1\n" => Verdict::Version,
        Some(0) => Verdict::Accepted {
            files: out.lines().filter(|line| line.starts_with("file: ")).count(),
        },
        _ => panic!("{words:?}: {output:?}"),
    }
}

/// No file exists, so `ls` complains once of each. Any other complaint is a refusal.
fn theirs(words: &[&str]) -> Verdict {
    let output = run(Path::new("ls"), words);
    let (out, errors) = (text(&output.stdout), text(&output.stderr));
    if !errors.lines().all(|line| line.starts_with("ls: cannot access ")) {
        Verdict::Refused
    } else if out.starts_with("Usage: ls") {
        Verdict::Help
    } else if out.starts_with("ls (GNU") {
        Verdict::Version
    } else {
        Verdict::Accepted { files: errors.lines().count() }
    }
}

const WHEN: &str = "always yes force never no none auto tty if-tty a n al x";
const COLUMNS: &str = "0 80 010 08 0x1F 0x 0b1 +5 -1 1K 9223372036854775807 9223372036854775808 \
    9999999999999999999999999999999999999999";

/// Good and bad values for each option that takes one.
const VALUES: [(&str, &str); 14] = [
    ("--color", WHEN),
    ("--classify", WHEN),
    ("--hyperlink", WHEN),
    ("--width", COLUMNS),
    ("--tabsize", COLUMNS),
    ("--hide", "*.o -l"),
    ("--ignore", "*.o --"),
    ("--format", "long verbose commas across horizontal vertical single-column l ver verb LONG"),
    ("--sort", "none time size extension version width s sizes"),
    ("--time", "atime access use ctime status birth creation a c cr"),
    ("--indicator-style", "none slash file-type classify f x"),
    ("--time-style", "full-iso long-iso iso locale posix-iso posix-x l lon x +%F +a\nb +a\nb\nc"),
    (
        "--quoting-style",
        "literal shell shell-always shell-escape shell-escape-always c c-maybe escape locale clocale sh shell-e c- l",
    ),
    (
        "--block-size",
        "0 1 512 K k 4MB 1GiB KD Ki 1t 1p 15E 16E 1Z 0K B 1b '1 ' ''1 h si 0x1E 08 +1 +K -1 é",
    ),
];

/// Options whose order decides whether a line is refused.
const INTERPLAY: &str = "-l -g -o -n -1 -C -m -x -f -D --zero --hyperlink --hyperlink=auto \
    --full-time --format=long --format=single-column --time-style=x --time-style=iso";

/// The options come from the installed tool's help, so one that the example lacks shows.
fn lines() -> Vec<Vec<String>> {
    let help = text(&run(Path::new("ls"), &["--help"]).stdout);
    let parts = help.split(|letter: char| !letter.is_ascii_lowercase() && letter != '-');
    let longs: BTreeSet<_> =
        parts.filter(|part| part.starts_with("--") && part.len() > 2).collect();
    assert_eq!(longs.len(), 44, "{longs:?}");

    let mut pieces: Vec<Vec<String>> = Vec::new();
    for key in ('a'..='z').chain('A'..='Z').chain('0'..='9') {
        pieces.extend(
            [format!("-{key}"), format!("-{key}1"), format!("-i{key}"), format!("-{key}=1")]
                .map(|word| vec![word]),
        );
    }
    let prefixes: BTreeSet<_> =
        longs.iter().flat_map(|long| (2..=long.len()).map(|end| &long[..end])).collect();
    pieces.extend(prefixes.iter().map(|prefix| vec![prefix.to_string()]));
    pieces
        .extend(longs.iter().flat_map(|long| [vec![format!("{long}=")], vec![format!("{long}x")]]));
    pieces.extend(
        ["-", "", "--dot-files=all", "--follow=always", "--no-all"].map(|word| vec![word.into()]),
    );
    for (option, values) in VALUES {
        for value in values.split(' ') {
            pieces.extend([vec![format!("{option}={value}")], vec![option.into(), value.into()]]);
        }
    }

    let mut lines = pieces.clone();
    lines.extend(pieces.iter().map(|piece| [&["-l".into()], &piece[..], &["1".into()]].concat()));
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..600 {
        let count = random.usize(2..5);
        lines.push((0..count).flat_map(|_| random.choice(&pieces).unwrap().clone()).collect());
        lines.push(
            (0..=count + 2).map(|_| random.choice(words(INTERPLAY)).unwrap().into()).collect(),
        );
    }
    lines
}

#[test]
#[ignore = "needs GNU ls 9.1"]
fn accepts_and_refuses_what_gnu_ls_does() {
    let version = text(&run(Path::new("ls"), &["--version"]).stdout);
    assert_eq!(
        version.lines().next(),
        Some("ls (GNU coreutils) 9.1"),
        "other versions have other rules"
    );

    let (example, lines) = (program("examples/ls.rs"), lines());
    let (mut refused, mut differences) = (0, Vec::new());
    for line in &lines {
        let words: Vec<_> = line.iter().map(String::as_str).collect();
        let (ours, theirs) = (ours(&example, &words), theirs(&words));
        refused += usize::from(theirs == Verdict::Refused);
        if ours != theirs {
            differences.push(format!("{words:?}: {ours:?}, but ls: {theirs:?}"));
        }
    }
    let (count, total) = (differences.len(), lines.len());
    assert!(
        count == 0,
        "{count} of {total} lines differ:\n{}",
        differences[..count.min(30)].join("\n")
    );
    assert!(
        (total / 4..total * 3 / 4).contains(&refused),
        "lopsided: {refused} of {total} refused"
    );
}
