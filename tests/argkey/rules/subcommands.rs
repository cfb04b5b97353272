//! Rules that reach from a subcommand to the commands above it.

use argkey::{Outer, Short, Typed, command, name};

use super::messages;
use crate::grammar::check::checker;

/// The same chain, plain and declared.
macro_rules! both {
    ($($chain:tt)*) => {
        argkey::declare! { const CLI = $($chain)*; }
        checker!(declared, CLI, |args| port!(args));
        checker!(plain, $($chain)*, |args| port!(args));
    };
}

macro_rules! port {
    ($args:ident) => {{
        let add =
            $args.command::<name!("remote")>().and_then(|remote| remote.command::<name!("add")>());
        format!("{:?} {}", add.and_then(|add| add.get::<'p'>()), $args.get::<'o'>())
    }};
}

both! {
    argkey::parser("vc")
        .command(command::<name!("remote")>("").flag::<'v', ()>("").command(
            command::<name!("add")>("")
                .flag::<'f', name!("fetch")>("")
                .conflicts_with::<Outer<name!("offline")>>()
                .flag::<'t', ()>("")
                .requires::<Outer<Short<'v'>>>()
                .named::<'p', (), u16>("")
                .default_if::<Outer<Typed<name!("scheme"), str>>>(22)
                .is("ssh"),
        ))
        .flag::<'o', name!("offline")>("")
        .global()
        .env("OFFLINE")
        .flag::<'v', ()>("")
        .named::<'s', name!("scheme"), str>("")
        .default("ssh")
}

#[test]
fn a_condition_sees_the_nearest_enclosing_command_when_that_is_finished() {
    for check in [declared, plain] {
        check("remote add", "Some(22) false");
        check("-s git remote add -o", "None true");
        check("remote add -f -o", "Conflict@3 '-o' --offline --fetch");
        check("$OFFLINE=1 remote add -f", "Some(22) false");
        check("remote -v add -t", "Some(22) false");
        check("-v remote add -t", "MissingDependency@3 '-t' -t");
    }
    messages!(says, CLI);
    says("remote add -t", "'-t' can be used only when '-v' is given");
}

argkey::declare! {
    const SHOW = argkey::parser("show")
        .named::<'f', name!("file"), str>("")
        .env("FILE")
        .required_if::<()>()
        .flag::<'a', ()>("")
        .requires::<Short<'b'>>()
        .flag::<'b', ()>("")
        .flag::<'g', ()>("")
        .global()
        .at_least_one_of::<(Short<'b'>, Short<'g'>)>()
        .command(command::<name!("plain")>(""))
        .command(command::<name!("themes")>(""))
        .lifts_requirements()
        .command(command::<name!("cache")>(""))
        .excludes_arguments();
}
checker!(check, SHOW, 'f' 'a' 'g');

#[test]
fn only_the_subcommand_that_says_so_lifts_requirements() {
    check("-b", "MissingRequired --file");
    check("-b plain", "MissingRequired --file");
    check("-fx plain", "MissingRequired");
    check("-a themes", "a");
}

#[test]
fn a_subcommand_excludes_all_but_global_arguments() {
    check("-g cache", "g");
    check("-g -fx cache", "Conflict@1 '-fx' --file cache");
    check("$FILE=x cache", "");
}
