//! The Args kata: a schema of typed flags, with lists, exact errors and room for new types.

use argkey::{Error, FromWord, Word};

use super::check;

#[derive(Clone, Debug)]
struct Seconds(u32);

impl FromWord for Seconds {
    type Error = &'static str;

    fn from_word(word: Word<'_>) -> Result<Self, Self::Error> {
        let digits = word.to_str().and_then(|text| text.strip_suffix('s'));
        digits.and_then(|digits| digits.parse().ok()).map(Self).ok_or("expected a time like 30s")
    }
}

fn scalars<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("serve")
        .flag::<'l', ()>("Log")
        .named::<'p', (), i32>("Port")
        .default(0)
        .named::<'d', (), str>("Folder")
        .default("")
        .named::<'r', (), f64>("Ratio")
        .default(0.0)
        .named::<'t', (), Seconds>("Timeout")
        .default_text("5s")
        .parse(words)?;
    Ok(format!(
        "{:?}",
        (
            args.get::<'l'>(),
            args.get::<'p'>(),
            args.get::<'d'>(),
            args.get::<'r'>(),
            args.get::<'t'>().0
        )
    ))
}

fn lists<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("lists")
        .named::<'g', (), str>("Words")
        .many()
        .delimiter(',')
        .named::<'d', (), i32>("Integers")
        .many()
        .delimiter(',')
        .named::<'f', (), f64>("Floats")
        .many()
        .delimiter(',')
        .named::<'b', (), bool>("Switches")
        .many()
        .delimiter(',')
        .parse(words)?;
    Ok(format!(
        "{:?} {:?} {:?} {:?}",
        args.get::<'g'>(),
        args.get::<'d'>(),
        args.get::<'f'>(),
        args.get::<'b'>()
    ))
}

#[test]
fn values() {
    check(scalars, "-l -p 8080 -d /usr/logs", r#"(true, 8080, "/usr/logs", 0.0, 5)"#);
    check(scalars, "-r -0.5 -t 30s", r#"(false, 0, "", -0.5, 30)"#);
    check(
        lists,
        "-g this,is,a,list -d 1,2,-3,5",
        r#"["this", "is", "a", "list"] [1, 2, -3, 5] [] []"#,
    );
    check(lists, "-f 1.5,-2 -b true,no", "[] [] [1.5, -2.0] [true, false]");
}

#[test]
fn errors() {
    check(scalars, "-q", "error: unknown option '-q'");
    check(scalars, "-p", "error: '-p' needs a value");
    check(scalars, "-t 30", "error: invalid value '30' for '-t': expected a time like 30s");
    check(lists, "-d 1,two,3", "error: invalid value 'two' for '-d': expected an integer");
}
