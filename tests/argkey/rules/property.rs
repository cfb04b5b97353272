//! An accepted line never breaks a declared rule, wherever its values came from.

use argkey::{AnyOf, ArgsOf, Configured, Not, Short, ValueSource, name};
use fastrand::Rng;

argkey::declare! {
    const CLI = argkey::parser("")
        .named::<'f', (), u8>("").env("f").configured("f")
        .named::<'u', (), String>("").env("u").configured("u")
        .positional::<'p', (), u8>("").env("p")
        .exactly_one_of::<(Short<'f'>, Short<'u'>, Short<'p'>)>()
        .named::<'l', (), u8>("").many().env("l").configured("l").required()
        .counter::<'v', ()>("").env("v").configured("v")
        .flag::<'r', ()>("").env("r").configured("r").clears::<Short<'l'>>().clears::<Short<'v'>>()
        .flag::<'z', ()>("").env("z").configured("z").sets::<Short<'f'>>(0)
        .flag::<'q', name!("quiet")>("").negatable().env("q").configured("q").conflicts_with::<Short<'v'>>()
        .flag::<'o', ()>("").env("o").configured("o").overrides_with::<(Short<'z'>, Short<'q'>, Short<'p'>)>()
        .flag::<'s', ()>("").env("s").configured("s").requires::<(Short<'v'>, Short<'u'>)>()
        .flag::<'a', ()>("").env("a").configured("a").requires::<AnyOf<(Short<'o'>, Not<Short<'v'>>)>>()
        .named::<'d', (), u8>("").env("d").required_if::<Short<'f'>>().is(1)
        .flag::<'c', ()>("").env("c").configured("c").conflicts_with::<Short<'f'>>().is(0)
        .named::<'n', (), u8>("").default_if::<Short<'c'>>(7).default(3);
}

const KEYS: [&str; 13] = ["f", "u", "p", "l", "v", "r", "z", "q", "o", "s", "a", "d", "c"];
const WORDS: [&str; 17] = [
    "-f0",
    "-f1",
    "-ux",
    "1",
    "-l1",
    "-l2",
    "-v",
    "-r",
    "-z",
    "-q",
    "--no-quiet",
    "-o",
    "-s",
    "-a",
    "-d1",
    "-c",
    "-l3",
];

/// The first rule that the result breaks, judged only by what a program reads.
fn broken(args: &ArgsOf<'_, CLI>) -> Option<&'static str> {
    let (f, u, p) = (args.get::<'f'>(), args.get::<'u'>().is_some(), args.get::<'p'>().is_some());
    let (v, q, o) = (args.get::<'v'>() > 0, args.get::<'q'>(), args.get::<'o'>());
    let c = args.get::<'c'>();
    let rules = [
        ("exactly one", u8::from(f.is_some()) + u8::from(u) + u8::from(p) == 1),
        ("a required list", args.get::<'l'>().count() > 0),
        ("a conflict", !(q && v)),
        ("an override", !(o && (q || p || args.get::<'z'>()))),
        ("requires", !args.get::<'s'>() || (v && u)),
        ("requires any", !args.get::<'a'>() || o || !v),
        ("required if", f != Some(1) || args.get::<'d'>().is_some()),
        ("a conflict with a value", !(c && f == Some(0))),
        ("a default", args.get::<'n'>() == if c { 7 } else { 3 }),
    ];
    rules.iter().find(|(_, holds)| !holds).map(|(rule, _)| *rule)
}

fn pairs(rng: &mut Rng) -> Vec<(&'static str, &'static str)> {
    let pair = |rng: &mut Rng| (KEYS[rng.usize(..KEYS.len())], ["0", "1", "1"][rng.usize(..3)]);
    (0..rng.usize(..5)).map(|_| pair(rng)).collect()
}

#[test]
fn an_accepted_line_never_breaks_a_declared_rule() {
    let count = std::env::var("ARGKEY_CASES").map_or(20_000, |count| count.parse().unwrap());
    let mut mixed = 0;
    for mut rng in (0..count).map(Rng::with_seed) {
        let words: Vec<_> = (0..rng.usize(..7)).map(|_| WORDS[rng.usize(..WORDS.len())]).collect();
        let (variables, file) = (pairs(&mut rng), pairs(&mut rng));
        let find = |pairs: &[(&str, &'static str)], key: &str| {
            pairs.iter().find(|pair| pair.0 == key).map(|pair| pair.1)
        };
        let result = CLI.parse_configured(
            &words,
            |name| find(&variables, name),
            |query| Some(Configured::word(find(&file, query.key())?, "a file")),
        );
        if let Ok(args) = result {
            assert_eq!(broken(&args), None, "{words:?}, variables {variables:?}, file {file:?}");
            let sources = [args.source::<Short<'f'>>(), args.source::<Short<'l'>>()];
            mixed += u64::from(sources.iter().any(|source| {
                matches!(source, Some(ValueSource::Variable | ValueSource::Configuration))
            }));
        }
    }
    assert!(mixed * 50 > count, "only {mixed} accepted lines had values from elsewhere");
}
