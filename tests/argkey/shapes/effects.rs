//! Flags that set, clear or toggle a parameter.

use argkey::{Short, name};

use crate::grammar::check::checker;

argkey::choices! {
    enum Format { Text = "text", Json = "json", Yaml = "yaml" }
}

checker!(
    sets,
    argkey::parser("demo")
        .named::<'f', name!("format"), Format>("")
        .default(Format::Text)
        .setting::<'w', name!("width"), u8>("")
        .env("WIDTH")
        .flag::<'j', name!("json")>("")
        .env("JSON")
        .sets::<Short<'f'>>(Format::Json)
        .flag::<'y', name!("yaml")>("")
        .negatable()
        .sets::<name!("format")>(Format::Yaml)
        .sets::<name!("width")>(80),
    'f' 'w'
);

#[test]
fn the_last_flag_or_value_wins() {
    sets("", "f=Text");
    sets("--json", "f=Json");
    sets("-yj", "f=Json w=80");
    sets("-j -f text", "f=Text");
    sets("-f text -j", "f=Json");
}

#[test]
fn a_negated_flag_sets_nothing() {
    sets("--no-yaml", "f=Text");
}

#[test]
fn a_flag_from_a_variable_yields_to_the_command_line() {
    sets("$JSON=1", "f=Json");
    sets("$JSON=0", "f=Text");
    sets("$JSON=1 -f yaml", "f=Yaml");
    sets("$WIDTH=9", "f=Text w=9");
    sets("$WIDTH=9 -y", "f=Yaml w=80");
}

#[test]
fn a_setting_cannot_be_typed() {
    sets("-w1", "UnknownOption@0 'w'");
    sets("--width=1", "UnknownOption@0 'width'");
    sets("1", "UnexpectedWord@0 '1'");
}

#[test]
fn a_set_value_is_no_repeat_of_its_option() {
    checker!(
        check,
        argkey::parser("")
            .named::<'n', (), u8>("")
            .once()
            .flag::<'z', ()>("")
            .sets::<Short<'n'>>(9),
        'n'
    );
    check("-n1 -z", "n=9");
    check("-z -n1", "n=1");
}

checker!(
    clears,
    argkey::parser("demo")
        .flag::<'a', ()>("")
        .counter::<'v', ()>("")
        .named::<'n', (), u8>("")
        .named::<'s', (), String>("")
        .default("none")
        .named::<'l', (), u8>("")
        .many()
        .delimiter(',')
        .flag::<'r', ()>("")
        .clears::<Short<'a'>>()
        .clears::<Short<'v'>>()
        .clears::<Short<'n'>>()
        .clears::<Short<'s'>>()
        .clears::<Short<'l'>>(),
    'a' 'v' 'n' 's' 'l'
);

#[test]
fn clearing_undoes_only_what_came_before() {
    clears("-avv -n1 -sx -l 1,2 -r", "s=none");
    clears("-vv -l1 -r -av -n2 -sy -l3 -l4", "a v=1 n=2 s=y l=[3, 4]");
    clears("-l1 -r -l2 -vrvl3", "v=1 s=none l=[3]");
    clears("-lx -r", "InvalidValue@0 'x' -l");
}

#[test]
fn clearing_leaves_bare_words() {
    checker!(
        check,
        argkey::parser("")
            .optionally_named::<'l', (), u8>("")
            .many()
            .flag::<'r', ()>("")
            .clears::<Short<'l'>>(),
        'l'
    );
    check("-l1 -r 3 -l4", "l=[3, 4]");
    check("-l1 2 -r 3", "l=[2, 3]");
}

#[test]
fn a_cleared_parameter_is_missing_again() {
    checker!(
        check,
        argkey::parser("demo")
            .named::<'n', (), u8>("")
            .required()
            .named::<'l', (), u8>("")
            .many()
            .required()
            .flag::<'r', ()>("")
            .clears::<Short<'n'>>()
            .clears::<Short<'l'>>(),
        'n' 'l'
    );
    check("-n1 -l1 -r -l2", "MissingRequired -n");
    check("-n1 -l1 -r -n2", "MissingRequired -l");
    check("-r -n2 -l2", "n=2 l=[2]");
}

#[test]
fn a_cleared_parameter_sets_off_no_rule() {
    checker!(
        check,
        argkey::parser("demo")
            .counter::<'v', ()>("")
            .named::<'l', (), u8>("")
            .many()
            .flag::<'r', ()>("")
            .clears::<Short<'v'>>()
            .clears::<Short<'l'>>()
            .flag::<'q', ()>("")
            .conflicts_with::<(Short<'v'>, Short<'l'>)>(),
        'v' 'l' 'q'
    );
    check("-rv -q", "Conflict@1 '-q' -q -v");
    check("-r -q", "q");
    check("-v -l1 -r -q", "q");
}

#[test]
fn toggling_starts_from_the_default() {
    checker!(
        check,
        argkey::parser("demo")
            .flag::<'t', ()>("")
            .toggles::<Short<'t'>>()
            .named::<'b', (), bool>("")
            .default(true)
            .flag::<'B', ()>("")
            .toggles::<Short<'b'>>()
            .named::<'d', (), bool>("")
            .default_text("on")
            .flag::<'D', ()>("")
            .toggles::<Short<'d'>>(),
        't' 'b' 'd'
    );
    check("-tB", "t d");
    check("-ttBB", "b d");
    check("-ttt -b off -B", "t b d");
    check("-D", "b");
}

#[test]
fn a_variable_turns_on_a_flag_that_toggles_itself() {
    checker!(check, argkey::parser("").flag::<'t', ()>("").env("T").toggles::<Short<'t'>>(), 't');
    check("$T=0", "");
    check("$T=1", "t");
}
