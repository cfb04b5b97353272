//! Random values for the parser `flat`, and one of the many command lines that spell them.

use std::fmt::Debug;

use argkey::Dialect;
use fastrand::Rng;

use super::laws::Case;
use super::parsers::Mode;
use super::subject::SUBJECTS;

/// How a dialect spells options.
#[derive(Clone, Copy)]
pub struct Spelling {
    dialect: Option<Dialect>,
    pub long: &'static str,
    short: &'static str,
    attach: char,
    /// Whether a value may follow a short key directly.
    joins: bool,
}

const DASHES: Spelling =
    Spelling { dialect: None, long: "--", short: "-", attach: '=', joins: true };
const SPELLINGS: [Spelling; 5] = [
    DASHES,
    DASHES,
    Spelling { dialect: Some(Dialect::GNU), ..DASHES },
    Spelling { dialect: Some(Dialect::SINGLE_DASH), long: "-", joins: false, ..DASHES },
    Spelling { dialect: Some(Dialect::WINDOWS), long: "/", short: "/", attach: ':', joins: false },
];

pub struct Valid {
    pub rng: Rng,
    pub spelling: Spelling,
    /// Each option with its values, or a bare word. Another option may go between any two.
    pub phrases: Vec<Vec<String>>,
    /// What follows them: `--` and bare words, or nothing.
    tail: Vec<String>,
    /// What each short key must give.
    pub values: Vec<(char, String)>,
}

impl Valid {
    pub fn new(mut rng: Rng) -> Self {
        let spelling = rng.choice(SPELLINGS).unwrap();
        let mut valid = Self { rng, spelling, phrases: vec![], tail: vec![], values: vec![] };
        valid.add_flags();
        valid.add_values();
        valid.add_bare_words();
        valid
    }

    pub fn case(&self) -> Case {
        let words = self.phrases.iter().flatten().chain(&self.tail);
        let words = words.map(|word| word.clone().into_bytes()).collect();
        Case { subject: &SUBJECTS[0], dialect: self.spelling.dialect, words }
    }

    fn add_flags(&mut self) {
        let [all, verbose, toggles, plain] = [2, 4, 4, 2].map(|most| self.rng.usize(..most));
        for (short, long, times) in
            [('a', "all", all), ('v', "verbose", verbose), ('t', "toggle", toggles)]
        {
            let phrases = (0..times).map(|_| vec![self.key(short, long)]).collect();
            self.mix_in(phrases);
        }
        self.mix_in(vec![vec![format!("{}no-color", self.spelling.long)]; plain]);
        self.expect('a', all > 0);
        self.expect('v', verbose);
        self.expect('t', toggles % 2 == 1);
        self.expect('c', plain == 0);
    }

    fn add_values(&mut self) {
        let numbers = self.option('n', "number", |rng| {
            let number = rng.i64(..) >> rng.u32(..64);
            let (sign, size) = (if number < 0 { "-" } else { "" }, number.unsigned_abs());
            let texts = [format!("{number}"), format!("{number:+04}"), format!("{sign}{size:#x}")];
            (number, rng.choice(texts).unwrap())
        });
        self.expect('n', numbers.last());
        let ports = self.option('p', "port", |rng| shown(rng.u16(1..=1023)));
        self.expect('p', ports.last().unwrap_or(&80));
        let outputs = self.option('o', "output", |rng| shown(text(rng)));
        self.expect('o', outputs.last());
        let modes =
            self.option('m', "mode", |rng| shown(rng.choice([Mode::Fast, Mode::Slow]).unwrap()));
        self.expect('m', modes.last());
        let includes = self.option('i', "include", |rng| shown(text(rng)));
        self.expect('i', includes.iter().map(std::path::Path::new).collect::<Vec<_>>());
        let pairs = self.option('k', "key", |rng| {
            let (key, value) = (format!("k{}", text(rng).replace('=', "")), rng.u8(..));
            ((key.clone(), value), format!("{key}={value}"))
        });
        self.expect('k', pairs);
        let data = self.option('d', "data", |rng| {
            let items: Vec<_> = (0..rng.usize(1..4)).map(|_| rng.i32(..)).collect();
            let text = items.iter().map(i32::to_string).collect::<Vec<_>>().join(",");
            (items, text)
        });
        self.expect('d', if data.is_empty() { vec![4, 2] } else { data.concat() });

        let span = self.rng.bool().then(|| [0; 2].map(|_| (self.rng.f64() - 0.5) * 1e9));
        let phrase =
            span.map(|[x, y]| vec![self.key('s', "span"), format!("{x}"), format!("{y:e}")]);
        self.mix_in(phrase.into_iter().collect());
        self.expect('s', span);
    }

    /// The first bare word goes to `who`, unless that is named.
    fn add_bare_words(&mut self) {
        let named = self.option('w', "who", |rng| shown(text(rng))).pop();
        let rng = &mut self.rng;
        let early: Vec<_> = (0..rng.usize(..4)).map(|_| format!("x{}", text(rng))).collect();
        let late: Vec<_> = (0..rng.usize(..3)).map(|_| text(rng)).collect();
        if !late.is_empty() || rng.bool() {
            self.tail = [vec!["--".to_owned()], late.clone()].concat();
        }
        self.mix_in(early.iter().map(|word| vec![word.clone()]).collect());
        let mut bare = early.into_iter().chain(late);
        self.expect('w', named.or_else(|| bare.next()).unwrap_or("world".to_owned()));
        self.expect('f', bare.map(String::into_bytes).collect::<Vec<_>>());
    }

    /// Gives an option up to twice, and returns the values in order.
    fn option<T>(&mut self, short: char, long: &str, value: fn(&mut Rng) -> (T, String)) -> Vec<T> {
        let (values, texts): (_, Vec<_>) =
            (0..self.rng.usize(..3)).map(|_| value(&mut self.rng)).unzip();
        let phrases = texts.into_iter().map(|text| self.phrase(short, long, text)).collect();
        self.mix_in(phrases);
        values
    }

    /// An option and its value, in one word or two.
    pub fn phrase(&mut self, short: char, long: &str, value: String) -> Vec<String> {
        let Spelling { attach, joins, .. } = self.spelling;
        match self.rng.u8(..3) {
            0 if joins && !value.is_empty() && !value.starts_with('=') => {
                vec![format!("-{short}{value}")]
            }
            1 => vec![format!("{}{long}{attach}{value}", self.spelling.long)],
            _ => vec![self.key(short, long), value],
        }
    }

    fn key(&mut self, short: char, long: &str) -> String {
        if self.rng.bool() {
            format!("{}{short}", self.spelling.short)
        } else {
            format!("{}{long}", self.spelling.long)
        }
    }

    /// Puts phrases among the others, and keeps their own order.
    fn mix_in(&mut self, phrases: Vec<Vec<String>>) {
        let mut from = 0;
        for phrase in phrases {
            from = self.rng.usize(from..=self.phrases.len()) + 1;
            self.phrases.insert(from - 1, phrase);
        }
    }

    fn expect(&mut self, key: char, value: impl Debug) {
        self.values.push((key, format!("{value:?}")));
    }
}

fn shown<T: ToString>(value: T) -> (T, String) {
    let text = value.to_string();
    (value, text)
}

fn text(rng: &mut Rng) -> String {
    let pieces =
        ["-", "--", "=", ":", "/", ",", " ", "\n", "'", "\"", "\\", "a", "h", "5", "é", "語"];
    (0..rng.usize(..4)).map(|_| rng.choice(pieces).unwrap()).collect()
}
