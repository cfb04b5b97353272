//! A program whose help holds what roff and Markdown treat specially.

use argkey::{command, group, name, suboptions};

argkey::choices! {
    enum Pace {
        Slow = "slow" => "'Safe', and *slow*",
        Fast = "fast",
    }
}

argkey::declare! {
    const fn cli() {
        argkey::parser("documented")
            .about(".config is read first\n\n'Quoted' C:\\new \\fB ~^`\"\n  1. größe\t日本 \n- <b>&amp; # _x_ a_b")
            .version("2.0-\"rc\"")
            .footer("A footer that is long enough to go on in a second line of the source, at a dot: .hidden")
            .named::<'n', name!("count"), u8>("How many\n\nA second paragraph")
            .range(1..=9)
            .env("DOC_COUNT")
            .required()
            .flag::<'q', ()>("")
            .global()
            .flag::<'_', name!("secret")>("Not for readers")
            .hidden()
            .group(group("\"Odd\" ones").named::<'p', (), Pace>(".Pace").value_name("A`B").default(Pace::Slow))
            .manual()
            .command(
                command::<name!("disk")>("Work on disks\nwith care").footer("The end.").command(
                    command::<name!("mount")>("").suboptions(
                        suboptions::<'o', ()>("Settings").named::<'_', name!("size"), u8>("In MiB").default(4),
                    ),
                ),
            )
            .command(command::<name!("internal")>("Not for readers"))
            .hidden()
    }
}

fn main() {
    cli().parse_or_exit();
    println!("real work");
}
