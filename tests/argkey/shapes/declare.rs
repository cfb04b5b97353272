//! `declare!` gives the right type for every builder method. Most of this test is that it compiles.

use std::path::Path;

use argkey::{ArgsOf, Dialect, KeyValue, Short, command, name};

use crate::grammar::check::{checker, shown};

argkey::declare! {
    /// Every modifier of a value.
    pub(crate) const fn values(port: u16) {
        argkey::group("Values")
            .named::<'p', name!("port"), u16>("")
            .default(port)
            .range(1..)
            .env("PORT")
            .once()
            .separate()
            .named::<'m', (), &'static str>("")
            .choices(&["a", "b"])
            .implicit("a")
            .attached()
            .value_name("MODE")
            .complete_with(|_, offer| offer("a"))
            .named::<'D', (), KeyValue<str, u8>>("")
            .check(|(key, _)| if key.is_empty() { Err("needs a key") } else { Ok(()) })
            .many()
            .delimiter(',')
            .default_text("k=1")
            .greedy()
            .allow_empty()
    }

    const fn flags() {
        argkey::group("Flags")
            .counter::<'v', ()>("")
            .global()
            .setting::<'s', (), u8>("")
            .flag::<'c', name!("color")>("")
            .negatable()
            .alias::<name!("colour")>()
            .alias::<Short<'C'>>()
            .sets::<Short<'s'>>(1)
            .flag::<'q', ()>("")
            .clears::<Short<'v'>>()
            .toggles::<name!("color")>()
            .conflicts_with::<(Short<'m'>, Short<'o'>)>()
            .requires::<Short<'p'>>()
            .hidden()
            .deprecated("")
            .heading("")
            .flag::<'?', ()>("")
            .shows_help()
            .flag::<'W', ()>("")
            .shows_version()
            .at_least_one_of::<(Short<'v'>, Short<'c'>)>()
            .at_most_one_of::<Short<'c'>>()
            .exactly_one_of::<(Short<'v'>, Short<'c'>)>()
    }

    const fn run() {
        command::<name!("run")>("")
            .about("")
            .optionally_named::<'c', (), Path>("")
            .required()
            .positional::<'a', (), [u8; 1]>("")
            .many()
            .trailing()
    }

    fn program(version: &'static str) {
        argkey::parser("demo")
            .about("")
            .footer("")
            .help_text("")
            .version(version)
            .no_help()
            .sorted_help()
            .name_from_process()
            .argument_files()
            .default_arguments("DEFAULTS")
            .prompt_missing()
            .dialect(Dialect::GNU)
            .group(values(80))
            .group(flags())
            .suboptions(argkey::suboptions::<'o', name!("options")>("").flag::<'r', ()>(""))
            .command(run())
            .alias::<name!("r")>()
            .command(command::<name!("idle")>(""))
            .default_command()
    }

    const CONSOLE = argkey::console()
        .named::<'n', name!("number"), u8>("")
        .conflicts_with::<Short<'x'>>()
        .flag::<'x', ()>("")
        .command(run())
        .command_required();
}

fn describe_run(args: &ArgsOf<'_, run>) -> String {
    shown!(args, 'c' 'a')
}

fn describe(args: &ArgsOf<'_, program>) -> String {
    let chosen =
        args.dispatch().on::<name!("run")>(describe_run).on::<name!("idle")>(|_| "idle".into());
    format!("{} | {}", shown!(args, 'p' 'm' 'D' 'v' 's' 'c'), chosen.run())
}

#[test]
fn a_function_returns_a_chain() {
    checker!(check, program("1.0"), |args| describe(&args));
    check("-v", "p=80 D=[(k, 1)] v=1 | idle");
    check("--col -mb -Dx=2 -p 1 r ls 3", "p=1 m=b D=[(x, 2)] s=1 c | c=ls a=[[3]]");
    check("-v -C", "Conflict@1 '-C' --color -v");
}

#[cfg(all(feature = "completions", feature = "manual"))]
#[test]
fn the_methods_of_features_are_known_too() {
    argkey::declare! {
        const CLI = argkey::parser("demo").completions().hidden().manual();
    }
    let help = CLI.help().to_string();
    assert!(help.contains("--manual") && !help.contains("--completions"), "{help}");
}

#[test]
fn a_constant_holds_a_chain() {
    static IN_FLASH: CONSOLE = CONSOLE;
    let args = IN_FLASH.parse(&["run", "ls"]).unwrap();
    assert_eq!(args.dispatch().on::<name!("run")>(describe_run).run(), "c=ls");
}
