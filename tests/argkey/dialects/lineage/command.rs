//! Command: options without dashes, and lists with any separator.

use argkey::{Dialect, Error, Prefix, SeparateValue};

use super::check;

const DASHLESS: Dialect = Dialect::DEFAULT
    .short_prefixes(&[Prefix::None])
    .long_prefixes(&[Prefix::None])
    .separate_values(SeparateValue::Never);

fn pick<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("pick")
        .dialect(DASHLESS)
        .positional::<'m', (), bool>("Mask")
        .many()
        .delimiter('-')
        .named::<'f', (), str>("Fields")
        .many()
        .delimiter(',')
        .flag::<'v', ()>("Say more")
        .parse(words)?;
    Ok(format!("{:?} {:?} {}", args.get::<'m'>(), args.get::<'f'>(), args.get::<'v'>()))
}

#[test]
fn lines() {
    check(pick, "1-0-1 f=one,two,three", r#"[true, false, true] ["one", "two", "three"] false"#);
    check(pick, "v 0", "[false] [] true");
    check(pick, "f", "error: 'f' needs a value");
    check(pick, "f 1-0", "error: 'f' needs a value");
}
