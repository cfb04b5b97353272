//! Every kind of parameter, modifier, rule and subcommand.

use argkey::{ArgsOf, Short, command, name};

use crate::calls::{inspect, keep, unknown, walk, word};

argkey::declare! {
    const SWITCHES = argkey::group("Switches")
        .flag::<'a', name!("all")>("A flag")
        .once()
        .global()
        .alias::<name!("every")>()
        .alias::<Short<'A'>>()
        .flag::<'c', name!("colour")>("Negatable")
        .negatable()
        .default(true)
        .env("COLOUR")
        .counter::<'v', ()>("A counter")
        .env("VERBOSE")
        .flag::<'q', ()>("Clears")
        .clears::<Short<'v'>>()
        .flag::<'t', ()>("Toggles")
        .toggles::<Short<'t'>>()
        .hidden()
        .setting::<'_', name!("speed"), u8>("A setting")
        .default(1)
        .flag::<'F', ()>("Sets")
        .sets::<name!("speed")>(9)
        .deprecated("why")
        .flag::<'?', ()>("Help")
        .shows_help()
        .flag::<'_', name!("release")>("Version")
        .shows_version();

    const OPTIONS = argkey::group("Values")
        .named::<'n', name!("number"), u32>("Constrained")
        .range(1..=9)
        .check(|number| unknown(if *number == 3 { Err("why") } else { Ok(()) }))
        .env("NUMBER")
        .required()
        .named::<'g', name!("debug"), u8>("Implicit")
        .implicit(1)
        .default_text("2")
        .conflicts_with::<Short<'p'>>()
        .named::<'p', name!("protocol"), str>("Choices")
        .choices(&["tcp", "udp"])
        .value_name("NAME")
        .separate()
        .requires::<Short<'I'>>()
        .named::<'I', (), str>("A list")
        .many()
        .attached()
        .complete_with(|typed, offer| offer(unknown(typed)))
        .named::<'d', (), i16>("Delimited")
        .many()
        .delimiter('·')
        .default_text("1·2")
        .env("LIST")
        .named::<'G', (), u8>("Greedy")
        .many()
        .greedy()
        .allow_empty()
        .named::<'L', (), u8>("Items that may be left out")
        .many()
        .implicit(1)
        .default(2);

    const COPY = command::<name!("copy")>("Bare words")
        .optionally_named::<'m', name!("mode"), str>("Optionally named")
        .default("fast")
        .positional::<'s', (), str>("In the middle")
        .many()
        .required()
        .positional::<'t', (), [u8; 2]>("At the end")
        .required();

    const RUN = command::<name!("run")>("Trailing words")
        .help_text("Replaced")
        .positional::<'c', (), str>("First")
        .positional::<'r', (), [u8]>("The rest")
        .many()
        .trailing();

    pub const CLI = argkey::parser("shapes")
        .about("About")
        .footer("Footer")
        .version("1.0")
        .sorted_help()
        .group(SWITCHES)
        .group(OPTIONS)
        .exactly_one_of::<(Short<'a'>, Short<'t'>)>()
        .at_least_one_of::<(Short<'d'>, Short<'G'>)>()
        .suboptions(
            argkey::suboptions::<'o', name!("options")>("Sub-options")
                .flag::<'r', name!("ro")>("A flag")
                .named::<'s', name!("size"), u32>("A value")
                .default(1)
        )
        .command(COPY)
        .alias::<name!("cp")>()
        .default_command()
        .command(command::<name!("remote")>("Nested").command(RUN).command_required())
        .deprecated("why");

    pub const CONSOLE = argkey::console().command(COPY).command(RUN);
}

pub fn read(args: &ArgsOf<'_, CLI>) {
    keep((args.get::<'a'>(), args.get::<'c'>(), args.get::<'v'>(), args.get::<'t'>()));
    keep((args.get::<'n'>(), args.get::<'g'>(), args.get::<'p'>()));
    keep((args.get_by::<name!("speed")>(), args.get_ref::<Short<'n'>>()));
    keep((args.was_provided::<'g'>(), args.source::<name!("debug")>()));
    keep(unknown(*args).take::<(Short<'n'>, Short<'p'>)>());
    walk(args.get::<'I'>());
    walk(args.get::<'d'>());
    walk(args.get::<'G'>());
    walk(args.get::<'L'>());
    keep(args.get::<'o'>().map(|options| (options.get::<'r'>(), options.get::<'s'>())));
    inspect(&args.invalid::<Short<'n'>>(unknown("")));

    for one in args.occurrences() {
        keep((one.get::<'c'>(), one.get::<'v'>(), one.get::<'g'>(), one.get::<'d'>()));
        keep(one.get_by::<name!("number")>());
        one.get::<'o'>().into_iter().for_each(word);
    }

    keep(unknown(*args).into_command::<name!("copy")>());
    args.dispatch()
        .on::<name!("copy")>(read_copy)
        .on::<name!("remote")>(|remote| remote.dispatch().on::<name!("run")>(read_run).run())
        .run();
}

pub fn read_console(args: &ArgsOf<'_, CONSOLE>) {
    args.dispatch().on::<name!("copy")>(read_copy).on::<name!("run")>(read_run).otherwise(|| ());
}

fn read_copy(args: &ArgsOf<'_, COPY>) {
    keep((args.get::<'m'>(), args.get::<'t'>()));
    walk(args.get::<'s'>());
}

fn read_run(args: &ArgsOf<'_, RUN>) {
    keep(args.get::<'c'>());
    walk(args.get::<'r'>());
}
