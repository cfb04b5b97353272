//! Conflicts, dependencies, and rules for sets of parameters.

use argkey::{Short, name};

use crate::grammar::check::checker;

checker!(
    check,
    argkey::parser("demo")
        .named::<'l', name!("level"), u8>("")
        .default(3)
        .env("LEVEL")
        .conflicts_with::<name!("off")>()
        .flag::<'o', name!("off")>("")
        .negatable()
        .flag::<'q', name!("quiet")>("")
        .conflicts_with::<(name!("level"), Short<'f'>)>()
        .flag::<'s', name!("sign")>("")
        .env("SIGN")
        .requires::<(name!("key"), Short<'l'>)>()
        .named::<'k', name!("key"), str>("")
        .env("KEY")
        .positional::<'f', name!("files"), str>("")
        .many(),
    'l' 'o' 'q' 's' 'k' 'f'
);

#[test]
fn a_conflict_blames_the_later_word_whichever_side_declares_it() {
    check("--off -l1", "Conflict@1 '-l1' --level --off");
    check("--level 1 -k a --off", "Conflict@4 '--off' --off --level");
    check("-q --level 1", "Conflict@1 '--level' --level --quiet");
    check("-ql 1", "Conflict@0 '-ql' --quiet --level");
    check("-q -k a b", "Conflict@3 'b' <FILES> --quiet");
}

#[test]
fn a_default_conflicts_with_nothing_and_a_variable_gives_way() {
    check("--off", "l=3 o");
    check("--quiet", "l=3 q");
    check("$LEVEL=5 -oq", "l=3 o q");
    check("--off -l3", "Conflict@1 '-l3' --level --off");
}

#[test]
fn a_flag_that_is_turned_off_conflicts_with_nothing() {
    check("--off --no-off -l1", "l=1");
}

#[test]
fn requires_needs_every_key_in_any_order() {
    check("-s -ka -l1", "l=1 s k=a");
    check("-l1 -ka -s", "l=1 s k=a");
    check("-l1 -s", "MissingDependency@1 '-s' --sign --key");
    check("-ka", "l=3 k=a");
}

#[test]
fn a_variable_satisfies_requires_and_a_default_does_not() {
    check("$KEY=a $LEVEL=1 -s", "l=1 s k=a");
    check("-s -ka", "MissingDependency@0 '-s' --sign --level");
}

#[test]
fn a_variable_sets_off_requires() {
    check("$SIGN=1", "MissingDependency --sign --key $SIGN");
    check("$SIGN=0", "l=3");
}

#[test]
fn help_wins_over_a_broken_rule() {
    check("-o -l1 -h", "Help@2 '-h'");
}

argkey::declare! {
    const fn modes() {
        argkey::parser("tar")
            .flag::<'c', ()>("")
            .flag::<'x', ()>("")
            .env("EXTRACT")
            .named::<'t', (), u8>("")
            .default(1)
    }
}
type Modes = (Short<'c'>, Short<'x'>, Short<'t'>);

#[test]
fn exactly_one_of_a_set() {
    checker!(check, modes().exactly_one_of::<Modes>(), 'c' 'x' 't');
    check("-c -c", "c t=1");
    check("-t2", "t=2");
    check("", "MissingRequired");
    check("-t2 -c", "Conflict@1 '-c' -c -t");
    check("$EXTRACT=yes", "x t=1");
    check("$EXTRACT=no", "MissingRequired");
}

#[test]
fn at_least_one_of_a_set() {
    checker!(check, modes().at_least_one_of::<Modes>(), 'c' 'x' 't');
    check("-x", "x t=1");
    check("-cxt2", "c x t=2");
    check("", "MissingRequired");
}
