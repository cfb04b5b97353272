//! Subcommands, a global flag and a rule in argkey.

use std::iter::empty;

use argkey::{command, name};
use contenders::{argkey_main, read};

argkey_main!(
    argkey::parser("vc")
        .flag::<'v', name!("verbose")>("Say more")
        .global()
        .command(
            command::<name!("commit")>("Record changes")
                .named::<'m', name!("message"), str>("What changed")
                .flag::<'_', name!("amend")>("Replace the last commit")
                .conflicts_with::<name!("fixup")>()
                .flag::<'_', name!("fixup")>("Mark it for squashing")
                .positional::<'p', name!("paths"), str>("What to record")
                .many()
        )
        .command(
            command::<name!("log")>("Show history").named::<'n', name!("count"), u32>("How many")
        )
        .command(command::<name!("status")>("Show changes").flag::<'s', name!("short")>("Be brief"))
        .command_required(),
    |args| {
        let verbose = args.get::<'v'>();
        args.dispatch()
            .on::<name!("commit")>(|commit| {
                let (amend, fixup) =
                    (commit.get_by::<name!("amend")>(), commit.get_by::<name!("fixup")>());
                read((verbose, commit.get::<'m'>(), amend, fixup), commit.get::<'p'>());
            })
            .on::<name!("log")>(|log| read((verbose, log.get::<'n'>()), empty::<&str>()))
            .on::<name!("status")>(|status| read((verbose, status.get::<'s'>()), empty::<&str>()))
            .run()
    }
);
