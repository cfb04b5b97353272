//! Every short line of awkward words, against a plain restatement of the grammar.

use argkey::{ErrorKind, name};

/// The values of `-v`, `-o`, `FIRST`, `LIST` and `LAST`.
type Values<'w> = (u32, Option<&'w str>, Option<&'w str>, Vec<&'w str>, &'w str);
type Outcome<'w> = Result<Values<'w>, (ErrorKind, Option<usize>)>;

const WORDS: [&str; 12] =
    ["a", "", "-1", "--", "-v", "-vo", "-o=", "--out=b", "-vfc", "--list", "-v=", "-vx"];

/// The grammar for the parser below, written for clarity alone.
fn expected<'w>(line: &[&'w str]) -> Outcome<'w> {
    let (mut verbose, mut out, mut first) = (0, None, None);
    let (mut bare, mut list) = (Vec::new(), Vec::new());
    let mut words = line.iter().copied().enumerate();
    while let Some((index, word)) = words.next() {
        let mut value = || words.next().ok_or((ErrorKind::MissingValue, Some(index)));
        match word {
            "--" => bare.extend(words.by_ref()),
            "-v" => verbose += 1,
            "-vo" => (verbose, out) = (verbose + 1, Some(value()?.1)),
            "-o=" => out = Some("="),
            "--out=b" => out = Some("b"),
            "-vfc" => (verbose, first) = (verbose + 1, Some("c")),
            "--list" => list.push(value()?),
            "-v=" => return Err((ErrorKind::UnexpectedValue, Some(index))),
            "-vx" => return Err((ErrorKind::UnknownOption, Some(index))),
            _ => bare.push((index, word)),
        }
    }
    if first.is_none() && !bare.is_empty() {
        first = Some(bare.remove(0).1);
    }
    let (_, last) = bare.pop().ok_or((ErrorKind::MissingRequired, None))?;
    list.extend(bare);
    list.sort_unstable();
    Ok((verbose, out, first, list.into_iter().map(|(_, word)| word).collect(), last))
}

#[test]
fn every_line_of_up_to_four_words_follows_the_grammar() {
    let cli = argkey::parser("demo")
        .counter::<'v', ()>("")
        .named::<'o', name!("out"), str>("")
        .optionally_named::<'f', (), str>("")
        .optionally_named::<'l', name!("list"), str>("")
        .many()
        .positional::<'z', (), str>("")
        .required();
    let word = |number: usize, place: u32| WORDS[number / WORDS.len().pow(place) % WORDS.len()];
    for len in 0..=4 {
        for number in 0..WORDS.len().pow(len) {
            let texts: Vec<_> = (0..len).map(|place| word(number, place)).collect();
            let bytes: Vec<_> = texts.iter().map(|text| text.as_bytes()).collect();
            let scanned = cli.parse_with_env(&texts, |_| None);
            for result in [cli.parse(&texts), cli.parse(&bytes), scanned] {
                let found = result.map_err(|error| (error.kind(), error.index())).map(|args| {
                    let list: Vec<_> = args.get::<'l'>().collect();
                    assert_eq!(args.get::<'l'>().len(), list.len(), "for {texts:?}");
                    (
                        args.get::<'v'>(),
                        args.get::<'o'>(),
                        args.get::<'f'>(),
                        list,
                        args.get::<'z'>(),
                    )
                });
                assert_eq!(found, expected(&texts), "for {texts:?}");
            }
        }
    }
}
