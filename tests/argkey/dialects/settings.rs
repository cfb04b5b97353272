//! Each setting, changed alone.

use argkey::{Dialect, Prefix, Quoting, SeparateValue, command, name};

use super::sample::{check, sample, shown, words};

const BASE: Dialect = Dialect::DEFAULT;

#[test]
fn long_prefixes() {
    let plus = BASE.long_prefixes(&[Prefix::DoubleDash, Prefix::Plus]);
    check(plus, "+all +count 3 --print x +color=no", "a p=x n=3 c=no");
    check(plus, "x + +5 +all", "a [x] [+] [+5]");
    check(plus, "+a", "error: unknown option '+a'");
}

#[test]
fn short_prefixes() {
    let slash = BASE.short_prefixes(&[Prefix::Dash, Prefix::Slash]);
    check(slash, "x /av -n3 /px", "a v p=x n=3 [x]");
    check(slash, "/?", "error: help requested");
    check(BASE, "-?", "error: unknown option '-?'");
}

#[test]
fn short_keys_only() {
    let short = BASE.long_prefixes(&[]);
    check(short, "-an3 -- -v", "a n=3 [-v]");
    assert!(sample(short).parse(&["--all"]).is_err());
}

#[test]
fn long_names_only() {
    check(BASE.short_prefixes(&[]), "--all -v", "a [-v]");
}

#[test]
fn one_prefix_for_both_tries_the_name_first() {
    let both = BASE.long_prefixes(&[Prefix::Dash]);
    check(both, "-print x", "p=x");
    check(both, "-prints", "p=rints");
    check(both, "-av", "a v");
    check(both.abbreviations(true), "-pr x", "p=x");
}

#[test]
fn no_prefix() {
    let dashless = BASE.long_prefixes(&[Prefix::None]).short_prefixes(&[Prefix::None]);
    check(dashless, "x all n=3 print y v", "a v p=y n=3 [x]");
    check(dashless, "av n3 other=1 h -a", "[av] [n3] [other=1] [h] [-a]");
    check(dashless, "-- all", "[all]");
    check(dashless, "help", "error: help requested");
    check(dashless.abbreviations(true), "al", "[al]");
    check(dashless.ignore_case(true), "ALL", "a");
}

#[test]
fn clusters() {
    let apart = BASE.clusters(false);
    check(apart, "-a -v -n 3 -p=x", "a v p=x n=3");
    check(apart, "-av", "error: unknown option '-av'");
    check(apart, "-n3", "error: unknown option '-n3'");
}

#[test]
fn ignore_case() {
    let any = BASE.ignore_case(true);
    check(any, "-AN3 --PRINT=Album File", "a p=Album n=3 [File]");
    check(BASE, "-A", "error: unknown option '-A'");
    check(BASE, "--All", "error: unknown option '--All'");
}

#[test]
fn an_exact_case_wins() {
    let cli = argkey::parser("demo")
        .dialect(BASE.ignore_case(true))
        .flag::<'r', name!("raw")>("")
        .flag::<'R', name!("Raw")>("")
        .command(command::<name!("list")>(""));
    for (line, expected) in [("-r", 'r'), ("-R", 'R'), ("--raw", 'r'), ("--Raw", 'R')] {
        let words = [line];
        let args = cli.parse(&words).unwrap();
        assert_eq!((args.get::<'r'>(), args.get::<'R'>()), (expected == 'r', expected == 'R'));
    }
    assert_eq!(cli.parse(&["LIST"]).unwrap().command_name(), Some("list"));
}

#[test]
fn options_first() {
    check(BASE.options_first(true), "-p x -a y -v", "a p=x [y] [-v]");
    check(BASE.options_first(true), "-5 -v", "[-5] [-v]");
}

#[test]
fn a_subcommand_does_not_end_the_options() {
    let list =
        command::<name!("list")>("").flag::<'l', ()>("").positional::<'f', (), str>("").many();
    let args = argkey::parser("demo")
        .dialect(Dialect::POSIX)
        .command(list)
        .parse(&["list", "-l", "x", "-l"])
        .unwrap();
    let list = args.command::<name!("list")>().unwrap();
    assert!(list.get::<'l'>() && list.get::<'f'>().eq(["x", "-l"]));
}

#[test]
fn first_wins() {
    let first = BASE.first_wins(true);
    check(first, "-n1 -n2 -px --print y -c -cnever a b", "p=x n=1 c=always [a] [b]");
    check(first, "-n1 -nx", "error: invalid value 'x' for '--count': expected an integer");
    check(BASE, "-n1 -n2", "n=2");
}

#[test]
fn negative_numbers() {
    check(BASE.negative_numbers(false), "-4", "error: unknown option '-4'");
    check(BASE.negative_numbers(false), "-n -4 -- -5", "n=-4 [-5]");
    check(Dialect::GNU.negative_numbers(true), "-4", "[-4]");
}

#[test]
fn short_equals() {
    check(BASE.short_equals(false), "-p=x --color=y", "p==x c=y");
    check(Dialect::GNU.short_equals(true), "-p=x", "p=x");
}

#[test]
fn colon() {
    check(BASE.colon(true), "--print:a=b -n:3 --color=c:d", "p=a=b n=3 c=c:d");
    check(BASE, "-p:x", "p=:x");
    check(BASE, "--print:x", "error: unknown option '--print:x'");
}

#[test]
fn separate_values_that_look_like_options() {
    let careful = BASE.separate_values(SeparateValue::NotOptionLike);
    for line in ["-p -a", "-p -z", "--print --all", "-p -- x"] {
        check(careful, line, "error: '--print' needs a value");
    }
    check(careful, "-p-a -n -3", "p=-a n=-3");
    check(careful, "-p -", "p=-");
    let windows = Dialect::WINDOWS.separate_values(SeparateValue::NotOptionLike);
    check(windows, "/p -a", "p=-a");
    check(windows, "/p /a", "error: '/print' needs a value");
}

#[test]
fn no_separate_values() {
    let never = BASE.separate_values(SeparateValue::Never);
    check(never, "-n3 --print=x", "p=x n=3");
    check(never, "--print x", "error: '--print' needs a value");
}

#[test]
fn a_warning_for_a_separate_value_that_is_an_option() {
    let warnings = |when, line| {
        let (cli, words, mut seen) = (sample(BASE.separate_values(when)), words(line), Vec::new());
        cli.warnings(&cli.parse(&words).unwrap(), |warning| seen.push(warning.to_string()));
        seen
    };
    assert_eq!(
        warnings(SeparateValue::Warn, "-p -z -p-a -p --all -p x"),
        ["'--print' took '--all' as its value, though that is also an option"],
    );
    assert!(warnings(SeparateValue::Any, "-p --all").is_empty());
}

#[test]
fn posixly_correct() {
    let read = |dialect, value: Option<&'static str>| {
        let variables = |name: &str| value.filter(|_| name == "POSIXLY_CORRECT");
        shown(sample(dialect).parse_with_env(&["x", "-a"], variables))
    };
    assert_eq!(read(BASE.posixly_correct(true), Some("1")), "[x] [-a]");
    assert_eq!(read(BASE.posixly_correct(true), Some("")), "[x] [-a]");
    assert_eq!(read(BASE.posixly_correct(true), None), "a [x]");
    assert_eq!(read(Dialect::GNU.posixly_correct(false), Some("1")), "a [x]");
}

#[test]
fn quoting() {
    let read =
        |quoting| shown(sample(BASE.quoting(quoting)).parse_line(&mut br"'a b' c\d".to_vec()));
    assert_eq!(read(Quoting::Posix), "[a b] [cd]");
    assert_eq!(read(Quoting::Windows), r"['a] [b'] [c\d]");
}
