//! Seeded properties that hold Tab, help and tips to the parser and to each other.

use argkey::{Dialect, ErrorKind};
use fastrand::Rng;

use super::tool::{disk, pack, vc};

/// A parser without its type.
struct Subject {
    /// The kind of the error and its report, unless the words are accepted.
    refusal: fn(&[String]) -> Option<(ErrorKind, String)>,
    offers: fn(&str) -> Vec<String>,
    /// Every option and subcommand that is not hidden, with a value if it needs one.
    spellings: &'static str,
}

macro_rules! subject {
    ($cli:expr, $spellings:expr) => {
        Subject {
            refusal: |words| {
                let error = $cli.parse(words).err()?;
                Some((error.kind(), $cli.report(&error).to_string()))
            },
            offers: |line| {
                let mut found = Vec::new();
                $cli.complete(line.as_bytes(), |candidate| found.push(candidate.to_string()));
                found
            },
            spellings: $spellings,
        }
    };
}

const DISK: &str = "-r,--read,-w,--write,--modify,--erase,--trim,--no-trim,--pad,-s true,--sync true,\
    --flush true,-o rw,list,check,verify,-u bytes,--unit octets,--wide,-a,--all,--version";

const SUBJECTS: [Subject; 4] = [
    subject!(disk(), DISK),
    subject!(disk().sorted_help().dialect(Dialect::GNU), DISK),
    subject!(
        pack(),
        "-a,--archive,-v,--color,--no-color,--colour,--no-colour,--level 1,-k 1,--key 1,-t,--type,\
         --pace slow,--span 1 1,-x logs,-D a=b,-o sync,-z,--zip,--sign,--version"
    ),
    subject!(vc(), "-q,--quiet,--bare,push,up,stash,drop,pull,--remote 1,--all,--tags,--quick"),
];

impl Subject {
    fn kind(&self, words: &[String]) -> Option<ErrorKind> {
        (self.refusal)(words).map(|(kind, _)| kind)
    }

    fn offers_after(&self, words: &[String], typed: &str) -> Vec<String> {
        (self.offers)(&format!("{} {typed}", words.join(" ")))
    }

    /// Shows `visit` each line on the way of somebody who only ever takes what Tab offers.
    fn walk(&self, random: &mut Rng, visit: &mut dyn FnMut(&[String])) {
        let mut words = Vec::new();
        for _ in 0..6 {
            let typed = random.choice(["", "", "-", "--", "--s", "--m", "v"]).unwrap();
            let Some(mut word) = random.choice(self.offers_after(&words, typed)) else { continue };
            if word.ends_with('=') {
                word = random.choice(self.offers_after(&words, &word)).unwrap_or(word + "1");
            }
            words.push(word);
            while self.kind(&words) == Some(ErrorKind::MissingValue) {
                let free = if words.last().unwrap() == "-D" { "a=b" } else { "1" };
                let offered = self.offers_after(&words, "");
                let value = random.choice(offered).unwrap_or(free.into());
                words.push(value.replace("pace=", "pace=low"));
            }
            visit(&words);
        }
    }

    /// Whole spellings, some of them mistyped or out of place.
    fn jumble(&self, random: &mut Rng) -> Vec<String> {
        let extra =
            ["--", "help", "secre", "--secre", "--secret-fil", "-o secret-mod", "boot", "-h"];
        let pieces: Vec<_> = self.spellings.split(',').chain(extra).collect();
        let mut words = Vec::new();
        for _ in 0..random.usize(..5) {
            words.extend(random.choice(&pieces).unwrap().split(' ').map(String::from));
            let last = words.last_mut().unwrap();
            if random.u8(..5) == 0 {
                last.remove(random.usize(..last.len()));
            }
        }
        words
    }
}

/// Whether more words could still make the line a good one.
fn may_go_on(kind: Option<ErrorKind>) -> bool {
    use ErrorKind::{Help, MissingCommand, MissingDependency, MissingRequired, Version};
    matches!(
        kind,
        None | Some(Help | Version | MissingCommand | MissingDependency | MissingRequired)
    )
}

#[test]
fn whatever_tab_offers_parses() {
    let (mut random, mut lines) = (Rng::with_seed(1), 0);
    for subject in SUBJECTS.iter().cycle().take(600) {
        subject.walk(&mut random, &mut |words| {
            assert!(may_go_on(subject.kind(words)), "{words:?}: {:?}", (subject.refusal)(words));
            lines += 1;
        });
    }
    assert!(lines > 1500, "{lines}");
}

#[test]
fn whatever_parses_is_offered_and_is_in_help() {
    let (mut random, mut checked) = (Rng::with_seed(2), 0);
    for subject in SUBJECTS.iter().cycle().take(200) {
        subject.walk(&mut random, &mut |words| {
            let with = |more: &str| [words, &shlex::split(more).unwrap()].concat();
            if subject.kind(words).is_some() {
                return;
            }
            let help = (subject.refusal)(&with("--help")).unwrap().1;
            let listed: Vec<_> = help.split([' ', ',', '[', ']', '=', '.', '\n']).collect();
            for spelling in subject.spellings.split(',') {
                if !matches!(subject.kind(&with(spelling)), None | Some(ErrorKind::Version)) {
                    continue;
                }
                let key = spelling.split(' ').next().unwrap();
                let offers = subject.offers_after(words, key);
                assert!(offers.iter().any(|offer| offer == key), "{words:?} {key}: {offers:?}");
                // Help writes `--[no-]color` for two spellings.
                let name = key.trim_start_matches("--").trim_start_matches("no-");
                let is_listed =
                    [key, name, &format!("--{name}")].iter().any(|it| listed.contains(it));
                assert!(is_listed, "{words:?} {key}:\n{help}");
                checked += 1;
            }
        });
    }
    assert!(checked > 1500, "{checked}");
}

#[test]
fn a_hidden_parameter_appears_in_no_text() {
    let mut random = Rng::with_seed(3);
    for subject in SUBJECTS.iter().cycle().take(4000) {
        let words = subject.jumble(&mut random);
        let mut text = (subject.refusal)(&words).map(|(_, report)| report).unwrap_or_default();
        for typed in ["", "-", "--s", "s"] {
            text.extend(subject.offers_after(&words, typed));
        }
        // What the user typed may be shown, and an abbreviation makes the name theirs.
        if !words.iter().any(|word| word.contains("secret")) {
            text = text.replace(
                "'--secret-fill'",
                if words.concat().contains("--secr") { "" } else { "secret" },
            );
            assert!(!text.to_lowercase().contains("secret"), "{words:?}:\n{text}");
        }
    }
    #[cfg(feature = "manual")]
    assert!(!disk().manual_page().to_string().to_lowercase().contains("secret"));
}

#[test]
fn a_tip_never_repeats_the_typed_word() {
    let (mut random, mut tips) = (Rng::with_seed(4), 0);
    for subject in SUBJECTS.iter().cycle().take(4000) {
        let words = subject.jumble(&mut random);
        let Some((_, report)) = (subject.refusal)(&words) else { continue };
        if let Some((message, tip)) = report.split_once("tip: did you mean ") {
            assert_ne!(message.split('\'').nth(1), tip.split('\'').nth(1), "{words:?}");
            tips += 1;
        }
    }
    assert!(tips > 200, "{tips}");
}
