//! What the usage shows, and where the lines of help end.

use argkey::{Dialect, name};

use super::tool::{disk, report};

fn usage(help: impl ToString) -> String {
    help.to_string().split("\n\n").next().unwrap().to_owned()
}

#[test]
fn a_set_stands_in_the_place_of_its_bare_word() {
    let cli = argkey::parser("t")
        .positional::<'_', name!("store"), str>("")
        .required()
        .flag::<'_', name!("all")>("")
        .positional::<'_', name!("item"), str>("");
    let one = cli.exactly_one_of::<(name!("all"), name!("item"))>();
    assert_eq!(usage(one.help()), "Usage: t [OPTIONS] <STORE> <--all|ITEM>");
    let some = cli.many().at_most_one_of::<(name!("item"), name!("all"))>();
    assert_eq!(usage(some.help()), "Usage: t [OPTIONS] <STORE> [ITEM...|--all]");
}

#[test]
fn a_hidden_parameter_is_in_no_set_and_no_list() {
    let cli =
        argkey::parser("t").flag::<'_', name!("see")>("").flag::<'_', name!("secret")>("").hidden();
    let one = cli.exactly_one_of::<(name!("see"), name!("secret"))>();
    assert_eq!(usage(one.help()), "Usage: t [OPTIONS] <--see>");
    assert!(report!(one, "").starts_with("error: one of these is required: '--see'\n"));
    let some = cli.at_most_one_of::<(name!("see"), name!("secret"))>();
    assert_eq!(usage(some.help()), "Usage: t [OPTIONS]");
    assert!(!report!(cli.dialect(Dialect::GNU), "--se").contains("secret"));

    let required = cli.named::<'a', (), u8>("").required().named::<'z', (), u8>("").required();
    assert!(!report!(required.hidden(), "").contains("-z"));
}

#[test]
fn a_wide_set_and_many_aliases_are_wrapped() {
    let cli = argkey::parser("t")
        .no_help()
        .flag::<'_', name!("the-first-way-to-do-it")>("One")
        .alias::<name!("one-way-to-do-it")>()
        .alias::<name!("the-usual-way-to-do-it")>()
        .alias::<name!("the-way")>()
        .flag::<'_', name!("the-second-way-to-do-it")>("Two")
        .flag::<'_', name!("the-third-way-to-do-it")>("Three")
        .exactly_one_of::<(
            name!("the-first-way-to-do-it"),
            name!("the-second-way-to-do-it"),
            name!("the-third-way-to-do-it"),
        )>();
    let expected = "\
Usage: t [OPTIONS]
       <--the-first-way-to-do-it|--the-second-way-to-do-it|
       --the-third-way-to-do-it>

Options:
  --the-first-way-to-do-it   One
                             [aliases: --one-way-to-do-it,
                             --the-usual-way-to-do-it, --the-way]
  --the-second-way-to-do-it  Two
  --the-third-way-to-do-it   Three
";
    assert_eq!(cli.help().to_string(), expected);
    #[cfg(feature = "manual")]
    assert!(cli.markdown_reference().to_string().contains("-it|--the-third"));
}

#[test]
fn a_page_lists_the_default_subcommand_and_the_version() {
    let expected = "
Arguments of the default command:
  [PART]  Which part [possible values: boot, home]

Options of the default command:
  -u, --unit <UNIT>  How to count [possible values: bytes, blocks]
      --wide         Long lines
";
    let help = disk().help().to_string();
    assert!(help.ends_with(expected), "{help}");
    let check = report!(disk(), "check -h");
    assert!(check.contains("  -V, --version  Print version\n") && check.contains("--flush"));
}

#[test]
fn an_error_lists_each_choice_once() {
    let error = disk().parse(&["-u", "sector"]).unwrap_err();
    assert!(error.to_string().ends_with("expected one of bytes, blocks"));
    assert_eq!(error.choices().len(), 5);
    assert!(disk().report(&error).to_string().contains("did you mean 'sectors'?"));
}

#[test]
#[cfg(feature = "std")]
fn long_text_goes_below_long_labels_and_a_list_keeps_its_indent() {
    let cli = argkey::parser("t").no_help().flag::<'a', ()>("All");
    let cli = |help| cli.named::<'m', name!("maximum-connections"), u8>(help).value_name("COUNT");
    assert!(cli("Short").help().to_string().ends_with("<COUNT>  Short\n"));
    let text = "How many clients to serve at the same time, for example:
  - one, which makes each client wait until the one before it has gone away
  10. ten, which is enough for a small office and still leaves some memory
    and an indented line that is also too long to fit in what is left of it
The end";
    let expected = "\
Options:
  -a      All
  -m, --maximum-connections <COUNT>
          How many clients to serve at the same time, for example:
            - one, which makes each client wait until the one before it has gone
              away
            10. ten, which is enough for a small office and still leaves some
                memory
              and an indented line that is also too long to fit in what is left
              of it
          The end
";
    assert_eq!(cli(text).help().to_string().split_once("\n\n").unwrap().1, expected);
}

#[test]
#[cfg(feature = "std")]
fn colour_codes_take_no_room() {
    let help = |word: &str| argkey::parser("t").about(word.repeat(40).leak()).help().to_string();
    let coloured = help("\x1b[1;31mword\x1b[0m ");
    assert_eq!(coloured.replace("\x1b[1;31m", "").replace("\x1b[0m", ""), help("word "));
    #[cfg(feature = "manual")]
    {
        let cli =
            argkey::parser("t").about("\x1b[1mA\x1b[0m \x1b]8;;file:a\x1b\\link\x1b]8;;\x07.");
        assert!(cli.markdown_reference().to_string().contains("\nA link.\n"));
    }
}

#[test]
#[cfg(feature = "terminal")]
fn text_without_spaces_breaks_where_unicode_allows_and_an_option_stays_whole() {
    let help = |text: String| usage(argkey::parser("t").about(text.leak()).help());
    let line = "あ".repeat(39);
    // A full stop may not start a line.
    assert_eq!(help(format!("{line}いう")), format!("{line}い\nう"));
    assert_eq!(help(format!("{line}い。う")), format!("{line}\nい。う"));
    assert_eq!(help(format!("{} --dry-run", "a".repeat(72))), "a".repeat(72) + "\n--dry-run");
}
