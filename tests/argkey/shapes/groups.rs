//! Parameters declared once and included in several commands.

use argkey::{Short, command, name};

use crate::grammar::check::{checker, shown};

mod shared {
    use argkey::{Short, name};

    argkey::declare! {
        pub fn logging(level: u8) {
            argkey::group("Logging")
                .named::<'L', name!("log-level"), u8>("")
                .default(level)
                .alias::<name!("level")>()
                .flag::<'q', name!("quiet")>("")
                .sets::<Short<'L'>>(9)
        }
    }
}

#[test]
fn each_command_has_its_own_copy_of_a_group() {
    checker!(
        check,
        argkey::parser("vc")
            .group(shared::logging(1))
            .command(command::<name!("push")>("").flag::<'f', ()>("").group(shared::logging(2))),
        |args| shown!(args, 'L')
            + " | "
            + &shown!(args.command::<name!("push")>().unwrap(), 'f' 'L')
    );
    check("push", "L=1 | L=2");
    check("--level 3 push -fq", "L=3 | f L=9");
}

checker!(
    check,
    argkey::parser("demo")
        .positional::<'a', (), str>("")
        .flag::<'x', ()>("")
        .conflicts_with::<name!("quiet")>()
        .group(
            argkey::group("Outer")
                .positional::<'b', (), str>("")
                .group(shared::logging(1))
                .group(argkey::group(""))
                .named::<'l', (), u8>("")
                .many()
                .requires::<Short<'y'>>()
        )
        .flag::<'y', ()>("")
        .sets::<name!("log-level")>(5)
        .positional::<'c', (), str>(""),
    'a' 'b' 'c' 'x' 'y' 'l' 'L'
);

#[test]
fn groups_nest_and_keep_their_place_among_the_bare_words() {
    check("1 2 3 --log-level=4", "a=1 b=2 c=3 L=4");
}

#[test]
fn rules_and_flags_reach_into_and_out_of_a_group() {
    check("-x -q", "Conflict@1 '-q' --quiet -x");
    check("-l1", "MissingDependency@0 '-l1' -l -y");
    check("-l1 -yl2", "y l=[1, 2] L=5");
}

#[test]
fn a_group_can_hold_subcommands_and_global_options() {
    let tools =
        argkey::group("Tools").counter::<'v', ()>("").global().command(command::<name!("b")>(""));
    let cli = argkey::parser("demo")
        .command(command::<name!("a")>(""))
        .group(tools)
        .command(command::<name!("c")>("").flag::<'x', ()>(""));
    for name in ["a", "b", "c"] {
        let words = [name, "-v"];
        let args = cli.parse(&words).unwrap();
        let found = [
            args.command::<name!("a")>().map(|_| "a"),
            args.command::<name!("b")>().map(|_| "b"),
            args.command::<name!("c")>().map(|_| "c"),
        ];
        assert!(found.into_iter().flatten().eq([name]), "{name}: {found:?}");
        assert_eq!((args.command_name(), args.get::<'v'>()), (Some(name), 1));
    }
}
