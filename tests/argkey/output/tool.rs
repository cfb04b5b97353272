//! The parsers that the tests of text share.

use std::path::Path;

use argkey::{KeyValue, Short, command, group, name, suboptions};

argkey::choices! {
    pub enum Pace {
        Slow = "slow" => "Checks every byte, and takes long enough for this line to wrap",
        Fast = "fast",
    }

    pub enum Unit {
        Bytes = "bytes" | "octets",
        Blocks = "blocks" | "sectors" | "blks",
    }
}

argkey::declare! {
    /// One of each kind of parameter, and no subcommand.
    pub const fn pack() {
        argkey::parser("pack")
            .about("Packs files into an archive, which takes a sentence that is too long for one line to say.\n\n  An indented line")
            .version("1.2")
            .footer("See the manual.")
            .flag::<'a', name!("archive")>("Keep owners")
            .counter::<'v', ()>("Say more")
            .flag::<'_', name!("color")>("Use colour")
            .negatable()
            .alias::<name!("colour")>()
            .named::<'l', name!("level"), u8>("Effort")
            .range(1..=9)
            .env("PACK_LEVEL")
            .default(6)
            .named::<'k', name!("key"), str>("Sign with this")
            .once()
            .named::<'t', name!("type"), str>("Format")
            .choices(&["tar", "zip"])
            .implicit("tar")
            .named::<'p', name!("pace"), Pace>("How careful")
            .named::<'_', name!("span"), [i8; 2]>("First and last")
            .value_name("N")
            .named::<'I', name!("include"), Path>("Folder")
            .many()
            .attached()
            .named::<'x', (), str>("Skip")
            .many()
            .delimiter(',')
            .choices(&["logs", "locks"])
            .default_text("logs")
            .named::<'D', (), KeyValue<str, str>>("Label")
            .flag::<'_', name!("secret")>("Never shown")
            .hidden()
            .suboptions(
                suboptions::<'o', ()>("Settings")
                    .flag::<'_', name!("sync")>("Write through")
                    .named::<'_', name!("pace"), str>("Pace")
                    .choices(&["low", "high"]),
            )
            .group(
                group("Old")
                    .flag::<'z', name!("zip")>("Zip it")
                    .deprecated("use --type=zip")
                    .conflicts_with::<Short<'t'>>()
                    .flag::<'s', name!("sign")>("Sign it")
                    .requires::<Short<'k'>>(),
            )
            .setting::<'_', name!("home"), str>("Where settings are")
            .env("PACK_HOME")
            .positional::<'_', name!("file"), Path>("What to pack")
            .many()
    }

    /// Subcommands, and what can be required.
    pub const fn vc() {
        argkey::parser("vc")
            .flag::<'q', name!("quiet")>("Say less")
            .global()
            .flag::<'_', name!("bare")>("No working copy")
            .command(
                command::<name!("push")>("Send changes\nand say more here")
                    .footer("Think first.")
                    .named::<'r', name!("remote"), str>("Where to")
                    .env("VC_REMOTE")
                    .required()
                    .complete_with(|_, offer| ["origin", "other", "mine"].into_iter().for_each(offer))
                    .flag::<'_', name!("all")>("Every branch")
                    .flag::<'_', name!("tags")>("Every tag")
                    .exactly_one_of::<(name!("all"), name!("tags"))>(),
            )
            .alias::<name!("up")>()
            .command(
                command::<name!("stash")>("Put aside").command(
                    command::<name!("drop")>("Forget one")
                        .flag::<'q', name!("quick")>("Do not ask")
                        .positional::<'w', name!("which"), str>("Which one")
                        .choices(&["first", "last"])
                        .required(),
                ),
            )
            .command(command::<name!("pull")>("Fetch changes"))
            .deprecated("")
            .command(command::<name!("plumb")>("Never shown"))
            .hidden()
            .command_required()
    }

    /// Rules, aliases and hidden things, each beside the others. Every hidden name has `secret` in it.
    pub const fn disk() {
        argkey::parser("disk")
            .version("2")
            .flag::<'r', name!("read")>("Only look")
            .once()
            .conflicts_with::<name!("write")>()
            .conflicts_with::<name!("erase")>()
            .flag::<'w', name!("write")>("Change it")
            .alias::<name!("modify")>()
            .flag::<'_', name!("erase")>("Wipe it")
            .flag::<'_', name!("trim")>("Free blocks")
            .negatable()
            .flag::<'_', name!("pad")>("Fill blocks")
            .flag::<'_', name!("secret-fill")>("secret")
            .alias::<name!("secret-pad")>()
            .hidden()
            .at_most_one_of::<(name!("trim"), name!("pad"), name!("secret-fill"))>()
            .named::<'s', name!("sync"), bool>("Wait for the disk")
            .global()
            .alias::<name!("flush")>()
            .once()
            .suboptions(
                suboptions::<'o', ()>("Settings")
                    .flag::<'_', name!("ro")>("Read only")
                    .once()
                    .conflicts_with::<name!("rw")>()
                    .flag::<'_', name!("rw")>("Writable")
                    .flag::<'_', name!("secret-mode")>("secret")
                    .hidden(),
            )
            .command(
                command::<name!("list")>("Show the parts")
                    .named::<'u', name!("unit"), Unit>("How to count")
                    .flag::<'w', name!("wide")>("Long lines")
                    .flag::<'_', name!("secret-columns")>("secret")
                    .hidden()
                    .positional::<'_', name!("part"), str>("Which part")
                    .choices(&["boot", "home"]),
            )
            .default_command()
            .command(
                command::<name!("check")>("Look for faults")
                    .flag::<'a', name!("all")>("Every part")
                    .positional::<'_', name!("item"), str>("One part")
                    .choices(&["boot", "home"])
                    .positional::<'_', name!("secret-depth"), str>("secret")
                    .choices(&["secret-deep"])
                    .hidden()
                    .at_most_one_of::<(name!("all"), name!("item"))>(),
            )
            .alias::<name!("verify")>()
            .command(command::<name!("secret-dump")>("secret").flag::<'_', name!("secret-raw")>("secret"))
            .hidden()
    }

    /// A small one, to be given each dialect.
    pub const fn tag() {
        argkey::parser("tag")
            .named::<'p', name!("print"), u8>("Field")
            .flag::<'_', name!("preview")>("Change nothing")
            .flag::<'a', ()>("All")
    }
}

/// The words of a line, as a shell would split it.
pub fn words(line: &str) -> Vec<String> {
    shlex::split(line).unwrap()
}

/// The whole text that a parser gives for a line that it does not accept.
macro_rules! report {
    ($cli:expr, $line:expr) => {{
        let (cli, words) = ($cli, super::tool::words($line));
        cli.report(&cli.parse(&words).map(drop).expect_err($line)).to_string()
    }};
}
pub(super) use report;
