//! getopt and getopt_long: both syntaxes, optional values, exclusive options, and `--`.

use argkey::{Dialect, Error, Short, name};

use super::{Program, check};

fn run<'w>(syntax: Dialect, words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("classic")
        .dialect(syntax)
        .flag::<'a', ()>("Append")
        .conflicts_with::<Short<'b'>>()
        .flag::<'b', ()>("Back up")
        .named::<'f', name!("file"), str>("Log")
        .implicit("log")
        .named::<'_', name!("debug"), u8>("Detail")
        .implicit(1)
        .named::<'_', name!("mode"), str>("What to leave out")
        .positional::<'o', (), str>("Operands")
        .many()
        .parse(words)?;
    let (debug, mode) = (args.get_by::<name!("debug")>(), args.get_by::<name!("mode")>());
    Ok(format!(
        "{:?} {debug:?} {mode:?} {:?} {:?}",
        args.get::<'f'>(),
        args.get::<'o'>(),
        args.double_dash()
    ))
}

const GNU: Program = |words| run(Dialect::GNU, words);
const POSIX: Program = |words| run(Dialect::POSIX, words);

#[test]
fn optional_values_and_long_only_options() {
    check(GNU, "--file x", r#"Some("log") None None ["x"] None"#);
    check(GNU, "--file=x", r#"Some("x") None None [] None"#);
    check(GNU, "-fx", r#"Some("x") None None [] None"#);
    check(GNU, "--debug=2 --mode nosize", r#"None Some(2) Some("nosize") [] None"#);
}

#[test]
fn exclusive_options() {
    check(POSIX, "-ab", "error: '-a' cannot be used with '-b'");
    check(POSIX, "-a x -b", r#"None None None ["x", "-b"] None"#);
    check(GNU, "-a x -b", "error: '-b' cannot be used with '-a'");
}

#[test]
fn whether_the_separator_was_seen() {
    check(GNU, "x -- -a", r#"None None None ["x", "-a"] Some(1)"#);
    check(GNU, "--mode --", r#"None None Some("--") [] None"#);
}
