//! Which words are bare, and which parameters they fill.

use argkey::name;

use super::check::checker;

argkey::declare! {
    const fn listing() {
        argkey::parser("demo").flag::<'x', ()>("").positional::<'w', (), str>("").many()
    }
}
checker!(words, listing(), 'x' 'w');

checker!(
    convert,
    argkey::parser("convert")
        .flag::<'x', ()>("")
        .optionally_named::<'i', name!("input"), str>("")
        .optionally_named::<'o', name!("output"), str>("")
        .positional::<'n', name!("count"), i8>(""),
    'x' 'i' 'o' 'n'
);

#[test]
fn only_the_first_double_dash_is_special() {
    words("--", "");
    words("-- -x --help", "w=[-x, --help]");
    words("a -x -- b -- c", "x w=[a, b, --, c]");
    words("-- --", "w=[--]");
    words("a --", "w=[a]");
}

#[test]
fn the_result_knows_where_the_double_dash_was() {
    let at = |words: &[&str]| listing().parse(words).unwrap().double_dash();
    assert_eq!(at(&["a", "-x"]), None);
    assert_eq!(at(&["--"]), Some(0));
    assert_eq!(at(&["a", "-x", "--", "--"]), Some(2));
}

#[test]
fn a_dash_and_the_empty_word_are_bare() {
    words("- -x", "x w=[-]");
    words("a '' - b", "w=[a, , -, b]");
    convert("'' -", "i= o=-");
}

#[test]
fn a_negative_number_is_bare() {
    words("-40 -.5 -3e2 -x", "x w=[-40, -.5, -3e2]");
    words("a -1. -2.5E-3 -0x1f -0b1 -0o7 +4", "w=[a, -1., -2.5E-3, -0x1f, -0b1, -0o7, +4]");
    convert("a b -128", "i=a o=b n=-128");
}

#[test]
fn what_only_starts_like_a_number_is_an_option() {
    for word in ["-4x", "-1e", "-1.2.3", "-1-2", "-0x", "-.", "-.e1"] {
        words(word, &format!("UnknownOption@0 '{}'", &word[1..2]));
    }
}

#[test]
fn a_digit_key_makes_negative_numbers_options() {
    checker!(check, listing().flag::<'1', ()>("").named::<'n', (), i8>(""), '1' 'n' 'w');
    check("-1", "1");
    check("-2", "UnknownOption@0 '2'");
    check("-n -1 -- -2", "n=-1 w=[-2]");
}

#[test]
fn bare_words_fill_in_declaration_order() {
    convert("a", "i=a");
    convert("a b 3", "i=a o=b n=3");
    convert("a -x b -- 3", "x i=a o=b n=3");
}

#[test]
fn names_bind_first() {
    convert("b.txt --input a.txt", "i=a.txt o=b.txt");
    convert("a -o b 3", "i=a o=b n=3");
    convert("3 -o b -i a", "i=a o=b n=3");
}

#[test]
fn a_word_too_many_is_an_error() {
    convert("a b 3 d e", "UnexpectedWord@3 'd'");
    convert("a -x b -x 3 -x d", "UnexpectedWord@6 'd'");
    convert("3 d -i a -o b", "UnexpectedWord@1 'd'");

    checker!(none, argkey::parser("demo").flag::<'x', ()>(""), 'x');
    none("-x a", "UnexpectedWord@1 'a'");
    none("-- -x", "UnexpectedWord@1 '-x'");
    none("''", "UnexpectedWord@0 ''");
    none("-x --", "x");
}

#[test]
fn a_bad_bare_word_is_blamed_where_it_stands() {
    convert("a b c", "InvalidValue@2 'c' <COUNT>");
    convert("-x 200 -i a -o b", "OutOfRange@1 '200' <COUNT>");
    convert("a -x b -x c", "InvalidValue@4 'c' <COUNT>");
}

#[test]
fn a_positional_parameter_can_be_required_or_have_a_default() {
    checker!(
        check,
        argkey::parser("demo")
            .positional::<'f', name!("file"), str>("")
            .required()
            .positional::<'n', (), u8>("")
            .default(7),
        'f' 'n'
    );
    check("", "MissingRequired <FILE>");
    check("a", "f=a n=7");
    check("a 2", "f=a n=2");
}
