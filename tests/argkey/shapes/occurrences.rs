//! Reading the command line in its own order.

use argkey::{command, name};

use crate::grammar::check::checker;

/// Each occurrence's index, key and value, as in `0:v 1:n=3`.
macro_rules! sequence {
    ($args:expr, $($key:literal)+) => {{
        let each = $args.occurrences().map(|occurrence| {
            let values = [$(occurrence.get::<$key>().map(|value| format!("{}={value:?}", $key))),+];
            let values: String = values.into_iter().flatten().collect();
            format!("{}:{}", occurrence.index(), values.replace("=()", "").replace('"', ""))
        });
        each.collect::<Vec<_>>().join(" ")
    }};
}

checker!(
    check,
    argkey::parser("demo")
        .counter::<'v', ()>("")
        .flag::<'c', name!("color")>("")
        .negatable()
        .named::<'n', name!("number"), u8>("")
        .alias::<name!("count")>()
        .default(9)
        .env("NUMBER")
        .named::<'i', (), u8>("")
        .implicit(1)
        .named::<'g', (), u8>("")
        .many()
        .greedy()
        .delimiter(',')
        .named::<'e', (), u8>("")
        .many()
        .allow_empty()
        .implicit(5)
        .named::<'p', (), [u8; 2]>(""),
    |args| sequence!(args, 'v' 'c' 'n' 'i' 'g' 'e' 'p')
);

#[test]
fn overridden_values_occur_and_fallbacks_do_not() {
    check("-n1 --count 2 --number=3", "0:n=1 1:n=2 3:n=3");
    check("-c --no-color -i -i2", "0:c=true 1:c=false 2:i=1 3:i=2");
    check("$NUMBER=1", "");
}

#[test]
fn the_keys_of_a_cluster_share_an_index() {
    check("-vvn 3 -vp 1 2", "0:v 0:v 0:n=3 2:v 2:p=[1, 2]");
}

#[test]
fn each_item_of_a_list_occurs() {
    check("-g 1,2 3 -g4", "0:g=1 0:g=2 2:g=3 3:g=4");
    check("-e -e2", "0:e=5 1:e=2");
}

#[test]
fn bare_words_occur_as_the_parameters_they_fill() {
    checker!(
        check,
        argkey::parser("demo")
            .counter::<'v', ()>("")
            .optionally_named::<'a', (), str>("")
            .positional::<'f', (), str>("")
            .many()
            .positional::<'z', (), [u8; 2]>("")
            .required(),
        |args| sequence!(args, 'v' 'a' 'f' 'z')
    );
    check("a b -v c -- 1 2", "0:a=a 1:f=b 2:v 3:f=c 5:z=[1, 2]");
    check("b 1 -a a 2", "0:f=b 1:z=[1, 2] 2:a=a");
}

#[test]
fn each_command_has_its_own_occurrences() {
    checker!(
        check,
        argkey::parser("demo")
            .counter::<'v', ()>("")
            .global()
            .positional::<'f', (), str>("")
            .command(
                command::<name!("add")>("").counter::<'x', ()>("").positional::<'f', (), str>("")
            ),
        |args| {
            let add = args.command::<name!("add")>().unwrap();
            format!("{} | {}", sequence!(args, 'v' 'f'), sequence!(add, 'x' 'f'))
        }
    );
    check("-v a add -xv b", "0:v 1:f=a 3:v | 3:x 4:f=b");
}

#[test]
fn an_occurrence_is_read_by_name_too_and_names_its_parameter() {
    let cli = argkey::parser("").named::<'_', name!("add"), u8>("").flag::<'x', ()>("");
    let args = cli.parse(&["--add=1", "-x"]).unwrap();
    let read =
        args.occurrences().map(|one| (one.parameter().to_string(), one.get_by::<name!("add")>()));
    assert_eq!(read.collect::<Vec<_>>(), [("--add".into(), Some(1)), ("-x".into(), None)]);
}
