//! Subcommands: choosing one, and which options are in reach.

use argkey::{command, name};

use crate::grammar::check::{checker, shown};

argkey::declare! {
    const fn remote() {
        command::<name!("remote")>("")
            .flag::<'r', ()>("")
            .global()
            .command(
                command::<name!("add")>("")
                    .positional::<'n', name!("name"), str>("")
                    .required()
                    .positional::<'u', (), str>("")
                    .many(),
            )
            .command(command::<name!("prune")>(""))
            .command_required()
    }

    const fn vc() {
        argkey::parser("vc")
            .version("1.0")
            .counter::<'v', name!("verbose")>("")
            .global()
            .named::<'D', name!("define"), str>("")
            .many()
            .global()
            .flag::<'l', name!("local")>("")
            .global()
            .flag::<'p', ()>("")
            .command(
                command::<name!("list")>("")
                    .named::<'l', name!("limit"), u8>("")
                    .env("LIMIT")
                    .named::<'t', (), u8>("")
                    .many(),
            )
            .alias::<name!("ls")>()
            .command(remote())
            .hidden()
    }
}

checker!(check, vc(), |args| {
    let chosen = args
        .dispatch()
        .on::<name!("list")>(|list| format!("list({})", shown!(list, 'l' 't')))
        .on::<name!("remote")>(|remote| {
            let chosen = remote
                .dispatch()
                .on::<name!("add")>(|add| format!("add({})", shown!(add, 'n' 'u')))
                .on::<name!("prune")>(|_| "prune".into())
                .run();
            format!("remote({}) {chosen}", shown!(remote, 'r'))
        })
        .otherwise(|| "none".into());
    format!("({}) {chosen}", shown!(args, 'v' 'D' 'l' 'p'))
});

#[test]
fn a_subcommand_is_chosen_by_its_name_or_an_alias() {
    check("-p", "(p) none");
    check("-p list -t1", "(p) list(t=[1])");
    check("ls", "() list()");
    check("remote add a b c", "() remote() add(n=a u=[b, c])");
}

#[test]
fn a_name_matches_exactly_and_only_in_its_own_place() {
    check("lis", "UnknownCommand@0 'lis'");
    check("''", "UnknownCommand@0 ''");
    check("add", "UnknownCommand@0 'add'");
    check("local", "UnknownCommand@0 'local'");
    check("--list", "UnknownOption@0 'list'");
    check("remote list", "UnknownCommand@1 'list'");
    check("list remote", "UnexpectedWord@1 'remote'");
    check("remote add prune add", "() remote() add(n=prune u=[add])");
    check("-- list", "UnexpectedWord@1 'list'");
}

#[test]
fn a_value_is_never_a_subcommand() {
    check("--define a list", "(D=[a]) list()");
    check("--define list", "(D=[list]) none");
}

#[test]
fn only_the_chosen_subcommand_makes_demands() {
    check("remote", "MissingCommand");
    check("remote add", "MissingRequired <NAME>");
    check("$LIMIT=x remote prune", "() remote() prune");
    check("$LIMIT=3 list", "() list(l=3)");
}

#[test]
fn a_global_option_goes_on_either_side_of_the_name() {
    check("-v list -v", "(v=2) list()");
    check("-Da remote -vrDb add x -Dc y -rv z", "(v=2 D=[a, b, c]) remote(r) add(n=x u=[y, z])");
    check("list -t1 -Da -t2", "(D=[a]) list(t=[1, 2])");
}

#[test]
fn other_options_stay_in_their_own_command() {
    check("list -p", "UnknownOption@1 'p'");
    check("-t1 list", "UnknownOption@0 't'");
    check("-r remote prune", "UnknownOption@0 'r'");
}

#[test]
fn a_subcommands_own_key_hides_a_global_one() {
    check("list -l 2", "() list(l=2)");
    check("-l list --limit 2", "(l) list(l=2)");
    check("list --local", "(l) list()");
}

#[track_caller]
fn check_help(line: &str, usage: &str) {
    let words: Vec<_> = line.split(' ').collect();
    let error = vc().parse(&words).unwrap_err();
    assert_eq!(error.kind(), argkey::ErrorKind::Help);
    let help = vc().report(&error).to_string();
    assert!(help.starts_with(&format!("Usage: {usage} [")), "{help}");
}

#[test]
fn each_subcommand_has_its_own_help() {
    check_help("help", "vc");
    check_help("-h list", "vc");
    check_help("ls -h", "vc list");
    check_help("help remote add", "vc remote add");
    check_help("remote help add", "vc remote add");
    check_help("remote add --help", "vc remote add");
    check("help bogus", "UnknownCommand@1 'bogus'");
    check("remote add help", "() remote() add(n=help)");
}

#[test]
fn a_result_names_its_subcommand_and_gives_no_other() {
    let args = vc().parse(&["ls", "-l1"]).unwrap();
    assert_eq!(args.command_name(), Some("list"));
    assert!(args.command::<name!("remote")>().is_none());
    assert!(args.into_command::<name!("remote")>().is_none());
    assert_eq!(args.into_command::<name!("list")>().unwrap().get::<'l'>(), Some(1));
    assert_eq!(vc().parse(&["-v"]).unwrap().command_name(), None);
}

#[test]
fn a_command_can_have_bare_words_and_subcommands() {
    checker!(
        check,
        argkey::parser("demo")
            .named::<'n', (), u8>("")
            .required()
            .global()
            .positional::<'w', (), str>("")
            .many()
            .command(command::<name!("sync")>("").positional::<'w', (), str>("").many()),
        |args| match args.command::<name!("sync")>() {
            Some(sync) => format!("{} sync({})", shown!(args, 'w'), shown!(sync, 'w')),
            None => shown!(args, 'w'),
        }
    );
    check("-n1 -- sync now", "w=[sync, now]");
    check("-n1 help", "w=[help]");
    check("-n1 a b sync c sync", "w=[a, b] sync(w=[c, sync])");
    check("a sync b -n1 c", "w=[a] sync(w=[b, c])");
    check("a -n1 b sync c -n1 d", "w=[a, b] sync(w=[c, d])");
    check("a sync", "MissingRequired -n");
    check("sync -h", "Help@1 '-h'");
}

checker!(
    defaulted,
    argkey::parser("vc")
        .counter::<'v', ()>("")
        .global()
        .flag::<'p', ()>("")
        .command(command::<name!("log")>(""))
        .command(
            command::<name!("status")>("")
                .flag::<'s', name!("short")>("")
                .positional::<'f', (), str>("")
                .many()
                .default(".")
        )
        .default_command(),
    |args| {
        let chosen = args
            .dispatch()
            .on::<name!("log")>(|_| "log".into())
            .on::<name!("status")>(|status| format!("status({})", shown!(status, 's' 'f')))
            .run();
        format!("({}) {chosen}", shown!(args, 'v' 'p'))
    }
);

#[test]
fn the_default_subcommand_needs_no_name() {
    defaulted("", "() status(f=[.])");
    defaulted("-p", "(p) status(f=[.])");
    defaulted("-p log", "(p) log");
    defaulted("status a", "() status(f=[a])");
    defaulted("a -v b --short", "(v=1) status(s f=[a, b])");
    defaulted("-pvsv", "(v=2 p) status(s f=[.])");
    defaulted("-s log", "() status(s f=[log])");
    defaulted("-- log", "() status(f=[log])");
    defaulted("-x", "UnknownOption@0 'x'");
    defaulted("help", "Help@0 'help'");
}

#[test]
fn subcommands_nest_seven_deep_by_name_or_by_default() {
    macro_rules! nested {
        ($parent:expr, $name:literal $($deeper:literal)*) => {
            $parent.command(nested!(command::<name!($name)>(""), $($deeper)*)).default_command()
        };
        ($last:expr,) => { $last.positional::<'f', (), str>("").many() };
    }
    checker!(
        check,
        nested!(argkey::parser("").counter::<'v', ()>("").global(), "a" "b" "c" "d" "e" "f" "g"),
        |args| {
            let c = args
                .command::<name!("a")>()
                .and_then(|a| a.command::<name!("b")>()?.command::<name!("c")>());
            let e = c.and_then(|c| c.command::<name!("d")>()?.command::<name!("e")>());
            let g = e.and_then(|e| e.command::<name!("f")>()?.command::<name!("g")>());
            shown!(args, 'v') + " " + &shown!(g.unwrap(), 'f')
        }
    );
    check("a b c d e f g x -v y", "v=1 f=[x, y]");
    check("a b -v x -v y", "v=2 f=[x, y]");
    check("-v", "v=1 ");
}

#[test]
fn a_result_takes_the_room_of_its_largest_subcommand() {
    macro_rules! sized {
        ($name:literal, $words:literal) => {
            command::<name!($name)>("").named::<'a', (), [u64; $words]>("")
        };
    }
    let one = argkey::parser("demo").command(sized!("large", 200));
    let four = one.command(sized!("a", 150)).command(sized!("b", 200)).command(sized!("c", 100));
    let one = size_of_val(&one.parse(&["large"]).unwrap());
    let four = size_of_val(&four.parse(&["large"]).unwrap());
    assert!(one >= 1600 && four <= one + 3 * size_of::<usize>(), "{one} and {four} bytes");
}
