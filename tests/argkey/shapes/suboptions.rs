//! An option whose value is a list of sub-options.

use argkey::{Short, name};

use crate::grammar::check::{checker, shown};

argkey::declare! {
    const fn options() {
        argkey::suboptions::<'o', name!("options")>("")
            .flag::<'r', name!("ro")>("")
            .alias::<name!("readonly")>()
            .flag::<'w', name!("rw")>("")
            .conflicts_with::<Short<'r'>>()
            .flag::<'a', name!("atime")>("")
            .negatable()
            .counter::<'v', ()>("")
            .named::<'t', name!("tag"), str>("")
            .named::<'e', name!("expr"), String>("")
            .once()
            .named::<'s', name!("size"), u8>("")
            .range(1..)
            .named::<'z', name!("zip"), u8>("")
            .implicit(6)
            .flag::<'_', name!("unused")>("")
    }
}

checker!(
    check,
    argkey::parser("mount").suboptions(options()).env("OPTIONS").flag::<'x', ()>(""),
    |args| args.get::<'o'>().map_or("none".into(), |o| shown!(o, 'r' 'w' 'a' 'v' 't' 'e' 's' 'z'))
);

#[test]
fn items_are_split_outside_quotes_and_at_the_first_equals_sign() {
    check(r#"-o 'ro,tag="p,q",expr=a=b'"#, "r t=p,q e=a=b");
    check("-o 'ro size=4\tv,,v,'", "r v=2 s=4");
    check(r#"--options 'tag="a b",expr='"#, "t=a b e=");
    check(r#"-o 'ro,tag="p,q'"#, r#"InvalidValue@1 'tag="p,q' --options"#);
}

#[test]
fn the_option_may_be_absent_empty_or_repeated() {
    check("-x", "none");
    check("--options=", "");
    check("-o size=1,v -x -osize=2,v,ro", "r v=2 s=2");
}

#[test]
fn modifiers_hold_inside() {
    check("-o readonly,s=0x10,zip", "r s=16 z=6");
    check("-o atime,no-atime,zip=1", "z=1");
    check("-o size=0", "OutOfRange@1 '0' size");
    check("-oexpr=a -oexpr=b", "Repeated@1 'b' expr");
}

#[test]
fn rules_hold_inside() {
    check("-x -oro,rw", "Conflict rw ro");
    check("-orw -oro", "Conflict rw ro");
}

#[test]
fn a_bad_item_is_refused_by_name() {
    check("-x -o ro,bogus=1", "UnknownSuboption@2 'bogus' --options");
    check("-o =1", "UnknownSuboption@1 '' --options");
    check("-o x", "UnknownSuboption@1 'x' --options");
    check("-o no-ro", "UnknownSuboption@1 'no-ro' --options");
    check("-o size 4", "MissingValue@1 'size' size");
    check("-o ro=1", "UnexpectedValue@1 '1' ro");
    check("--ro", "UnknownOption@0 'ro'");
}

#[test]
fn a_variable_can_hold_the_list() {
    check("$OPTIONS=ro,size=4", "r s=4");
    check("$OPTIONS=ro -o size=4", "s=4");
    check("$OPTIONS=size=x", "InvalidValue 'x' size $OPTIONS");
}

#[test]
fn defaults_and_demands_apply_once_the_option_is_there() {
    checker!(
        check,
        argkey::parser("mount")
            .suboptions(
                argkey::suboptions::<'o', ()>("")
                    .named::<'u', name!("user"), str>("")
                    .required()
                    .named::<'s', name!("size"), u8>("")
                    .default(1)
            )
            .default_text("user=root"),
        |args| shown!(args.get::<'o'>(), 'u' 's')
    );
    check("", "u=root s=1");
    check("-o size=2 -o user=a", "u=a s=2");
    check("-o size=2", "MissingRequired user");
}
