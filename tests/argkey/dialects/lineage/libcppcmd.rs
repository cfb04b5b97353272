//! LibCppCmd: Unix or Windows style, with repeated values that are declared names or pairs.

use argkey::{Dialect, Error, KeyValue, name};

use super::check;

argkey::choices! {
    enum Field { Album = "album", Artist = "artist" }
}

fn tag<'w>(style: Dialect, words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("tag")
        .dialect(style)
        .named::<'p', name!("print"), Field>("Show a field")
        .many()
        .named::<'e', name!("edit"), KeyValue<Field, str>>("Change a field")
        .many()
        .parse(words)?;
    Ok(format!("{:?} {:?}", args.get::<'p'>(), args.get::<'e'>()))
}

#[test]
fn unix_style() {
    let unix: super::Program = |words| tag(Dialect::DEFAULT, words);
    check(
        unix,
        "--edit 'artist=The Band' -p album -p artist",
        r#"[Album, Artist] [(Artist, "The Band")]"#,
    );
    check(
        unix,
        "-e year=1970",
        "error: invalid value 'year' for '--edit': expected one of album, artist",
    );
    check(unix, "-e artist", "error: invalid value 'artist' for '--edit': expected KEY=VALUE");
}

#[test]
fn windows_style() {
    let windows: super::Program = |words| tag(Dialect::WINDOWS, words);
    check(windows, "/p album", "[Album] []");
    check(windows, "/edit:album=One /e artist=Two", r#"[] [(Album, "One"), (Artist, "Two")]"#);
    check(
        windows,
        "/p year",
        "error: invalid value 'year' for '/print': expected one of album, artist",
    );
}
