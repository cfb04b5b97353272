//! The formats of other tools' argument files.

use argkey::FileFormat::{self, Gcc, Lines, Msvc};

use super::folder::Folder;
use super::run::{command, outcome, prints};

/// Checks the words of a file, and returns its warnings from just after its name.
#[track_caller]
fn read(format: FileFormat, bytes: impl AsRef<[u8]>, expected: &[&str]) -> String {
    let (words, warnings) = Folder::new().with("a", bytes).expand_as(format, "a");
    assert_eq!(words.unwrap(), expected, "{format:?}");
    warnings.concat().replace("argument file 'a', ", "")
}

#[track_caller]
fn reads(format: FileFormat, bytes: impl AsRef<[u8]>, expected: &[&str]) {
    assert_eq!(read(format, bytes, expected), "");
}

#[test]
fn each_line_is_a_word() {
    let words = ["--title", "Nightly build", "#ff0000", r#"feature="std""#, " it's \\"];
    reads(Lines, words.join("\n"), &words);
    reads(Lines, words.join("\r\n") + "\r\n", &words);
    reads(Lines, "\na\n\n", &["", "a", ""]);
    reads(Lines, "", &[]);
}

#[test]
fn a_backslash_escapes_anything_for_gcc() {
    let paths = ["C:/Program Files/in.txt", "Report(1).txt"];
    reads(Gcc, r"C:/Program\ Files/in.txt Report\(1\).txt", &paths);
    reads(Gcc, r#"-DVERSION=\"1.0\""#, &[r#"-DVERSION="1.0""#]);
    reads(Gcc, r#""C:\\Program Files\\in.txt""#, &[r"C:\Program Files\in.txt"]);
    reads(Gcc, "'it\\'s' \"two\nlines\" '' #x", &["it's", "two\nlines", "", "#x"]);
}

#[test]
fn only_double_quotes_count_for_msvc() {
    let words = [r"C:\O'Hara\a.obj", r"C:\O'Hara\b.obj", r#"say "hi""#];
    reads(Msvc, r#"C:\O'Hara\a.obj C:\O'Hara\b.obj "say ""hi""""#, &words);
    reads(
        Msvc,
        r#"/Fo"C:\My Files\\" /DV=\"1\" "" #é"#,
        &[r"/FoC:\My Files\", r#"/DV="1""#, "", "#é"],
    );
    reads(Msvc, "obj\\\r\n\\\\host\\x", &[r"obj\", r"\\host\x"]);
}

#[test]
fn a_likely_slip_is_read_as_the_tool_would_with_a_warning() {
    assert_eq!(
        read(Gcc, "a\n'b\nc", &["a", "b\nc"]),
        "line 2: a quote is never closed, so it holds the rest of the file"
    );
    assert_eq!(
        read(Gcc, "a \\\nb", &["a", "\nb"]),
        "line 1: a backslash makes the line break part of a word"
    );
    assert_eq!(read(Gcc, "a\\", &["a"]), "line 1: the backslash that ends the file is dropped");
    assert_eq!(
        read(Msvc, "a\n\"b\\\" c\nd", &["a", "b\" c", "d"]),
        "line 2: a quote is never closed, so it holds the rest of the line"
    );
}

#[test]
fn encodings_and_limits_are_those_of_the_default_format() {
    for format in [Lines, Gcc, Msvc] {
        let text = "\u{feff}größe\r\n\u{feff}語\r🙂\n\x1a";
        let utf16: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        reads(format, text, &["größe", "語", "🙂"]);
        reads(format, utf16, &["größe", "語", "🙂"]);

        let folder = Folder::new().with("a", b"x\ncaf\xe9").with("b", "x\n@b");
        let error = |name| folder.expand_as(format, name).0.unwrap_err();
        assert!(error("a").starts_with(r"argument file 'a', line 2: the byte \xe9 is not UTF-8"));
        assert_eq!(error("b"), "argument file 'b' (named in 'b', line 2): it includes itself");
    }
}

#[test]
fn a_file_is_looked_for_in_the_current_folder_and_then_beside_the_one_that_names_it() {
    // Tests run in the top of the checkout.
    let both = "tests/argkey/sources/stored/empty.txt";
    let folder =
        Folder::new().with("a", format!("@{both}\n@b\n@@c")).with(both, "x").with("b", "y");
    assert_eq!(folder.expand("a").unwrap(), ["x", "y", "@c"]);
    for format in [Lines, Gcc, Msvc] {
        assert_eq!(folder.expand_as(format, "a").0.unwrap(), ["y", "@c"]);
    }
}

#[test]
fn a_program_reads_the_format_that_it_declares_and_prints_warnings() {
    let folder = Folder::new()
        .with("Lines", "--title\nNightly build\n#ff0000\n")
        .with("Gcc", r"--title Nightly\ build \#ff0000")
        .with("Msvc", r#"--title "Nightly build" #ff0000"#);
    let run = |format, file| {
        let mut command = command("formatted");
        command.current_dir(&folder.0).env("FORMAT", format).arg(format!("@{file}"));
        command
    };
    for format in ["Lines", "Gcc", "Msvc"] {
        prints(&mut run(format, format), "Nightly build|#ff0000");
    }
    let (status, out, error) = outcome(&mut run("Plain", "Lines"));
    assert_eq!((status, &*out), (0, "Nightly|build\n"));
    assert!(error.starts_with("warning: argument file 'Lines', line 2: "), "{error}");
}
