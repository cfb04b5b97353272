//! The later of two wins, and the earlier is as if not given.

use argkey::{Short, name};

use crate::grammar::check::checker;

argkey::declare! {
    const CLI = argkey::parser("demo")
        .flag::<'a', name!("all")>("")
        .negatable()
        .env("ALL")
        .named::<'n', (), u8>("")
        .once()
        .default(1)
        .named::<'s', (), String>("")
        .named::<'l', (), u8>("")
        .many()
        .delimiter(',')
        .counter::<'v', ()>("")
        .positional::<'p', (), str>("")
        .many()
        .named::<'w', (), u8>("")
        .flag::<'j', ()>("")
        .sets::<Short<'w'>>(9)
        .flag::<'r', ()>("")
        .env("RESET")
        .overrides_with::<(name!("all"), Short<'n'>, Short<'s'>, Short<'l'>, Short<'v'>, Short<'p'>, Short<'j'>)>()
        .flag::<'x', ()>("")
        .overrides_with::<Short<'w'>>()
        .flag::<'q', ()>("")
        .conflicts_with::<name!("all")>();
}
checker!(check, CLI, 'a' 'n' 's' 'l' 'v' 'p' 'w' 'j' 'r' 'x');

#[test]
fn the_later_wins_whichever_side_declares_it() {
    check("-ar", "n=1 r");
    check("-ra", "a n=1");
    check("-n2 -sx -l1,2 -vv -r", "n=1 r");
    check("-r -n2", "n=2");
}

#[test]
fn what_comes_back_starts_anew() {
    check("-vv -l1,2 -r -vl3 -l4", "n=1 l=[3, 4] v=1");
    check("-n2 -r -n3", "n=3");
}

#[test]
fn the_loser_has_no_source_and_breaks_no_rule() {
    let args = CLI.parse(&["-arq"]).unwrap();
    assert!(!args.was_provided::<'a'>() && args.source::<name!("all")>().is_none());
    check("-nx -r", "InvalidValue@0 'x' -n");
}

#[test]
fn a_flag_that_loses_sets_nothing() {
    check("-w2 -jj -r", "n=1 w=2 r");
    check("-j -r -w2 -jj", "n=1 w=9 j");
}

#[test]
fn bare_words_and_set_values_count_by_their_place() {
    check("a b -r", "n=1 r");
    check("-r a b", "n=1 p=[a, b]");
    check("-jx", "n=1 j x");
    check("-xj", "n=1 w=9 j");
}

#[test]
fn a_flag_that_is_off_takes_no_part() {
    check("-r --no-all", "n=1 r");
    check("$ALL=1 --no-all", "n=1");
}

#[test]
fn a_variable_loses_to_the_line_and_clashes_with_another() {
    check("$ALL=1 -r", "n=1 r");
    check("$RESET=1 -a", "a n=1");
    check("$ALL=1 $RESET=1", "Conflict -r --all $RESET");
}

#[test]
fn with_its_own_key_a_list_keeps_its_last_occurrence() {
    checker!(
        check,
        argkey::parser("").named::<'l', (), u8>("").many().greedy().overrides_with::<Short<'l'>>(),
        'l'
    );
    check("-l 1 2 -l 3 4", "l=[3, 4]");
}

#[test]
fn it_holds_for_global_options_and_sub_options() {
    let inner = argkey::suboptions::<'o', ()>("").flag::<'r', ()>("").flag::<'w', ()>("");
    let cli = argkey::parser("")
        .flag::<'a', ()>("")
        .flag::<'b', ()>("")
        .global()
        .overrides_with::<Short<'a'>>()
        .suboptions(inner.overrides_with::<Short<'r'>>())
        .command(argkey::command::<name!("go")>(""));
    let args = cli.parse(&["-a", "-ow,r", "go", "-b"]).unwrap();
    let options = args.get::<'o'>().unwrap();
    assert_eq!(
        [args.get::<'a'>(), options.get::<'w'>(), options.get::<'r'>()],
        [false, false, true]
    );
}
