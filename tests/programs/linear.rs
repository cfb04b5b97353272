//! `linear SHAPE COUNT` parses and reads a line of that shape with that many words. Without
//! arguments it lists the shapes.

use argkey::{Short, command, name};

/// A name, then a line: its start, the words that repeat, and its end.
const SHAPES: [(&str, &str, &str, &str); 14] = [
    ("adjacent", "copy", "a", "z"),
    ("scattered", "copy", "a -v", "z"),
    ("after-double-dash", "copy --", "-a", "z"),
    ("negative-numbers", "copy", "-1", "z"),
    ("global-list", "copy", "-Da a", "z"),
    ("delimited", "", "-d 1,2", ""),
    ("greedy", "-g", "1", ""),
    ("empty-and-implicit", "", "-e -i", ""),
    ("cleared", "", "-Da -d1 -r", "-Da"),
    ("suboptions", "", "-o size=1,ro", "-Da"),
    ("arrays", "plot", "1 -v 2 -p 3 4", ""),
    ("trailing", "run ls", "-v", ""),
    ("default-command", "", "-v -Da", "a b"),
    ("late-conflict", "", "-Da", "-v -q"),
];

/// Returns how many items and occurrences it read, or else the index of the error.
#[inline(never)]
fn measured(words: &[&str]) -> usize {
    let cli = argkey::parser("linear")
        .counter::<'v', ()>("")
        .global()
        .named::<'D', (), str>("")
        .many()
        .global()
        .named::<'d', (), u8>("")
        .many()
        .delimiter(',')
        .named::<'g', (), u8>("")
        .many()
        .greedy()
        .named::<'e', (), u8>("")
        .many()
        .greedy()
        .allow_empty()
        .named::<'i', (), u8>("")
        .many()
        .implicit(1)
        .flag::<'r', ()>("")
        .clears::<Short<'D'>>()
        .flag::<'q', ()>("")
        .conflicts_with::<Short<'v'>>()
        .suboptions(
            argkey::suboptions::<'o', ()>("")
                .named::<'_', name!("size"), u8>("")
                .flag::<'_', name!("ro")>(""),
        )
        .command(
            command::<name!("copy")>("")
                .positional::<'l', (), str>("")
                .many()
                .positional::<'z', (), str>("")
                .required(),
        )
        .command(command::<name!("plot")>("").optionally_named::<'p', (), [u8; 2]>("").many())
        .command(
            command::<name!("run")>("")
                .positional::<'c', (), str>("")
                .positional::<'l', (), str>("")
                .many()
                .trailing(),
        )
        .command(command::<name!("show")>("").positional::<'l', (), str>("").many())
        .default_command();
    let args = match cli.parse(words) {
        Ok(args) => args,
        Err(error) => {
            assert_eq!(error.kind(), argkey::ErrorKind::Conflict, "{error}");
            return error.index().unwrap();
        }
    };
    let own = args.get::<'D'>().count()
        + args.get::<'d'>().count()
        + args.get::<'g'>().count()
        + args.get::<'e'>().count()
        + args.get::<'i'>().count()
        + args.occurrences().count();
    own + args
        .dispatch()
        .on::<name!("copy")>(|copy| copy.get::<'l'>().count())
        .on::<name!("plot")>(|plot| plot.get::<'p'>().count() + plot.occurrences().count())
        .on::<name!("run")>(|run| run.get::<'l'>().count())
        .on::<name!("show")>(|show| show.get::<'l'>().count())
        .run()
}

fn main() {
    let cli = argkey::parser("linear")
        .positional::<'s', name!("shape"), str>("The kind of line")
        .positional::<'c', name!("count"), usize>("How many words")
        .default(10_000);
    let args = cli.parse_or_exit();
    let Some(shape) = args.get::<'s'>() else {
        return SHAPES.iter().for_each(|(name, ..)| println!("{name}"));
    };
    let Some((_, start, middle, end)) = SHAPES.iter().find(|(name, ..)| *name == shape) else {
        cli.exit(&args.invalid::<Short<'s'>>("no such shape"))
    };
    let [start, middle, end] =
        [start, middle, end].map(|part| Vec::from_iter(part.split_whitespace()));
    let repeats = args.get::<'c'>() / middle.len();
    let read = measured(&[start, middle.repeat(repeats), end].concat());
    assert!(read >= repeats, "only {read} items were read");
}
