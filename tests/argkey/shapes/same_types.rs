//! Which chains have the same type, inside `declare!` and outside it. Most of this test is that it compiles.

use std::path::Path;

use argkey::{ArgsOf, Dialect, ErrorKind, Short, command, name};

mod elsewhere {
    argkey::declare! {
        pub(super) const STOP = argkey::command::<argkey::name!("stop")>("Stop it")
            .positional::<'u', argkey::name!("unit"), str>("What to stop")
            .default("all");
    }
}

#[test]
fn small_commands_share_a_handler_wherever_they_are_declared() {
    type Unit = name!("unit");
    argkey::declare! {
        const START = command::<name!("start")>("").positional::<'u', Unit, &'static str>("").default("one");
        const CLI = argkey::parser("demo").command(START).command(elsewhere::STOP).command_required();
    }
    fn unit<'w>(args: &ArgsOf<'w, START>) -> &'w str {
        args.get::<'u'>()
    }
    let run = |words| {
        let args = CLI.parse(words).unwrap();
        args.dispatch().on::<name!("start")>(unit).on::<name!("stop")>(unit).run()
    };
    assert_eq!([run(&["start"]), run(&["stop"])], ["one", "all"]);
}

/// Declares the items, each with its start, a default, and the same twelve parameters.
macro_rules! large {
    ($($name:ident = [$($start:tt)*] $default:literal;)* => $($others:tt)*) => {
        argkey::declare! {
            $(const $name = $($start)*
                .named::<'n', name!("number"), u8>("").default($default)
                .flag::<'a', ()>("").flag::<'b', ()>("").flag::<'c', ()>("").flag::<'d', ()>("")
                .flag::<'e', ()>("").flag::<'f', ()>("").flag::<'g', ()>("").flag::<'i', ()>("")
                .flag::<'j', ()>("").conflicts_with::<name!("number")>()
                .flag::<'k', ()>("").sets::<name!("number")>($default * 10)
                .group(argkey::group("").flag::<'?', ()>(""));)*
            $($others)*
        }
    };
}

#[test]
fn large_commands_that_are_written_alike_share_a_handler() {
    large! {
        START = [command::<name!("start")>("Start it")] 1;
        STOP = [argkey::command::<name!("stop")>("Stop it").footer("For good")] 2;
        => const CLI = argkey::parser("demo").command(START).command(STOP).command_required();
    }
    fn number(args: &ArgsOf<'_, START>) -> u8 {
        args.get::<'n'>()
    }
    let run = |words: &[&str]| {
        let args = CLI.parse(words).unwrap();
        args.dispatch().on::<name!("start")>(number).on::<name!("stop")>(number).run()
    };
    assert_eq!([run(&["start"]), run(&["stop"]), run(&["stop", "-k"])], [1, 2, 20]);
}

#[test]
fn one_variable_holds_either_of_two_large_chains() {
    large! {
        ENGLISH = [command::<name!("run")>("Run")] 1;
        GERMAN = [command::<name!("run")>("Los")] 2;
        FIRST = [argkey::parser("first").command(ENGLISH)] 3;
        SECOND = [argkey::parser("second").version("2").command(GERMAN)] 4;
        THIRD = [argkey::parser("third").dialect(Dialect::GNU).command(GERMAN)] 5;
        =>
    }
    let numbers = |args: ArgsOf<'_, FIRST>| {
        (args.get::<'n'>(), args.command::<name!("run")>().unwrap().get::<'n'>())
    };
    assert_eq!([FIRST, SECOND].map(|cli| numbers(cli.parse(&["run"]).unwrap())), [(3, 1), (4, 2)]);
    assert_eq!(numbers(THIRD.parse(&["run"]).unwrap()), (5, 2));
}

/// Holds that a chain has one type inside the macro and outside it, and gives the second.
macro_rules! in_both {
    ($($chain:tt)*) => {{
        argkey::declare! { const ITEM = $($chain)*; }
        let both: [ITEM; 2] = [ITEM, $($chain)*];
        both[1]
    }};
}

#[test]
fn a_plain_chain_stands_in_for_a_small_item() {
    argkey::declare! {
        const CLI = argkey::parser("demo").named::<'n', name!("times"), u32>("").default(1);
    }
    fn cli(default: u32) -> CLI {
        argkey::parser("other").named::<'n', name!("times"), u32>("").default(default)
    }
    fn times(args: &ArgsOf<'_, CLI>) -> u32 {
        args.get::<'n'>()
    }
    assert_eq!([CLI, cli(2)].map(|cli| times(&cli.parse::<&str>(&[]).unwrap())), [1, 2]);
}

#[test]
fn every_kind_of_call_gives_a_small_item_the_plain_type() {
    let group = in_both!(
        argkey::group("")
            .counter::<'v', name!("verbosity-level")>("")
            .alias::<name!("loudness")>()
            .flag::<'q', name!("quiet")>("")
            .clears::<Short<'v'>>()
            .hidden()
            .requires::<name!("size")>()
    );
    let idle = in_both!(command::<name!("idle")>(""));
    let cli = in_both!(
        argkey::parser("demo")
            .setting::<'s', name!("size"), u8>("")
            .flag::<'b', ()>("")
            .sets::<name!("size")>(9)
            .alias::<Short<'B'>>()
            .dialect(Dialect::GNU)
            .suboptions(argkey::suboptions::<'o', name!("options")>("").flag::<'r', ()>(""))
            .command(command::<name!("run")>("").positional::<'p', (), Path>("").many())
            .default_command()
            .group(argkey::group("").flag::<'_', name!("t")>("").toggles::<name!("t")>())
    );
    let args = cli.group(group).command(idle).parse(&["-vBq", "idle"]).unwrap();
    assert_eq!((args.get::<'s'>(), args.get::<'v'>()), (Some(9), 0));

    let rules = in_both!(
        argkey::console()
            .flag::<'a', ()>("")
            .optionally_named::<'_', name!("bee"), u8>("")
            .at_most_one_of::<(Short<'a'>, name!("bee"))>()
            .command(elsewhere::STOP)
            .command_required()
    );
    assert_eq!(rules.parse(&["-a", "--bee=1", "stop"]).unwrap_err().kind(), ErrorKind::Conflict);
}

#[test]
fn a_part_that_goes_on_from_an_item_declares_what_its_rule_names() {
    argkey::declare! {
        const RUN = command::<name!("run")>("").flag::<'q', ()>("").conflicts_with::<Short<'v'>>();
        const CLI = argkey::parser("demo").command(RUN.flag::<'v', ()>(""));
    }
    assert_eq!(CLI.parse(&["run", "-qv"]).unwrap_err().kind(), ErrorKind::Conflict);
}
