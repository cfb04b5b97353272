//! The `fd` example takes the command lines that `fd` takes, and means the same by them.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use super::sample::words;
use crate::support::program;

fn run(program: &Path, folder: &Path, words: &[&str]) -> Output {
    let mut command = Command::new(program);
    command.env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
    command.args(words).current_dir(folder).output().unwrap()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

#[track_caller]
fn check(line: &str, expected: &str) {
    let output = run(&program("examples/fd.rs"), Path::new("."), &words(line));
    let shown = text(&output.stdout) + text(&output.stderr).lines().next().unwrap_or("");
    assert_eq!(shown.lines().collect::<Vec<_>>().join(" "), expected, "{line}");
}

#[test]
fn prints_what_it_understood() {
    check("-x echo {} ; -H", "--hidden --exec echo {} ;");
    check("-x echo -H ; a -x true", "--exec echo -H ; --exec true ; -- a");
    check("-si -S -2ki -u --ignore", "--ignore-case --size=-2048b");
    check("-x echo ; -l", "error: '--list-details' cannot be used with '--exec'");
}

/// A tree in which most options change what is found.
fn tree() -> PathBuf {
    let top = Path::new(env!("CARGO_TARGET_TMPDIR")).join("fd-tree");
    let _ = fs::remove_dir_all(&top);
    for folder in [".git", "sub/deep", "bare"] {
        fs::create_dir_all(top.join(folder)).unwrap();
    }
    let large = "x".repeat(1010);
    for (file, contents) in [
        (".gitignore", "by-git.txt\n"),
        (".ignore", "by-file.txt\n"),
        ("rules", "*.md\n"),
        ("by-git.txt", "1"),
        ("by-file.txt", "1"),
        (".a.txt", "1"),
        ("A.txt", ""),
        ("-a.md", "1"),
        ("sub/a.md", &large),
        ("sub/by-git.txt", "1"),
        ("sub/deep/a.txt", "1"),
    ] {
        fs::write(top.join(file), contents).unwrap();
    }
    symlink("sub", top.join("link")).unwrap();
    top
}

/// Good and bad values for each option that takes one. The example looks no user up, so no name is here.
const VALUES: [(&str, &str); 9] = [
    ("-d --max-depth --maxdepth --min-depth --exact-depth", "1 2 +1 0x1 -1 "),
    ("-j --threads --max-results --batch-size --max-buffer-time", "0 2 -1 4294967296"),
    ("-t --type", "f d l x e s p file directory empty F b"),
    ("-S --size", "+1k -1k +1ki -1KiB 1b 1 1bi 1.5k -"),
    ("-c --color", "never always auto no"),
    ("-o --owner", "0 !0 :0 0:0:0 -0:0:"),
    ("--changed-within --changed-after --newer --changed-before --older", "1d -1d"),
    ("-E --exclude -e --extension --and --path-separator", "md *.md -a -- - "),
    ("--search-path --base-directory --ignore-file", "sub rules "),
];

/// Flags that take each other back or rule each other out, and commands.
const INTERPLAY: &str = "-H|--no-hidden|-I|--ignore|-u|-uu|--no-ignore-vcs|--ignore-vcs|-s|-i|-g|\
    --regex|-F|--literal|-a|--relative-path|-L|--no-follow|--dereference|-l|-0|-1|--max-results=2|-q|\
    --has-results|--mount|--xdev|--no-global-ignore-file|--batch-size=2|--strip-cwd-prefix|a|sub|--|\
    -x echo|-x echo {/} -H ;|-X echo -- ;|-xecho|--exec=echo|--exec-batch echo ;|-x ;|;";

/// The options come from the installed tool's help, so one that the example lacks shows.
fn lines(folder: &Path) -> Vec<Vec<String>> {
    let help = text(&run(Path::new("fdfind"), folder, &["--help"]).stdout);
    let parts = help.split(|letter: char| !letter.is_ascii_alphanumeric() && letter != '-');
    let longs: BTreeSet<_> =
        parts.filter(|part| part.starts_with("--") && part.len() > 2).collect();
    assert!(longs.len() > 50, "{longs:?}");

    let owned = |piece: &str| piece.split(' ').map(String::from).collect::<Vec<_>>();
    let interplay: Vec<_> = INTERPLAY.split('|').map(owned).collect();
    let mut pieces = interplay.clone();
    // Alone, `-x` and `-X` would run the next piece.
    let keys = ('a'..='z').chain('A'..='Z').chain('0'..='9').filter(|key| !"xX".contains(*key));
    pieces.extend(
        keys.flat_map(|key| [format!("-{key}"), format!("-p{key}1")]).map(|word| vec![word]),
    );
    let longs = longs.iter().filter(|long| !long.starts_with("--exec"));
    pieces.extend(longs.flat_map(|long| [long, &long[..long.len() - 1]]).map(owned));
    for (options, values) in VALUES {
        for (option, value) in options
            .split(' ')
            .flat_map(|option| values.split(' ').map(move |value| (option, value)))
        {
            pieces.extend([vec![format!("{option}={value}")], vec![option.into(), value.into()]]);
        }
    }

    let mut lines = pieces.clone();
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..300 {
        for (from, count) in [(&pieces, random.usize(2..4)), (&interplay, random.usize(2..6))] {
            lines.push((0..count).flat_map(|_| random.choice(from).unwrap().clone()).collect());
        }
    }
    lines
}

#[derive(Debug, PartialEq)]
enum Verdict {
    Refused,
    Help,
    /// The status, and the words that were printed, sorted.
    Found(Option<i32>, Vec<String>),
}

/// Threads decide the order of what is found, and so which results a limit leaves.
fn verdict(output: &Output, is_limited: bool) -> Verdict {
    let out = text(&output.stdout);
    if output.status.code() == Some(2) {
        return Verdict::Refused;
    } else if out.contains("Usage: fd") || out.ends_with(" 8.6.0\n") {
        return Verdict::Help;
    }
    let mut found: Vec<_> =
        out.replace('\0', " NUL ").split_whitespace().map(String::from).collect();
    found.sort();
    if is_limited {
        found.fill(String::new());
    }
    Verdict::Found(output.status.code(), found)
}

#[test]
#[ignore = "needs fd 8.6, as `fdfind`"]
fn finds_what_fd_finds_and_refuses_what_it_refuses() {
    let (folder, fd) = (tree(), Path::new("fdfind"));
    let version = text(&run(fd, &folder, &["--version"]).stdout);
    assert_eq!(version, "fdfind 8.6.0\n", "other versions have other rules");

    let (example, lines) = (program("examples/fd.rs"), lines(&folder));
    let (mut refused, mut differences) = (0, Vec::new());
    for line in &lines {
        let words: Vec<_> = line.iter().map(String::as_str).collect();
        let understood = run(&example, &folder, &words);
        let plain = text(&understood.stdout);
        let is_limited =
            plain.lines().any(|word| word == "-1" || word.starts_with("--max-results"));
        let theirs = verdict(&run(fd, &folder, &words), is_limited);
        let ours = match verdict(&understood, false) {
            Verdict::Found(..) => {
                let output = run(fd, &folder, &plain.lines().collect::<Vec<_>>());
                match verdict(&output, is_limited) {
                    Verdict::Refused => Verdict::Found(Some(2), Vec::new()),
                    found => found,
                }
            }
            stopped => stopped,
        };
        refused += usize::from(theirs == Verdict::Refused);
        if ours != theirs {
            differences.push(format!("{words:?} as {plain:?}: {ours:?}, but fd: {theirs:?}"));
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
