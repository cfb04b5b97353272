//! arguably: flags, named and optionally named parameters, read by their short keys.

use argkey::{Error, name};

use super::check;
use crate::support::{Scratch, root};

argkey::declare! {
    const CLI = argkey::parser("compile")
        .about("Compiles a program")
        .version("0.3")
        .optionally_named::<'i', name!("input"), str>("Source")
        .default("-")
        .flag::<'o', name!("optimize")>("Try harder")
        .optionally_named::<'t', name!("target"), str>("Result")
        .default("a.out")
        .optionally_named::<'m', name!("map"), str>("Symbols")
        .default("none")
        .flag::<'S', name!("assembly")>("Stop early")
        .named::<'j', name!("jobs"), u32>("Threads")
        .default(1);
}

fn compile<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = CLI.parse(words)?;
    let files: [&str; 3] = [args.get::<'i'>(), args.get::<'t'>(), args.get::<'m'>()];
    let (optimize, assembly, jobs): (bool, bool, u32) =
        (args.get::<'o'>(), args.get::<'S'>(), args.get::<'j'>());
    Ok(format!(
        "{} o={optimize} S={assembly} j={jobs} given={}",
        files.join(" "),
        args.was_provided::<'i'>()
    ))
}

#[test]
fn lines() {
    check(compile, "one -o two three", "one two three o=true S=false j=1 given=true");
    check(compile, "one -o two three four", "error: unexpected argument 'four'");
    check(compile, "-Siprog.bs", "prog.bs a.out none o=false S=true j=1 given=true");
    check(compile, "-- -odd", "-odd a.out none o=false S=false j=1 given=true");
    check(compile, "-", "- a.out none o=false S=false j=1 given=true");
    check(compile, "--jobs=4", "- a.out none o=false S=false j=4 given=false");
}

#[test]
fn about_and_version() {
    assert!(CLI.help().to_string().starts_with("Compiles a program\n"));
    assert_eq!(CLI.report(&CLI.parse(&["--version"]).unwrap_err()).to_string(), "compile 0.3\n");
}

#[test]
fn unknown_and_duplicate_keys_do_not_compile() {
    let source = root().join("tests/programs/wrong_keys.rs");
    let output = Scratch::new("wrong_keys", &[source]).cargo("check").output().unwrap();
    let text = String::from_utf8(output.stderr).unwrap();
    let errors: Vec<_> = text.lines().filter(|line| line.starts_with("error[")).collect();
    assert!(
        matches!(errors[..], [twice, unknown] if twice.contains("'a'") && unknown.contains("'x'")),
        "{text}"
    );
}
