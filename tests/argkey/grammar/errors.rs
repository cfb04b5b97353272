//! What an error says, in one line and in parts.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use argkey::{Error, ErrorKind, OwnedError, Short, command, name};

use super::check::fault;

argkey::declare! {
    const fn cli() {
        argkey::parser("demo")
            .version("1.0")
            .flag::<'f', name!("force")>("")
            .once()
            .flag::<'q', ()>("")
            .conflicts_with::<Short<'f'>>()
            .flag::<'_', name!("sign")>("")
            .requires::<Short<'f'>>()
            .named::<'n', name!("number"), i8>("")
            .named::<'p', name!("port"), u16>("")
            .range(1..1024)
            .named::<'r', name!("ratio"), f32>("")
            .range(0.5..)
            .named::<'m', name!("mode"), str>("")
            .choices(&["fast", "slow"])
            .named::<'s', name!("span"), [u8; 2]>("")
            .named::<'l', name!("list"), u8>("")
            .many()
            .delimiter(',')
            .command(command::<name!("add")>("").positional::<'f', name!("file"), str>("").required())
    }
}

fn error(words: &'static [&'static str]) -> Error<'static> {
    cli().parse(words).unwrap_err()
}

#[track_caller]
fn check(words: &'static [&'static str], message: &str) {
    assert_eq!(error(words).to_string(), message);
}

#[test]
fn a_message_names_the_word_the_parameter_and_what_was_expected() {
    check(&["--bogus=1"], "unknown option '--bogus'");
    check(&["-fxq"], "unknown option '-x' in '-fxq'");
    check(&["--force=no"], "unexpected value 'no' for '--force'");
    check(&["-n"], "'--number' needs a value");
    check(&["-s1"], "'--span' needs 2 values");
    check(&["-nx"], "invalid value 'x' for '--number': expected an integer");
    check(&["--list=-2"], "invalid value '-2' for '--list': must be from 0 to 255");
    check(&["-mx"], "invalid value 'x' for '--mode': expected one of fast, slow");
    check(&["-ff"], "'--force' can be given only once");
    check(&["-f", "-q"], "'-q' cannot be used with '--force'");
    check(&["--sign"], "'--sign' requires '--force'");
    check(&["sub"], "unknown command 'sub': expected one of add");
    check(&["add"], "'<FILE>' is required");
    check(&["add", "a", "b"], "unexpected argument 'b'");
}

#[test]
fn only_help_and_version_exit_with_success() {
    let codes = [&["-h"], &["-V"], &["-x"], &["add"]].map(|words| error(words).exit_code());
    assert_eq!(codes, [0, 0, 2, 2]);
}

#[test]
fn the_word_is_whole_and_the_value_is_the_part_at_fault() {
    let error = error(&["-f", "--list=1,x,3"]);
    assert_eq!(error.index(), Some(1));
    assert_eq!(error.word().unwrap().as_bytes(), b"--list=1,x,3");
    assert_eq!(error.value().unwrap().as_bytes(), b"x");
    let parameter = error.parameter().unwrap();
    assert_eq!((parameter.short(), parameter.long()), (Some('l'), Some("list")));
}

#[test]
fn parts_that_do_not_apply_are_absent() {
    let missing = error(&["add"]);
    assert!(missing.index().is_none() && missing.word().is_none() && missing.value().is_none());
    assert!(missing.reason().is_none() && missing.choices().is_empty());
    assert!(missing.other_parameter().is_none() && missing.position().is_none());
    assert!(error(&["-x"]).parameter().is_none());
    assert_eq!(error(&["--sign"]).parameter().unwrap().short(), None);
    assert_eq!(error(&["-f", "-q"]).parameter().unwrap().long(), None);
}

#[test]
fn bounds_and_choices_are_exposed() {
    let bounds = |words| -> (Bound<String>, Bound<String>) {
        let (low, high) = error(words).bounds();
        (low.map(|low| low.to_string()), high.map(|high| high.to_string()))
    };
    assert_eq!(bounds(&["-n128"]), (Included("-128".into()), Included("127".into())));
    assert_eq!(bounds(&["-r0"]), (Included("0.5".into()), Unbounded));
    assert_eq!(bounds(&["-p0"]), (Included("1".into()), Excluded("1024".into())));
    assert_eq!(bounds(&["-nx"]), (Unbounded, Unbounded));
    assert_eq!(error(&["-mx"]).choices(), ["fast", "slow"]);
}

#[test]
fn a_number_beyond_its_type_is_told_the_declared_range() {
    let reason = |words| error(words).reason().unwrap().to_string();
    assert_eq!(reason(&["-p100000"]), reason(&["-p0"]));
    assert_eq!(reason(&["-p-1"]), reason(&["-p0"]));
}

#[test]
fn a_programs_own_error_blames_the_last_value() {
    let args = cli().parse(&["-n1", "-f", "--number", "2", "-l3,4"]).unwrap();
    assert_eq!(fault(&args.invalid::<Short<'n'>>("")), "Custom@3 '2' --number");
    assert_eq!(fault(&args.invalid::<Short<'l'>>("")), "Custom@4 '4' --list");
    assert_eq!(fault(&args.invalid::<Short<'p'>>("")), "Custom --port");
    let error = args.invalid::<name!("number")>("must be odd");
    assert_eq!(error.to_string(), "invalid value '2' for '--number': must be odd");
    assert_eq!(Error::custom("nothing to do").to_string(), "nothing to do");
}

#[test]
fn the_question_mark_boxes_an_error() {
    fn boxed() -> Result<bool, Box<dyn std::error::Error + Send + Sync>> {
        Ok(cli().parse(&["-x"])?.get::<'f'>())
    }
    fn with_anyhow() -> anyhow::Result<bool> {
        Ok(cli().parse(&["-n"])?.get::<'f'>())
    }
    let kind = boxed().unwrap_err().downcast_ref().map(Error::kind);
    assert_eq!(kind, Some(ErrorKind::UnknownOption));
    let kind = with_anyhow().unwrap_err().downcast_ref().map(Error::kind);
    assert_eq!(kind, Some(ErrorKind::MissingValue));
}

#[test]
fn an_owned_error_outlives_the_words() {
    fn run(words: Vec<String>) -> anyhow::Result<bool> {
        Ok(cli().parse(&words).map_err(Error::into_owned)?.get::<'f'>())
    }
    let error: OwnedError = run(vec!["-f".into(), "-x".into()]).unwrap_err().downcast().unwrap();
    assert_eq!((error.kind(), error.index()), (ErrorKind::UnknownOption, Some(1)));
    assert_eq!(error.to_string(), "unknown option '-x'");
}
