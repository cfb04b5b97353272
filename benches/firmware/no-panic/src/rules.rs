//! Overrides, conditions, a formatted check and the program's configuration.

use argkey::{AnyOf, Configured, Not, Outer, Short, command, name};

use crate::calls::{exercise, inspect, keep, unknown, variable, walk};

argkey::declare! {
    const CLI = argkey::parser("rules")
        .named::<'f', name!("format"), str>("Compared")
        .global()
        .env("FORMAT")
        .configured("format")
        .required_if::<Not<Short<'j'>>>()
        .flag::<'j', ()>("Overrides")
        .sets::<Short<'f'>>("json")
        .overrides_with::<Short<'l'>>()
        .named::<'l', (), u8>("A list")
        .many()
        .configured("levels")
        .requires::<(Short<'f'>, Short<'p'>)>()
        .check_with(|level, reason| if *level < 9 { Ok(()) } else { reason.write_str("why") })
        .named::<'p', (), u16>("A default")
        .default_if::<Short<'f'>>(443)
        .is("tls")
        .default(80)
        .command(
            command::<name!("go")>("Looks up")
                .flag::<'x', ()>("")
                .conflicts_with::<AnyOf<(Outer<Short<'f'>>, Outer<Short<'j'>>)>>(),
        )
        .excludes_arguments();
}

pub fn run() {
    exercise!(&CLI, |args| keep(args.get::<'p'>()));
    let result = unknown(&CLI).parse_configured::<&str>(unknown(&[]), variable, |query| {
        keep((query.key(), query.word_of::<Short<'f'>>()));
        unknown(Some(Configured::list("", ',', "")))
    });
    match result {
        Ok(args) => walk(args.get::<'l'>()),
        Err(error) => inspect(&error),
    }
}
