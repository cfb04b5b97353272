//! Four parsers that between them use every feature, and how to read all that each one gives.

use std::ffi::{OsStr, OsString};
use std::net::Ipv4Addr;
use std::num::NonZeroU8;
use std::path::{Path, PathBuf};

use argkey::{Abbreviated, ArgsOf, KeyValue, Parsed, Short, command, name};

use super::reading::{Reading, read};

argkey::choices! {
    pub enum Mode { Fast = "fast" => "Cut corners", Fair = "fair" | "just", Slow = "slow" }
}

argkey::declare! {
    /// Options of every form, and nothing required.
    pub const fn flat() {
        argkey::parser("flat")
            .version("1.0")
            .flag::<'a', name!("all")>("A flag")
            .counter::<'v', name!("verbose")>("A counter").env("VERBOSE")
            .flag::<'q', name!("quiet")>("Clears the counter").clears::<Short<'v'>>()
            .flag::<'c', name!("color")>("Negatable").negatable().default(true).alias::<name!("colour")>()
            .flag::<'t', name!("toggle")>("Toggles itself").toggles::<Short<'t'>>()
            .named::<'n', name!("number"), i64>("An integer").alias::<Short<'N'>>()
            .named::<'p', name!("port"), u16>("In a range").range(1..=1023).env("PORT").default(80)
            .named::<'o', name!("output"), str>("Text").value_name("FILE")
            .named::<'s', name!("span"), [f64; 2]>("Two words")
            .named::<'g', name!("debug"), u8>("An optional value").implicit(1)
            .named::<'i', name!("include"), Path>("A list").many()
            .named::<'d', name!("data"), i32>("Delimited").many().delimiter(',').env("DATA").default_text("4,2")
            .named::<'u', name!("users"), str>("Greedy").many().greedy().allow_empty()
            .named::<'k', name!("key"), KeyValue<str, u8>>("Pairs").many()
            .named::<'m', name!("mode"), Abbreviated<Mode>>("A choice")
            .optionally_named::<'w', name!("who"), str>("Named or bare").default("world")
            .positional::<'f', name!("files"), [u8]>("Bare words").many()
    }

    /// Rules, constraints, owned values, a digit key and a list in the middle.
    pub const fn ruled() {
        argkey::parser("ruled")
            .sorted_help()
            .setting::<'m', name!("mode"), Mode>("Set by flags").default(Mode::Fair)
            .flag::<'a', name!("fast")>("Sets it").sets::<name!("mode")>(Mode::Fast)
            .flag::<'1', name!("slow")>("Sets it too").sets::<name!("mode")>(Mode::Slow).conflicts_with::<Short<'a'>>()
            .flag::<'q', name!("quiet")>("Only once").once().requires::<Short<'o'>>().deprecated("say nothing")
            .flag::<'?', ()>("Help").shows_help()
            .group(
                argkey::group("Values")
                    .named::<'o', name!("output"), PathBuf>("Separate").separate()
                    .named::<'n', name!("number"), NonZeroU8>("Attached").attached().hidden()
                    .named::<'c', name!("char"), char>("A character")
                    .named::<'t', name!("toggle"), bool>("A truth").env("TOGGLE")
                    .named::<'p', name!("peer"), Parsed<Ipv4Addr>>("Parsed")
                    .named::<'k', name!("key"), String>("One of two").choices(&["x", "größe"])
                    .named::<'g', name!("debug"), u8>("Checked").many().implicit(2)
                    .check(|level| if level % 2 == 0 { Ok(()) } else { Err("must be even") })
                    .named::<'s', name!("span"), [i8; 2]>("A list of arrays").many()
                    .named::<'i', name!("include"), OsStr>("Can be emptied").many().delimiter('é')
            )
            .flag::<'x', name!("exclude")>("Empties it").clears::<Short<'i'>>()
            .optionally_named::<'w', name!("who"), OsString>("Named or bare")
            .positional::<'f', name!("files"), str>("Sources").many()
            .positional::<'e', name!("end"), Path>("Destination").required()
    }

    /// Subcommands, global options, sub-options and trailing lists.
    pub const fn tree() {
        argkey::parser("tree")
            .version("1.0")
            .counter::<'v', name!("verbose")>("Global").global()
            .named::<'i', name!("include"), str>("A global list").many().global()
            .flag::<'a', name!("all")>("Local")
            .command(
                command::<name!("status")>("The default")
                    .flag::<'q', name!("quiet")>("A flag")
                    .positional::<'f', name!("files"), Path>("Bare words").many()
            )
            .default_command()
            .command(
                command::<name!("run")>("Runs something")
                    .named::<'u', name!("users"), str>("Named and trailing").many().trailing()
                    .positional::<'c', name!("program"), str>("What").required()
                    .positional::<'f', name!("rest"), OsStr>("The rest").many().trailing()
            )
            .alias::<name!("exec")>()
            .command(
                command::<name!("disk")>("Nests")
                    .named::<'n', name!("number"), u8>("Global below here").global()
                    .command(
                        command::<name!("mount")>("Has sub-options")
                            .flag::<'v', ()>("Shadows the global one")
                            .suboptions(
                                argkey::suboptions::<'o', name!("options")>("Sub-options")
                                    .flag::<'_', name!("ro")>("A flag")
                                    .named::<'_', name!("size"), u32>("A number").range(..100).default(1)
                                    .named::<'_', name!("tag"), str>("Text")
                            )
                    )
                    .command(command::<name!("eject")>("Has nothing"))
                    .deprecated("pull it")
                    .command_required()
            )
    }

    /// A console, with rules over sets and arrays of bare words.
    pub const fn console() {
        argkey::console()
            .command(
                command::<name!("led")>("Sets a light")
                    .flag::<'a', name!("all")>("Every one")
                    .named::<'n', name!("number"), u8>("Which one").complete_with(|_, offer| offer("12"))
                    .exactly_one_of::<(Short<'a'>, Short<'n'>)>()
            )
            .command(
                command::<name!("move")>("Moves")
                    .flag::<'q', name!("quiet")>("A flag")
                    .positional::<'s', name!("span"), [i32; 2]>("Where to")
                    .positional::<'d', name!("data"), u8>("Bytes").many().delimiter(',')
                    .at_least_one_of::<(Short<'q'>, Short<'s'>)>()
            )
    }
}

pub fn read_flat(args: &ArgsOf<'_, flat>, into: &mut Reading) {
    read!(args, into, values ['a' 'v' 'q' 'c' 't' 'n' 'p' 'o' 's' 'g' 'm' 'w'] lists ['i' 'd' 'u' 'k' 'f']);
}

pub fn read_ruled(args: &ArgsOf<'_, ruled>, into: &mut Reading) {
    read!(args, into, values ['m' 'a' '1' 'q' 'o' 'n' 'c' 't' 'p' 'k' 'x' 'w' 'e'] lists ['g' 's' 'i' 'f']);
    let emptied = args.occurrences().filter(|seen| seen.get::<'x'>().is_some()).last();
    let list = into.lists.iter_mut().find(|list| list.key == 'i').unwrap();
    list.emptied_at = emptied.map_or(0, |seen| seen.index());
}

pub fn read_tree(args: &ArgsOf<'_, tree>, into: &mut Reading) {
    read!(args, into, values ['v' 'a'] lists ['i']);
    if let Some(status) = args.command::<name!("status")>() {
        read!(status, into, values ['q'] lists ['f']);
    }
    if let Some(run) = args.command::<name!("run")>() {
        read!(run, into, values ['c'] lists ['u' 'f']);
    }
    let Some(disk) = args.command::<name!("disk")>() else { return };
    read!(disk, into, values ['n'] lists []);
    if let Some(eject) = disk.command::<name!("eject")>() {
        read!(eject, into, values [] lists []);
    }
    let Some(mount) = disk.command::<name!("mount")>() else { return };
    read!(mount, into, values ['v'] lists []);
    let options = mount.get::<'o'>().map(|options| {
        let (ro, size) = (options.get_by::<name!("ro")>(), options.get_by::<name!("size")>());
        (ro, size, options.get_by::<name!("tag")>())
    });
    into.values.push(('o', format!("{options:?}")));
}

pub fn read_console(args: &ArgsOf<'_, console>, into: &mut Reading) {
    read!(args, into, values [] lists []);
    if let Some(led) = args.command::<name!("led")>() {
        read!(led, into, values ['a' 'n'] lists []);
    }
    if let Some(step) = args.command::<name!("move")>() {
        read!(step, into, values ['q' 's'] lists ['d']);
    }
}

/// Words that mean something to one parser or another, parted by spaces.
pub const VOCABULARY: [&str; 4] = [
    "-a -v -vv -q -avq -t -tt -c --no-color --colour --col -n -n5 -N=7 --number --number=-3 -p80 \
     --port -o -ao -ox --output= -s --span=1 -g -g3 --debug --debug=2 -i -ix --include=é -d -d1,2 \
     --data=3 -u --users -ux -k -kx=1 x=2 -m -mfa -mfast --mode sl -w --who=x -V --d",
    "-a -1 --slow -q -? -o --output -n3 --number=0 -c -cé -t -tyes -p 10.0.0.1 -k -kx größe -g \
     -g4 -g3 --debug -s --span -i -ixéy --include -x -xix -w --who=x --mode=fast x y z",
    "status run exec disk disk mount mount eject help -v -vv -vq -i -ix --include -a -q -u \
     --users=x -n -n3 -o -o ro -oro,size=4 --options=tag=\"a,b\" size=100 tag=x,,ro tag=\" -V",
    "led led move move help -a -n -n3 --number -q --all 1 2 -3 4,5 6,,7",
];

/// Words that sit on an edge of the grammar, or of a dialect.
pub const AWKWARD: &str = "x y 0 1 7 -1 -.5 -3e2 0x1f 300 1,2 , - -- -- --- = -= --= -=x --=x -h \
                           --help --no- -é --é é –a / /? /a /N:5 /all + +all -all -ALL all n=5 : @x";
