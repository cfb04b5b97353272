//! Longer help, what help leaves out, and a usage line of one's own.

use argkey::{Dialect, Hide, Short, command, name};

use super::tool::{Pace, report};

argkey::declare! {
    const fn find() {
        argkey::parser("find")
            .about("Finds files")
            .details("It starts here.\n\n- and goes down")
            .flag::<'H', name!("hidden")>("Hidden files too")
            .details("Those start with a dot.")
            .hidden_alias::<name!("dotted")>()
            .hidden_alias::<Short<'1'>>()
            .named::<'d', (), u8>("Depth")
            .default(3)
            .details("Counted from here.")
            .command(command::<name!("index")>("Build an index").details("From inside."))
            .hidden_alias::<name!("update")>()
            .command(command::<name!("prune")>("Drop old entries"))
            .details("From outside.")
    }

    const fn plot() {
        argkey::parser("plot")
            .usage("plot [OPTIONS] FILE\nplot --list")
            .details("After the usage.")
            .named::<'s', (), [u8; 2]>("Size")
            .value_names(&["W", "H"])
            .named::<'p', (), Pace>("Pace")
            .default(Pace::Slow)
            .env("PACE")
            .hide(Hide::Choices)
            .hide(Hide::Variable)
            .named::<'t', (), str>("Type")
            .hide(Hide::Default)
            .choices(&["dot", "bar"])
            .default_text("dot")
            .named::<'C', (), str>("Folder")
            .folder()
    }
}

const LONG: &str = "\
Finds files

It starts here.

- and goes down

Usage: find [OPTIONS] [COMMAND]

Commands:
  index  Build an index
  prune  Drop old entries
  help   Print help, for a command if one is named

Options:
  -H, --hidden
          Hidden files too

          Those start with a dot.

  -d <VALUE>
          Depth [default: 3]

          Counted from here.

  -h, --help
          Print help (a summary with '-h')
";

#[test]
fn a_name_asks_for_the_details_and_a_key_does_not() {
    for line in ["--help", "help", "-H --help"] {
        assert_eq!(report!(find(), line), LONG);
    }
    assert_eq!(find().help().to_string(), LONG);
    let brief = report!(find(), "-h");
    assert!(brief.starts_with("Finds files\n\nUsage:"), "{brief}");
    let options =
        "  -d <VALUE>    Depth [default: 3]\n  -h, --help    Print help (more with '--help')\n";
    assert!(brief.ends_with(options), "{brief}");
    assert_eq!(report!(find(), "-Hh"), brief);
}

#[test]
fn each_dialect_has_both_pages() {
    for (dialect, brief, long) in [
        (Dialect::GNU, "-h", "--he"),
        (Dialect::SINGLE_DASH, "-h", "-help"),
        (Dialect::WINDOWS, "/?", "/HELP"),
    ] {
        let has_details = |line| report!(find().dialect(dialect), line).contains("a dot");
        assert!(!has_details(brief) && has_details(long), "{long}");
    }
    assert!(report!(find().dialect(Dialect::DEFAULT.long_prefixes(&[])), "-h").contains("a dot"));
}

#[test]
fn a_subcommand_has_details_from_either_side() {
    assert!(report!(find(), "help index").starts_with("Build an index\n\nFrom inside.\n\nUsage:"));
    assert!(report!(find(), "prune --help").starts_with("Drop old entries\n\nFrom outside.\n\n"));
    assert!(!report!(find(), "prune -h").contains("From"));
}

#[test]
fn an_inline_chain_takes_details_first_too() {
    let cli = argkey::parser("t").details("Long.").flag::<'a', ()>("All");
    assert!(cli.help().to_string().starts_with("Long.\n\nUsage: t [OPTIONS]\n"));
    assert!(cli.parse(&["-a"]).unwrap().get::<'a'>());
}

#[test]
fn a_hidden_alias_works_and_is_in_no_text() {
    for word in ["--dotted", "-1"] {
        assert!(find().parse(&[word]).unwrap().get::<'H'>());
    }
    assert_eq!(find().parse(&["update"]).unwrap().command_name(), Some("index"));
    assert!(!report!(find(), "--dottd").contains("dotted"));
    assert!(!report!(find(), "updte").contains("update"));
    let ambiguous = find().dialect(Dialect::GNU).flag::<'_', name!("dry")>("");
    assert!(!report!(ambiguous, "--d").contains("dotted"));
    for typed in ["--dot", "upd"] {
        find().complete(typed.as_bytes(), |candidate| panic!("{candidate} is offered"));
    }
}

#[test]
fn a_usage_of_ones_own_names_for_words_and_notes_left_out() {
    let expected = "\
After the usage.

Usage: plot [OPTIONS] FILE
       plot --list

Options:
  -s <W> <H>  Size
  -p <VALUE>  Pace [default: slow]
  -t <VALUE>  Type [possible values: dot, bar]
  -C <VALUE>  Folder
  -h, --help  Print help (a summary with '-h')
";
    assert_eq!(plot().help().to_string(), expected);
    assert!(report!(plot(), "-x").contains("\nUsage: plot [OPTIONS] FILE\n       plot --list\n"));
    assert!(report!(plot(), "-p x").contains("expected one of slow, fast"));
}

#[test]
#[cfg(feature = "manual")]
fn the_manual_has_the_details_and_the_usage() {
    let reference = find().markdown_reference().to_string();
    for text in
        ["Finds files\n\nIt starts here.", "(default: 3)\n\n  Counted from", "From outside."]
    {
        assert!(reference.contains(text), "{reference}");
    }
    let (page, reference) =
        (plot().manual_page().to_string(), plot().markdown_reference().to_string());
    assert!(page.contains("\"SYNOPSIS\"\nplot [OPTIONS] FILE\n.br\nplot \\-\\-list\n"), "{page}");
    assert!(reference.contains("```text\nplot [OPTIONS] FILE\nplot --list\n```"), "{reference}");
    assert!(!reference.contains("PACE") && !reference.contains("fast"));
}
