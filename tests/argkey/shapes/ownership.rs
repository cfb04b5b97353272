//! Owned values are borrowed or moved without a clone, and each is dropped exactly once.

use std::cell::RefCell;

use argkey::{ArgsOf, FromWord, KeyValue, Short, Word, command, name};

thread_local! {
    static ALIVE: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// A digit that is not `Clone`, and is listed in `ALIVE` for as long as it exists.
#[derive(Debug)]
struct Token(u8);

impl FromWord for Token {
    type Error = &'static str;

    fn from_word(word: Word<'_>) -> Result<Self, Self::Error> {
        let number = word.to_str().and_then(|text| text.parse().ok()).ok_or("no number")?;
        ALIVE.with_borrow_mut(|alive| alive.push(number));
        Ok(Self(number))
    }
}

impl Drop for Token {
    fn drop(&mut self) {
        ALIVE.with_borrow_mut(|alive| {
            alive.remove(alive.iter().position(|number| *number == self.0).expect("dropped twice"))
        });
    }
}

#[track_caller]
fn assert_alive(expected: &[u8]) {
    ALIVE.with_borrow(|alive| assert_eq!(alive, expected));
}

argkey::declare! {
    const fn cli() {
        argkey::parser("demo")
            .named::<'a', (), Token>("")
            .check(|token| if token.0 < 100 { Ok(()) } else { Err("too large") })
            .named::<'b', name!("base"), Token>("")
            .required()
            .named::<'p', (), [Token; 2]>("")
            .named::<'k', (), KeyValue<Token, Token>>("")
            .named::<'l', (), Token>("")
            .many()
            .suboptions(argkey::suboptions::<'o', ()>("").named::<'t', (), Token>(""))
            .flag::<'r', ()>("")
            .clears::<Short<'a'>>()
            .clears::<Short<'o'>>()
            .command(command::<name!("sub")>("").positional::<'t', (), Token>("").default_text("50"))
    }
}

fn parse(words: &'static [&'static str]) -> ArgsOf<'static, cli> {
    cli().parse(words).unwrap()
}

#[test]
fn a_result_holds_the_last_values_and_drops_them() {
    let args = parse(&["-a1", "-a2", "-b3", "-p", "4", "5", "-k6=7", "-ot=0,t=8", "sub", "9"]);
    assert_alive(&[2, 3, 4, 5, 6, 7, 8, 9]);
    drop(args);
    assert_alive(&[]);
}

#[test]
fn clearing_drops_at_once() {
    let _args = parse(&["-a1", "-ot=2", "-rb3"]);
    assert_alive(&[3]);
}

#[test]
fn get_ref_makes_nothing_new() {
    let args = parse(&["-b1", "-ot=2"]);
    assert!(args.get_ref::<Short<'a'>>().is_none());
    assert!(std::ptr::eq(args.get_ref::<Short<'b'>>(), args.get_ref::<name!("base")>()));
    assert_eq!(args.get_ref::<Short<'o'>>().unwrap().get_ref::<Short<'t'>>().unwrap().0, 2);
    assert_alive(&[1, 2]);
}

#[test]
fn take_keeps_what_is_named_and_drops_the_rest() {
    let args = parse(&["-a1", "-b2", "-ot=3", "sub", "4"]);
    let (base, pair, options) = args.take::<(name!("base"), Short<'p'>, Short<'o'>)>();
    assert_alive(&[2, 3]);
    let token = options.unwrap().take::<Short<'t'>>().unwrap();
    assert_eq!((base.0, pair.is_none(), token.0), (2, true, 3));
    drop((base, token));
    assert_alive(&[]);
}

#[test]
fn a_subcommands_result_moves_out() {
    let sub = parse(&["-b1", "sub"]).into_command::<name!("sub")>().unwrap();
    assert_alive(&[50]);
    assert_eq!(sub.take::<Short<'t'>>().0, 50);
    assert_alive(&[]);
}

#[test]
fn a_list_holds_no_item() {
    let args = parse(&["-b1", "-l2", "-l3"]);
    assert_alive(&[1]);
    let items: Vec<Token> = args.get::<'l'>().collect();
    assert_alive(&[1, 2, 3]);
    drop((args, items));
    assert_alive(&[]);
}

#[test]
fn an_error_leaves_nothing_behind() {
    let endings =
        ["-x", "-ax", "-a100", "-p 7 x", "-k7=x", "-l7 -lx", "-ot=7,x", "sub 7 8", "sub -h", "-h"];
    for line in endings
        .map(|end| format!("-a1 -b2 -ot=3 {end}"))
        .iter()
        .map(String::as_str)
        .chain(["-a1 sub 2"])
    {
        let words: Vec<_> = line.split(' ').collect();
        let report = cli().report(&cli().parse(&words).unwrap_err()).to_string();
        assert!(!report.is_empty());
        assert_alive(&[]);
    }
}

#[test]
fn a_line_that_starts_out_plain_leaves_nothing_extra() {
    let cli = argkey::parser("demo").named::<'a', (), Token>("").positional::<'b', (), Token>("");
    let args = cli.parse(&["-a1", "-a2", "--", "3"]).unwrap();
    assert_alive(&[2, 3]);
    drop(args);
    assert!(cli.parse(&["-a1", "2", "3"]).is_err());
    assert_alive(&[]);
}

#[test]
fn a_cloned_result_has_values_of_its_own() {
    let cli = argkey::parser("demo")
        .named::<'s', (), String>("")
        .implicit("some")
        .command(command::<name!("sub")>("").positional::<'s', (), String>("").required());
    let args = cli.parse(&["-s", "sub", "text"]).unwrap();
    let copy = args.clone();
    assert_eq!(args.take::<Short<'s'>>().unwrap(), "some");
    assert_eq!(copy.get::<'s'>().unwrap(), "some");
    assert_eq!(copy.command::<name!("sub")>().unwrap().get::<'s'>(), "text");
}
