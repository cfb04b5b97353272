//! A list that takes the rest of the line.

use argkey::{command, name};

use crate::grammar::check::{checker, shown};

checker!(
    run,
    argkey::parser("run")
        .flag::<'v', ()>("")
        .optionally_named::<'c', name!("command"), str>("")
        .positional::<'r', (), str>("")
        .many()
        .trailing(),
    'v' 'c' 'r'
);

#[test]
fn options_end_once_the_parameters_before_it_are_filled() {
    run("-v ls -v --help x", "v c=ls r=[-v, --help, x]");
    run("ls", "c=ls");
    run("--bogus ls", "UnknownOption@0 'bogus'");
}

#[test]
fn a_double_dash_is_dropped_only_in_front() {
    run("run -- a -- b", "c=run r=[a, --, b]");
    run("run -- -- b", "c=run r=[--, b]");
    run("run a -- b", "c=run r=[a, --, b]");
    run("-- run -- b", "c=run r=[--, b]");
    run("-- -v -v", "c=-v r=[-v]");
}

#[test]
fn a_parameter_given_by_name_waits_for_no_word() {
    run("-c ls -v a -v", "v c=ls r=[a, -v]");
    run("-c cat -c ls a -v", "c=ls r=[a, -v]");
    run("-c ls -- -v", "c=ls r=[-v]");
}

#[test]
fn every_word_of_an_array_comes_before_it() {
    checker!(
        check,
        argkey::parser("at")
            .flag::<'v', ()>("")
            .optionally_named::<'t', (), [u8; 2]>("")
            .optionally_named::<'r', (), str>("")
            .many()
            .trailing(),
        'v' 't' 'r'
    );
    check("9 -v 30 -v", "v t=[9, 30] r=[-v]");
    check("-t 9 30 -v a -v", "v t=[9, 30] r=[a, -v]");
    check("-r a 9 -v", "r=[a, 9, -v]");
}

#[test]
fn with_nothing_before_it_it_starts_at_the_first_bare_word() {
    checker!(
        check,
        argkey::parser("time").flag::<'v', ()>("").positional::<'r', (), str>("").many().trailing(),
        'v' 'r'
    );
    check("-v ls -v", "v r=[ls, -v]");
    check("ls -- a", "r=[ls, --, a]");
    check("-- -v", "r=[-v]");
}

#[test]
fn a_named_one_starts_at_its_option() {
    checker!(
        check,
        argkey::parser("find")
            .flag::<'v', ()>("")
            .named::<'e', name!("exec"), str>("")
            .many()
            .trailing()
            .positional::<'f', (), str>("")
            .many(),
        'v' 'e' 'f'
    );
    check("a -v b --exec rm -v -- c", "v e=[rm, -v, --, c] f=[a, b]");
    check("-erm -e", "e=[rm, -e]");
    check("a -v", "v f=[a]");
    check("-e", "MissingValue@0 '-e' --exec");
}

#[test]
fn in_a_subcommand_it_takes_global_options_too() {
    checker!(
        check,
        argkey::parser("box").counter::<'v', ()>("").global().command(
            command::<name!("run")>("")
                .positional::<'c', (), str>("")
                .positional::<'r', (), str>("")
                .many()
                .trailing()
        ),
        |args| shown!(args, 'v') + " " + &shown!(args.command::<name!("run")>().unwrap(), 'c' 'r')
    );
    check("-v run -v ls -v run", "v=2 c=ls r=[-v, run]");
}
