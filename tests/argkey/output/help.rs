//! The text of help.

use argkey::{Dialect, ErrorKind, Prefix, command, name};

use super::tool::{pack, report, tag, vc};

#[test]
fn every_kind_of_parameter() {
    let expected = "\
Packs files into an archive, which takes a sentence that is too long for one
line to say.

  An indented line

Usage: pack [OPTIONS] [FILE]...

Arguments:
  [FILE]...  What to pack

Options:
  -a, --archive            Keep owners
  -v...                    Say more
      --[no-]color         Use colour [aliases: --colour]
  -l, --level <LEVEL>      Effort [default: 6] [from 1 to 9] [env: PACK_LEVEL]
  -k, --key <KEY>          Sign with this
  -t, --type[=<TYPE>]      Format [without a value: tar]
                           [possible values: tar, zip]
  -p, --pace <PACE>        How careful
                           - slow: Checks every byte, and takes long enough for
                             this line to wrap
                           - fast
      --span <N> <N>       First and last
  -I, --include=<INCLUDE>  Folder [repeatable]
  -x <VALUE>               Skip [default: logs] [possible values: logs, locks]
                           [separated by ',']
  -D <KEY=VALUE>           Label
  -o <OPTIONS>             Settings
        sync               Write through
        pace=<PACE>        Pace [possible values: low, high]
  -h, --help               Print help
  -V, --version            Print version

Old:
  -z, --zip   Zip it [deprecated: use --type=zip]
  -s, --sign  Sign it

Environment:
  PACK_HOME  Where settings are

See the manual.
";
    assert_eq!(pack().help().to_string(), expected);
    assert_eq!(report!(pack(), "-ah"), expected);
    assert_eq!(report!(pack(), "--version"), "pack 1.2\n");
}

#[test]
fn subcommands_are_listed() {
    let expected = "\
Usage: vc [OPTIONS] <COMMAND>

Commands:
  push   Send changes [aliases: up]
  stash  Put aside
  pull   Fetch changes [deprecated]
  help   Print help, for a command if one is named

Options:
  -q, --quiet  Say less
      --bare   No working copy
  -h, --help   Print help
";
    assert_eq!(report!(vc(), "-h"), expected);
    assert_eq!(report!(vc(), "help"), expected);
}

#[test]
fn a_subcommand_has_its_own_page() {
    let expected = "\
Send changes
and say more here

Usage: vc push [OPTIONS] --remote <REMOTE> <--all|--tags>

Options:
  -r, --remote <REMOTE>  Where to [env: VC_REMOTE]
      --all              Every branch
      --tags             Every tag
  -h, --help             Print help

Global options:
  -q, --quiet  Say less

Think first.
";
    for line in ["push -h", "help push", "up --help", "help up"] {
        assert_eq!(report!(vc(), line), expected);
    }
}

#[test]
fn a_global_option_shows_only_the_keys_that_reach_it() {
    let expected = "\
Forget one

Usage: vc stash drop [OPTIONS] <WHICH>

Arguments:
  <WHICH>  Which one [possible values: first, last]

Options:
  -q, --quick  Do not ask
  -h, --help   Print help

Global options:
  --quiet  Say less
";
    assert_eq!(report!(vc(), "help stash drop"), expected);
}

#[test]
fn a_console_has_no_name_and_no_help_option() {
    let cli = argkey::console().command(command::<name!("reset")>("Restart")).default_command();
    let expected = "\
Usage: [COMMAND]

Commands:
  reset  Restart [default]
  help   Print help, for a command if one is named
";
    assert_eq!(report!(cli, "help"), expected);
    assert!(report!(cli, "rest").ends_with("try 'help'.\n"));
}

#[test]
fn lists_of_words_and_a_long_label() {
    let cli = argkey::parser("run")
        .no_help()
        .named::<'g', (), str>("Groups")
        .many()
        .greedy()
        .named::<'_', name!("a-name-so-long-that-it-fills-the-column"), str>("Spaced")
        .value_name("X")
        .default("a b")
        .positional::<'c', name!("program"), str>("What to run")
        .required()
        .positional::<'a', name!("word"), str>("Its words")
        .many()
        .trailing();
    let expected = "\
Usage: run [OPTIONS] <PROGRAM> [WORD]...

Arguments:
  <PROGRAM>  What to run
  [WORD]...  Its words

Options:
  -g <VALUE>...  Groups
      --a-name-so-long-that-it-fills-the-column <X>
                 Spaced [default: \"a b\"]
";
    assert_eq!(cli.help().to_string(), expected);
}

#[track_caller]
fn check(dialect: Dialect, options: &[&str]) {
    let help = tag().dialect(dialect).help().to_string();
    assert_eq!(help, format!("Usage: tag [OPTIONS]\n\nOptions:\n  {}\n", options.join("\n  ")));
}

#[test]
fn dialects_spell_their_own_way() {
    for dialect in [Dialect::DEFAULT, Dialect::GNU, Dialect::POSIX] {
        check(
            dialect,
            &[
                "-p, --print <PRINT>  Field",
                "    --preview        Change nothing",
                "-a                   All",
                "-h, --help           Print help",
            ],
        );
    }
    check(
        Dialect::WINDOWS,
        &[
            "/p, /print:<PRINT>  Field",
            "    /preview        Change nothing",
            "/a                  All",
            "/?, /help           Print help",
        ],
    );
    check(
        Dialect::SINGLE_DASH,
        &[
            "-p, -print <PRINT>  Field",
            "    -preview        Change nothing",
            "-a                  All",
            "-h, -help           Print help",
        ],
    );
    check(
        Dialect::DEFAULT.long_prefixes(&[Prefix::None]),
        &[
            "-p, print=<PRINT>  Field",
            "    preview        Change nothing",
            "-a                 All",
            "-h, help           Print help",
        ],
    );
}

#[test]
fn an_option_that_the_dialect_cannot_spell_is_left_out() {
    check(
        Dialect::DEFAULT.long_prefixes(&[]),
        &["-p <PRINT>  Field", "-a          All", "-h          Print help"],
    );
}

#[test]
fn sorted() {
    let first_words = |help: String| {
        let entries = help.lines().filter(|line| line.starts_with(' '));
        entries.filter_map(|line| line.split_whitespace().next()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        first_words(vc().sorted_help().help().to_string()),
        "pull push stash help --bare -q, -h,"
    );
    assert_eq!(first_words(tag().sorted_help().help().to_string()), "-a -p, --preview -h,");
}

#[test]
fn replaced() {
    assert_eq!(report!(tag().help_text("tag  [-a]"), "-h"), "tag  [-a]\n");
    let cli = vc().help_text("Mine\n");
    assert_eq!(report!(cli, "help"), "Mine\n");
    assert_eq!(report!(cli, "push -h"), report!(vc(), "push -h"));
}

#[test]
fn turned_off() {
    assert_eq!(
        report!(tag().no_help(), "-h"),
        "error: unknown option '-h'\n\nUsage: tag [OPTIONS]\n"
    );
    assert_eq!(vc().no_help().parse(&["help"]).unwrap_err().kind(), ErrorKind::UnknownCommand);
    let own = tag().no_help().flag::<'?', ()>("Explain").shows_help();
    assert!(report!(own, "-?").ends_with("  -?                   Explain\n"));
    assert!(report!(own, "-h").ends_with("try '-?'.\n"));
}

#[test]
fn accented_letters_take_one_column() {
    let cli = argkey::parser("demo").flag::<'g', name!("größe")>("Größe");
    assert!(cli.help().to_string().ends_with("  -g, --größe  Größe\n  -h, --help   Print help\n"));
}
