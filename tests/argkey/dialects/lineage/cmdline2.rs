//! CmdLine2: several names, counts of occurrences, warnings, indexes and two ways to split a line.

use argkey::{Dialect, Error, Quoting, SeparateValue, Short, name};

use super::check;

const DIALECT: Dialect = Dialect::DEFAULT.separate_values(SeparateValue::Warn);

argkey::declare! {
    const PACK = argkey::parser("pack")
        .dialect(DIALECT)
        .flag::<'x', name!("extract")>("Unpack")
        .alias::<name!("get")>()
        .alias::<Short<'e'>>()
        .flag::<'v', ()>("Say more")
        .flag::<'z', ()>("Compress")
        .deprecated("it is detected")
        .optionally_named::<'f', name!("file"), str>("Archive")
        .required()
        .once()
        .named::<'I', (), str>("Search here too")
        .many()
        .attached()
        .named::<'d', name!("debug"), bool>("Trace")
        .implicit(true)
        .named::<'r', name!("run"), str>("Then run this")
        .many()
        .trailing();
}

/// Prints each warning, then each occurrence with its index and value.
fn pack<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = PACK.parse(words)?;
    let mut output = Vec::new();
    PACK.warnings(&args, |warning| output.push(format!("({warning})")));
    for one in args.occurrences() {
        let text = one.get::<'f'>().or(one.get::<'I'>()).or(one.get::<'r'>()).map(String::from);
        let value = text.or(one.get::<'d'>().map(|on| on.to_string()));
        let value = value.map(|value| format!("={value}")).unwrap_or_default();
        output.push(format!("{}:{}{value}", one.index(), one.parameter().short().unwrap()));
    }
    Ok(output.join(" "))
}

#[test]
fn names_and_values() {
    check(pack, "-xvf=file", "0:x 0:v 0:f=file");
    check(pack, "--get file -e", "0:x 1:f=file 2:x");
    check(pack, "a -Idir -Iother", "0:f=a 1:I=dir 2:I=other");
    check(pack, "a -I dir", "error: '-I' needs a value");
    check(pack, "--debug a --debug=off", "0:d=true 1:f=a 2:d=false");
}

#[test]
fn required_and_once() {
    check(pack, "-x", "error: '--file' is required");
    check(pack, "-f a -f b", "error: '--file' can be given only once");
    let once = argkey::parser("force").flag::<'f', ()>("Force").once();
    assert_eq!(once.parse(&["-f", "-f"]).unwrap_err().to_string(), "'-f' can be given only once");
}

#[test]
fn warnings() {
    check(pack, "-z a", "('-z' is deprecated: it is detected) 0:z 1:f=a");
    check(pack, "-f -x", "('--file' took '-x' as its value, though that is also an option) 0:f=-x");
}

#[test]
fn parsing_stops_at_a_parameter() {
    let args = PACK.parse(&["a", "--run", "make", "-v", "--", "--odd"]).unwrap();
    assert!(!args.get::<'v'>() && args.get::<'r'>().eq(["make", "-v", "--", "--odd"]));
}

#[test]
fn both_ways_to_split_a_line() {
    for (quoting, expected) in [(Quoting::Posix, "myfiles a"), (Quoting::Windows, r"my\files a")] {
        let mut line = *br#"-f my\files" a""#;
        let args = PACK.dialect(DIALECT.quoting(quoting)).parse_line(&mut line).unwrap();
        assert_eq!(args.get::<'f'>(), expected);
    }
}

#[cfg(feature = "terminal")]
#[test]
fn colour() {
    let mut program =
        std::process::Command::new(crate::support::program("tests/programs/fetch.rs"));
    let output = program.arg("--odd").env_clear().env("CLICOLOR_FORCE", "1").output().unwrap();
    assert!(output.stderr.starts_with(b"\x1b["), "{output:?}");
}
