//! Parameters with any number of values, or with a fixed number.

use std::path::Path;

use argkey::name;

use crate::grammar::check::checker;

argkey::declare! {
    const fn base() {
        argkey::parser("demo").flag::<'x', ()>("").named::<'o', (), str>("")
    }
}

checker!(
    copy,
    base()
        .positional::<'s', name!("source"), Path>("")
        .many()
        .required()
        .positional::<'d', name!("dest"), str>("")
        .required(),
    's' 'd'
);

checker!(
    numbers,
    base()
        .positional::<'a', name!("first"), str>("")
        .optionally_named::<'n', name!("number"), i8>("")
        .many()
        .range(..100)
        .optionally_named::<'z', name!("last"), str>("")
        .default("none"),
    'a' 'n' 'z'
);

checker!(
    named,
    base()
        .named::<'I', name!("include"), str>("")
        .many()
        .named::<'d', (), i8>("")
        .many()
        .delimiter(',')
        .named::<'t', (), str>("")
        .many()
        .delimiter('→')
        .named::<'g', name!("group"), str>("")
        .many()
        .greedy()
        .named::<'e', (), u8>("")
        .many()
        .greedy()
        .allow_empty()
        .delimiter(',')
        .named::<'i', (), u8>("")
        .many()
        .implicit(1)
        .delimiter(',')
        .named::<'c', (), str>("")
        .many()
        .choices(&["a", "b"])
        .positional::<'w', (), str>("")
        .many(),
    'x' 'I' 'd' 't' 'g' 'e' 'i' 'c' 'w'
);

#[test]
fn a_named_list_has_one_value_for_each_occurrence() {
    named("-Ia --include b c -xI=d --include=", "x I=[a, b, d, ] w=[c]");
    named("-I -I -I --", "I=[-I, --]");
    named("-o -Ia -Ib -- -Ic", "I=[b] w=[-Ic]");
    named("-I a,b", "I=[a,b]");
}

#[test]
fn bare_words_may_be_adjacent_or_scattered() {
    named("-x a b c -o d", "x w=[a, b, c]");
    named("a -o b c -x d -- e", "x w=[a, c, d, e]");
    named("a -1 b - c", "w=[a, -1, b, -, c]");
}

#[test]
fn a_list_in_the_middle_leaves_room_for_required_parameters() {
    copy("a b", "s=[a] d=b");
    copy("-x a b c d -x", "s=[a, b, c] d=d");
    copy("a -o z b -x c -- d", "s=[a, b, c] d=d");
    copy("a b -o z c", "s=[a, b] d=c");
    copy("a", "MissingRequired <DEST>");
    copy("", "MissingRequired <SOURCE>");
}

#[test]
fn a_list_leaves_no_room_for_what_is_optional_or_given_by_name() {
    numbers("a 1 2", "a=a n=[1, 2] z=none");
    checker!(
        check,
        base().positional::<'s', (), str>("").many().optionally_named::<'d', (), u8>("").required(),
        's' 'd'
    );
    check("1 2", "s=[1] d=2");
    check("1", "d=1");
    check("1 2 -d3", "s=[1, 2] d=3");
}

#[test]
fn named_and_bare_items_keep_their_order() {
    numbers("a 1 -n2 -3 --number 4 5", "a=a n=[1, 2, -3, 4, 5] z=none");
    numbers("-n1 a 2 3 -n4", "a=a n=[1, 2, 3, 4] z=none");
    numbers("-n1 a", "a=a n=[1] z=none");
}

#[test]
fn every_item_is_checked_by_the_parse() {
    numbers("a 1 x 3", "InvalidValue@2 'x' --number");
    numbers("a 1 -x 2 100", "OutOfRange@4 '100' --number");
    named("-d1 -d 2,300,x", "OutOfRange@2 '300' -d");
    named("-ca -cb -cc", "InvalidChoice@2 'c' -c");

    checker!(check, base().positional::<'c', (), str>("").many().choices(&["a", "b"]), 'c');
    check("a b a", "c=[a, b, a]");
    check("a b c", "InvalidChoice@2 'c' <C>");
}

#[test]
fn a_delimiter_splits_each_value_and_drops_no_item() {
    named("-d 1,2,-3 -d4", "d=[1, 2, -3, 4]");
    named("-d 1,", "InvalidValue@1 '' -d");
    named("-t a→b←c→→ -t d", "t=[a, b←c, , , d]");

    checker!(bare, base().positional::<'w', (), str>("").many().delimiter(',').positional::<'z', (), str>("").required(), 'w' 'z');
    bare("a,b c d,e", "w=[a, b, c] z=d,e");
    bare("a,b -x c,d e", "w=[a, b, c, d] z=e");
}

#[test]
fn a_greedy_list_takes_words_up_to_the_next_option() {
    named("-g a b -g c", "g=[a, b, c]");
    named("z -g a b -x c", "x g=[a, b] w=[z, c]");
    named("--group=a b - -5 -- c", "g=[a, b, -, -5] w=[c]");
    named("-g -x a", "g=[-x, a]");
    named("-g a -I b c", "I=[b] g=[a] w=[c]");
    named("-g", "MissingValue@0 '-g' --group");
}

#[test]
fn a_list_may_be_allowed_to_come_empty() {
    named("-e", "");
    named("-e -x 1", "x w=[1]");
    named("-e -- 1", "w=[1]");
    named("-e 1 2,3 -e -e4", "e=[1, 2, 3, 4]");
    named("-e 1 x", "InvalidValue@2 'x' -e");
}

#[test]
fn an_occurrence_without_a_value_adds_the_implicit_item() {
    named("-i -i2,3 -xi 4", "x i=[1, 2, 3, 1] w=[4]");
}

#[test]
fn a_default_is_replaced_and_not_added_to() {
    checker!(
        check,
        argkey::parser("demo")
            .named::<'a', (), u8>("")
            .many()
            .default(7)
            .implicit(1)
            .named::<'b', (), u8>("")
            .many()
            .delimiter(',')
            .default_text("8,9")
            .positional::<'c', (), String>("")
            .default("here")
            .many(),
        'a' 'b' 'c'
    );
    check("", "a=[7] b=[8, 9] c=[here]");
    check("-a2 -b3 x y", "a=[2] b=[3] c=[x, y]");
    check("-a", "a=[1] b=[8, 9] c=[here]");
}

#[test]
fn once_before_many_allows_one_option_with_several_values() {
    checker!(check, base().named::<'g', (), u8>("").once().many().greedy(), 'g');
    check("-g 1 2 3", "g=[1, 2, 3]");
    check("-g 1 2 -g3", "Repeated@3 '3' -g");
}

#[test]
fn a_list_knows_its_length_and_can_be_cloned_midway() {
    let cli = base().positional::<'f', (), str>("").many();
    let names: Vec<String> = (0..300).map(|number| format!("file{number}")).collect();
    let adjacent: Vec<&str> = names.iter().map(String::as_str).collect();
    let scattered: Vec<&str> = adjacent.iter().flat_map(|name| [name, "-x"]).collect();
    for args in [cli.parse(&names), cli.parse(&adjacent), cli.parse(&scattered)] {
        let mut list = args.unwrap().get::<'f'>();
        assert_eq!((list.len(), list.nth(99), list.len()), (300, Some("file99"), 200));
        assert!(list.clone().eq(&names[100..]) && list.by_ref().eq(&names[100..]));
        assert!(list.is_empty() && list.next().is_none());
    }
}

checker!(
    arrays,
    base()
        .named::<'s', name!("span"), [f64; 2]>("")
        .named::<'g', (), [u8; 2]>("")
        .many()
        .greedy()
        .positional::<'r', name!("rgb"), [u8; 3]>("")
        .default([1, 1, 1])
        .optionally_named::<'p', name!("pair"), [&str; 2]>("")
        .many(),
    'x' 's' 'g' 'r' 'p'
);

#[test]
fn a_named_array_takes_the_next_words_whatever_they_look_like() {
    arrays("--span -3e2 9", "s=[-300.0, 9.0] r=[1, 1, 1]");
    arrays("-xs1 2 --span=3 4", "x s=[3.0, 4.0] r=[1, 1, 1]");
    arrays("-p -x -- -p a -p", "r=[1, 1, 1] p=[[-x, --], [a, -p]]");
    arrays("--span 1 -x", "InvalidValue@2 '-x' --span");
    arrays("--span x y", "InvalidValue@1 'x' --span");
}

#[test]
fn an_array_must_be_whole() {
    arrays("-x --span 1", "MissingValue@1 '--span' --span");
    arrays("--span=1", "MissingValue@0 '--span=1' --span");
    arrays("-g 1 2 3", "MissingValue@3 '3' -g");
    arrays("1 2", "MissingValue@0 '1' <RGB>");
    arrays("1 2 3 a b c", "MissingValue@5 'c' --pair");
}

#[test]
fn a_greedy_list_of_arrays_goes_on_in_whole_arrays() {
    arrays("-g 1 2 3 4 -x 5 6 7", "x g=[[1, 2], [3, 4]] r=[5, 6, 7]");
}

#[test]
fn a_bare_array_may_have_options_between_its_words() {
    arrays("1 -x 2 -s 8 9 3 a -o z b c -- d", "x s=[8.0, 9.0] r=[1, 2, 3] p=[[a, b], [c, d]]");
    arrays("1 -x 256 3", "OutOfRange@2 '256' <RGB>");
}

#[test]
fn a_named_array_between_the_words_of_a_bare_one_is_not_lost() {
    arrays("1 2 3 a -p c d b", "r=[1, 2, 3] p=[[a, b], [c, d]]");
}
