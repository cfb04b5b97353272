//! arrrgh: required options, leftover words, and a `-h` that is the program's own.

use argkey::{Error, name};

use super::check;

fn draw<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("draw")
        .flag::<'f', name!("fill")>("Fill the shape")
        .flag::<'o', name!("outline")>("Outline it")
        .named::<'n', name!("name"), str>("Its label")
        .required()
        .named::<'h', name!("height"), u32>("Its height")
        .positional::<'r', (), str>("Anything else")
        .many()
        .parse(words)?;
    Ok(format!(
        "{:?}",
        (
            args.get::<'f'>(),
            args.get::<'o'>(),
            args.get::<'n'>(),
            args.get::<'h'>(),
            args.get::<'r'>()
        )
    ))
}

#[test]
fn lines() {
    check(
        draw,
        r#"-fo word --name="A, B" -h=8 -- --odd"#,
        r#"(true, true, "A, B", Some(8), ["word", "--odd"])"#,
    );
    check(draw, "-h=8", "error: '--name' is required");
    check(draw, "--help", "error: help requested");
}
