//! What the default format says of a file that was written for another tool.

use argkey::FileFormat;

use super::folder::Folder;

fn warnings(text: &str) -> Vec<String> {
    let (words, warnings) = Folder::new().with("a", text).expand_as(FileFormat::Plain, "a");
    assert!(words.is_ok(), "{words:?}");
    warnings
}

#[test]
fn a_warning_names_the_line_and_the_format() {
    assert_eq!(
        warnings("--title\nNightly build\n#ff0000\nfeature=\"std\"\n"),
        ["argument file 'a', line 2: several words are made of Nightly build; \
          the file looks written for the format Lines"]
    );
    for (text, line, format) in [
        ("-v\n--colour\n#ff0000", 3, "Lines"),
        ("--cfg\nfeature=\"std\"", 2, "Lines"),
        ("-v\r\n--title=Nightly build\r\n", 2, "Lines"),
        ("--out\nMy Documents/a.txt", 2, "Lines"),
        ("O'Hara.txt and O'Brien.txt", 1, "Lines or Msvc"),
        (r"C:/Program\ Files/in.txt", 1, "Gcc"),
        ("# reports\n-v\nReport\\(1\\).txt", 3, "Gcc"),
        (r#""C:\\Program Files\\in.txt""#, 1, "Gcc"),
        (r"-Isrc\\main", 1, "Gcc"),
        (r"C:\O'Hara\a.obj C:\O'Hara\b.obj", 1, "Msvc"),
        (r#"a "say ""hi""""#, 1, "Msvc"),
    ] {
        let [warning] = &warnings(text)[..] else { panic!("not one warning for {text}") };
        assert!(warning.starts_with(&format!("argument file 'a', line {line}: ")), "{warning}");
        assert!(warning.ends_with(&format!("for the format {format}")), "{warning}");
    }
}

#[test]
fn an_ordinary_file_gets_none() {
    for text in [
        "--jobs 4 --title \"Nightly, all targets\"\n-v\none two",
        "# Options\n-v\none two",
        "--title\n\"Nightly build\"\n-v\na.txt b.txt\n-q\n#--loud\n--name=\"x\"\n--level=3 -v",
        "-v\n  one two\n--\nthree four",
        r#"--out 'C:\Build Output\'  \\host\share\input.txt "\\host\My Files\" \\host"#,
        r"C:\ C:\out\ .\obj\ -v C:\$Recycle.Bin src\*.c \d+ '\(a\)' 'a\\b'",
        r#""it's" '"so"' "it's "'"so"' -o'a b' """#,
    ] {
        assert_eq!(warnings(text), [""; 0], "{text}");
    }
}

#[test]
fn a_file_is_warned_of_once_and_in_safe_text() {
    let folder = Folder::new().with("a", "x\n@b @b").with("b", "\x1b\\\\");
    assert_eq!(
        folder.expand_as(FileFormat::Plain, "a").1,
        [concat!(
            r"argument file 'b', line 1 (named in 'a', line 2): the backslashes are kept in \x1b\\; ",
            "the file looks written for the format Gcc"
        )]
    );
}

#[test]
fn a_refusal_names_a_format_that_reads_the_file() {
    for (text, format) in [
        (r#"-DVERSION=\"1.0\""#, FileFormat::Gcc),
        (r"My\ File", FileFormat::Gcc),
        ("\"two\nlines\"", FileFormat::Gcc),
        (r#"/DV=\"1\" C:\src\a.c"#, FileFormat::Msvc),
        (r"C:\O'Hara\a.obj", FileFormat::Msvc),
        ("--size\n3.5\"", FileFormat::Lines),
    ] {
        let folder = Folder::new().with("a", text);
        let error = folder.expand("a").unwrap_err();
        assert!(error.ends_with(&format!("(the format {format:?} would read it)")), "{error}");
        let (words, warnings) = folder.expand_as(format, "a");
        assert!(words.is_ok() && warnings.is_empty(), "{text}");
    }
}
