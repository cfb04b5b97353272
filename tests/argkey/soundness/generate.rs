//! The source of a program with several random parsers, and random lines for each.

use fastrand::Rng;

use crate::support::root;

const PARSERS: usize = 6;
const LINES: usize = 150;

/// Each value type, and whether one word gives a value of it.
const TYPES: [(&str, bool); 7] = [
    ("Owning", true),
    ("Aligned", true),
    ("Nothing", true),
    ("Panicking", true),
    ("String", true),
    ("u8", true),
    ("[Owning; 2]", false),
];

/// One command or list of sub-options.
#[derive(Default)]
struct Part {
    chain: String,
    /// Statements that read `args`.
    reads: String,
    /// The keys whose values can be moved out.
    owned: Vec<char>,
    /// Each option's key, and how many words its value has.
    options: Vec<(char, usize)>,
}

impl Part {
    fn add(&mut self, key: char, inner: bool, rng: &mut Rng) {
        let earlier = rng.choice(&self.options).map(|option| option.0).filter(|_| rng.bool());
        if rng.u8(..4) == 0 {
            self.chain += &format!(".flag::<{key:?}, ()>(\"\")");
            self.chain.extend(earlier.map(|other| format!(".clears::<Short<{other:?}>>()")));
            self.reads += &format!("black_box(args.get::<{key:?}>());");
            return self.options.push((key, 0));
        }
        let (kind, single) = TYPES[rng.usize(..TYPES.len() - usize::from(inner))];
        let method = if !inner && rng.u8(..5) == 0 { "optionally_named" } else { "named" };
        self.chain += &format!(".{method}::<{key:?}, (), {kind}>(\"\")");
        let list = !inner && rng.u8(..3) == 0;
        let modifiers = [
            (list, ".many()"),
            (list && single && rng.bool(), ".delimiter(',')"),
            (list && rng.u8(..4) == 0, ".greedy()"),
            (kind == "Aligned" && rng.bool(), ".implicit(Aligned(2))"),
            (single && rng.u8(..3) == 0, ".default_text(\"7\")"),
            (single && rng.u8(..4) == 0, ".env(\"SET\")"),
            (!inner && rng.u8(..3) == 0, ".global()"),
            (rng.u8(..4) == 0, ".check(|value| { placed(value); Ok(()) })"),
        ];
        self.chain.extend(modifiers.iter().filter(|(on, _)| *on).map(|(_, call)| *call));
        if list {
            self.reads += &format!("args.get::<{key:?}>().clone().for_each(|item| placed(&item));");
        } else {
            self.reads += &format!(
                "placed(&args.get::<{key:?}>()); args.get_ref::<Short<{key:?}>>().seen();"
            );
            self.owned.push(key);
        }
        if !inner {
            self.reads +=
                &format!("args.occurrences().for_each(|one| placed(&one.get::<{key:?}>()));");
        }
        self.options.push((key, if single { 1 } else { 2 }));
    }

    fn new(keys: &str, inner: bool, rng: &mut Rng) -> Self {
        let mut part = Self::default();
        keys.chars().take(rng.usize(2..=keys.len())).for_each(|key| part.add(key, inner, rng));
        part
    }

    /// The statements that read `args`, and then use it up.
    fn finish(&self) -> String {
        let take =
            self.owned.last().map(|key| format!("drop(args.clone().take::<Short<{key:?}>>());"));
        self.reads.clone() + &take.unwrap_or_default()
    }

    fn words(&self, rng: &mut Rng) -> Vec<String> {
        let mut words = Vec::new();
        for _ in 0..rng.usize(..5) {
            let (key, count) = self.options[rng.usize(..self.options.len())];
            words.push(format!("-{key}"));
            words.extend((0..count).map(|_| value(rng).to_owned()));
        }
        words
    }
}

fn value(rng: &mut Rng) -> &'static str {
    ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "1,2", "bad", "boom", "boom"]
        [rng.usize(..14)]
}

/// A function that declares one parser and tries it on its lines.
fn parser(number: usize, rng: &mut Rng) -> String {
    let (top, group, inner) =
        (Part::new("abcde", false, rng), Part::new("klm", false, rng), Part::new("pqr", true, rng));
    let (first, second) = (Part::new("stuv", false, rng), Part::new("stu", false, rng));
    let chain = format!(
        "argkey::parser(\"awkward\"){}.group(argkey::group(\"\"){})\
         .suboptions(argkey::suboptions::<'o', ()>(\"\"){}).flag::<'O', ()>(\"\").clears::<Short<'o'>>()\
         .setting::<'w', (), Aligned>(\"\").flag::<'W', ()>(\"\").sets::<Short<'w'>>(Aligned(3))\
         .command(argkey::command::<name!(\"first\")>(\"\"){}).command(argkey::command::<name!(\"second\")>(\"\"){})",
        top.chain, group.chain, inner.chain, first.chain, second.chain,
    );
    let mut line = || {
        let mut words = [top.words(rng), group.words(rng)].concat();
        for _ in 0..rng.usize(..3) {
            let (key, count) = inner.options[rng.usize(..inner.options.len())];
            let item =
                if count == 0 { format!("-o{key}") } else { format!("-o{key}={}", value(rng)) };
            words.extend([item, ["-O", "-W", "-W"][rng.usize(..3)].into()]);
        }
        if let Some((name, part)) =
            [None, Some(("first", &first)), Some(("second", &second))][rng.usize(..3)]
        {
            words.push(name.into());
            words.extend(part.words(rng));
        }
        words.join(" ")
    };
    let lines: Vec<_> = (0..LINES).map(|_| line()).collect();
    let cli = match number % 2 {
        0 => format!("argkey::declare! {{ const CLI = {chain}; }} let cli = CLI;"),
        _ => format!("let cli = {chain};"),
    };
    format!(
        "fn parser{number}(counts: &mut [usize; 3]) {{ {cli}
        for (at, line) in {lines:?}.iter().enumerate() {{
            let words: Vec<String> = line.split_whitespace().map(String::from).collect();
            attempt(counts, || {{
                let result = match at % 3 {{
                    0 => cli.parse_lenient(&words, |error| drop(error.to_string())),
                    _ => cli.parse_with_env(&words, |_| Some(\"5\")),
                }};
                let args = result.map_err(|error| cli.report(&error).to_string())?;
                {} {} args.get_ref::<Short<'w'>>().seen();
                if let Some(args) = args.get_ref::<Short<'o'>>() {{ {} }}
                if let Some(args) = args.command::<name!(\"first\")>() {{ {} }}
                if let Some(args) = args.into_command::<name!(\"second\")>() {{ {} }}
                Ok(())
            }});
        }} }}\n",
        top.finish(),
        group.finish(),
        inner.finish(),
        first.finish(),
        second.finish(),
    )
}

pub fn program(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let parsers: String = (0..PARSERS).map(|number| parser(number, rng)).collect();
    let names: String = (0..PARSERS).map(|number| format!("parser{number}, ")).collect();
    let values = root().join("tests/programs/awkward.rs");
    format!(
        "#[path = {values:?}] mod awkward;\nuse awkward::*;\n{parsers}fn main() {{ run(&[{names}]); }}\n"
    )
}
