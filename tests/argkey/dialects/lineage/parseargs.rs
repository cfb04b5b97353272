//! Options, CmdLine and parseargs: a family with a switch for nearly every rule.

use argkey::{Dialect, Error, Prefix, SeparateValue, Short, name};

use super::{Program, check};

const FAMILY: Dialect = Dialect::DEFAULT
    .long_prefixes(&[Prefix::DoubleDash, Prefix::Plus])
    .abbreviations(true)
    .ignore_case(true)
    .separate_values(SeparateValue::NotOptionLike);

argkey::declare! {
    const CLI = argkey::parser("family")
        .named::<'c', name!("count"), u32>("How many")
        .named::<'g', name!("groups"), str>("One or more")
        .many()
        .greedy()
        .named::<'z', name!("zones"), str>("Zero or more")
        .many()
        .greedy()
        .allow_empty()
        .named::<'f', name!("file"), str>("Any value")
        .named::<'a', (), str>("An attached value")
        .attached()
        .named::<'s', (), str>("A separate value")
        .separate()
        .flag::<'x', ()>("Set")
        .flag::<'u', ()>("Clear")
        .clears::<Short<'x'>>()
        .flag::<'t', ()>("Toggle")
        .toggles::<Short<'x'>>()
        .flag::<'k', name!("secret")>("Not for users")
        .hidden()
        .positional::<'w', (), str>("Words")
        .many();
}

fn run<'w>(dialect: Dialect, words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = CLI.dialect(dialect).parse(words)?;
    let text = args.get::<'f'>().or(args.get::<'a'>()).or(args.get::<'s'>());
    let parts = [
        args.get::<'c'>().map(|count| format!("count {count}")),
        args.was_provided::<'g'>().then(|| format!("groups {:?}", args.get::<'g'>())),
        args.was_provided::<'z'>().then(|| format!("zones {:?}", args.get::<'z'>())),
        text.map(|text| format!("text {text}")),
        args.get::<'x'>().then(|| "on".into()),
        args.get::<'k'>().then(|| "secret".into()),
        args.was_provided::<'w'>().then(|| format!("words {:?}", args.get::<'w'>())),
    ];
    Ok(parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
}

const RUN: Program = |words| run(FAMILY, words);

#[test]
fn prefixes_and_letter_case() {
    for line in ["--cou 3", "+COUNT 3", "+cou=3", "-C3"] {
        check(RUN, line, "count 3");
    }
}

#[test]
fn counts_of_values() {
    check(RUN, "-g a b -g c", r#"groups ["a", "b", "c"]"#);
    check(RUN, "-g -x", "error: '--groups' needs a value");
    check(RUN, "-z -x", "zones [], on");
    check(RUN, "-z a b +count 1 c", r#"count 1, zones ["a", "b"], words ["c"]"#);
}

#[test]
fn where_a_value_may_be() {
    check(RUN, "-f-arg", "text -arg");
    check(RUN, "-f -arg", "error: '--file' needs a value");
    check(RUN, "-aone", "text one");
    check(RUN, "-a one", "error: '-a' needs a value");
    check(RUN, "-s one", "text one");
    check(RUN, "-sone", "error: unexpected value 'one' for '-s'");
}

#[test]
fn options_first_short_only_and_long_only() {
    check(|words| run(FAMILY.options_first(true), words), "-x a -u", r#"on, words ["a", "-u"]"#);
    check(
        |words| run(FAMILY.long_prefixes(&[]), words),
        "-c3 +count",
        r#"count 3, words ["+count"]"#,
    );
    check(
        |words| run(FAMILY.short_prefixes(&[]), words),
        "+count 3 -x",
        r#"count 3, words ["-x"]"#,
    );
}

#[test]
fn set_clear_and_toggle() {
    for (line, expected) in
        [("-x", "on"), ("-xu", ""), ("-ux", "on"), ("-t", "on"), ("-xt", ""), ("-xtt", "on")]
    {
        check(RUN, line, expected);
    }
}

#[test]
fn hidden_options() {
    check(RUN, "--secret", "secret");
    assert!(!CLI.help().to_string().contains("secret"));
}

#[test]
fn carrying_on_after_errors() {
    let mut errors = Vec::new();
    let words = ["-c", "many", "-f", "-x", "word"];
    let args =
        CLI.dialect(FAMILY).parse_lenient(&words, |error| errors.push(error.index())).unwrap();
    assert!(args.get::<'x'>() && args.get::<'w'>().eq(["word"]));
    assert_eq!(errors, [Some(1), Some(2)]);
}

#[test]
fn words_from_a_string() {
    let mut line = *b"+count 3 'two words' # a comment";
    let args = CLI.dialect(FAMILY).parse_line(&mut line).unwrap();
    assert!(args.get::<'c'>() == Some(3) && args.get::<'w'>().eq(["two words"]));
}

#[cfg(feature = "manual")]
#[test]
fn a_manual_page() {
    let page = CLI.dialect(FAMILY).manual_page().to_string();
    assert!(
        page.contains(".TH") && page.contains("How many") && !page.contains("secret"),
        "{page}"
    );
}
