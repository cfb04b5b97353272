//! How far a parameter reaches: hyphens, terminators, counts, `=` and the words after `--`.

use argkey::{Dialect, ErrorKind, List, SeparateValue, command, name};

fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

fn joined(list: List<'_, str>) -> String {
    let groups = list.by_occurrence().map(|group| group.collect::<Vec<_>>().join(" "));
    groups.collect::<Vec<_>>().join(" | ")
}

/// Checks what `$show` makes of each line, or the kind of its error: from a slice and from a line.
macro_rules! gives {
    ($cli:expr, |$args:ident| $show:expr, $($line:literal => $expected:literal),* $(,)?) => {
        for (line, expected) in [$(($line, $expected)),*] {
            let (words, mut bytes) = (words(line), line.as_bytes().to_vec());
            let owned: Vec<String> = words.iter().map(|word| word.to_string()).collect();
            for result in [$cli.parse(&words), $cli.parse(&owned), $cli.parse_line(&mut bytes)] {
                let shown = result.map_or_else(|error| format!("{:?}", error.kind()), |$args| $show);
                assert_eq!(shown, expected, "{line}");
            }
        }
    };
}

argkey::declare! {
    const EXEC = argkey::parser("t")
        .flag::<'H', ()>("")
        .named::<'x', name!("exec"), str>("")
        .many()
        .greedy()
        .hyphen_values(true)
        .terminator(";")
        .named::<'y', (), str>("")
        .many()
        .terminator("END")
        .positional::<'p', (), str>("")
        .many();
}

#[test]
fn a_terminator_ends_a_greedy_list_and_options_go_on() {
    gives!(EXEC, |args| format!("{}/{}/{}/{}", args.get::<'H'>(), joined(args.get::<'x'>()), joined(args.get::<'y'>()), joined(args.get::<'p'>())),
        "-x echo {} ; -H" => "true/echo {}//",
        "-x a -H -- b" => "false/a -H -- b//",
        "p -x a b ; -x c ; q ;" => "false/a b | c//p q ;",
        "-x a END ; -y b ; END c" => "false/a END/b ;/c",
        "-y a -H b END" => "true//a/b END",
        "--exec=; a ; b" => "false/; a//b",
        "-x -- ; -- -H" => "false/--//-H",
        "-x ;" => "MissingValue",
        "-x" => "MissingValue",
    );
    let args = EXEC.parse(&["-x", "a", "--", ";", "-y", "b", "END", "p"]).unwrap();
    assert!(args.occurrences().map(|each| each.index()).eq([0, 2, 4, 7]));
    assert_eq!(args.double_dash(), None);
}

#[test]
fn a_terminator_ends_a_trailing_list() {
    let cli = argkey::parser("t")
        .flag::<'v', ()>("")
        .named::<'x', (), str>("")
        .many()
        .trailing()
        .terminator(";");
    gives!(cli, |args| format!("{}/{}", args.get::<'v'>(), joined(args.get::<'x'>())),
        "-x a -v ; -v" => "true/a -v",
        "-x a ; b" => "UnexpectedWord",
    );
    let cli = argkey::parser("t")
        .flag::<'v', ()>("")
        .positional::<'c', (), str>("")
        .positional::<'a', (), str>("")
        .many()
        .trailing()
        .terminator(";")
        .positional::<'z', (), str>("");
    gives!(cli, |args| format!("{}/{:?}/{}/{:?}", args.get::<'v'>(), args.get::<'c'>(), joined(args.get::<'a'>()), args.get::<'z'>()),
        "ls -v a ; z -v" => "true/Some(\"ls\")/-v a/Some(\"z\")",
        "ls -- -v" => "false/Some(\"ls\")/-v/None",
        "ls ; -v" => "true/Some(\"ls\")//None",
        "ls a ; y z" => "UnexpectedWord",
    );
}

#[test]
fn a_terminator_parts_two_positional_lists() {
    let cli = argkey::parser("t")
        .flag::<'v', ()>("")
        .positional::<'a', (), str>("")
        .many()
        .terminator(":::");
    let cli = cli.positional::<'b', (), str>("").many();
    gives!(cli, |args| format!("{}/{}", joined(args.get::<'a'>()), joined(args.get::<'b'>())),
        "a -v b ::: c ::: d" => "a b/c ::: d",
        "::: c" => "/c",
        "-- a -v ::: c" => "a -v/c",
    );
}

#[test]
fn each_command_has_settings_of_its_own() {
    let cli = argkey::parser("t")
        .named::<'g', (), str>("")
        .many()
        .terminator(";")
        .global()
        .command(
            command::<name!("one")>("")
                .named::<'x', (), str>("")
                .many()
                .terminator("+")
                .hyphen_values(true),
        )
        .command(
            command::<name!("two")>("")
                .named::<'x', (), str>("")
                .many()
                .terminator("=")
                .hyphen_values(false),
        );
    gives!(cli, |args| {
            let own = args.dispatch().on::<name!("one")>(|one| joined(one.get::<'x'>())).on::<name!("two")>(|two| joined(two.get::<'x'>()));
            format!("{}/{}", joined(args.get::<'g'>()), own.otherwise(String::new))
        },
        "-g two ; one -x -g = + -g b + ;" => "two | b +/-g =",
        "two -x a + = -g b" => "b/a +",
        "two -x -g b" => "MissingValue",
    );
}

#[test]
fn hyphen_values_overrules_the_dialect() {
    let strict = Dialect::DEFAULT.separate_values(SeparateValue::NotOptionLike);
    let cli = argkey::parser("t")
        .dialect(strict)
        .named::<'a', (), str>("")
        .hyphen_values(true)
        .named::<'b', (), str>("");
    gives!(cli, |args| format!("{:?}", args.get::<'a'>()),
        "-a -b" => "Some(\"-b\")",
        "-a --" => "Some(\"--\")",
        "-a x -b -a" => "MissingValue",
    );
    let cli = argkey::parser("t")
        .named::<'a', (), str>("")
        .hyphen_values(false)
        .named::<'b', (), str>("");
    gives!(cli, |args| format!("{:?}{:?}", args.get::<'a'>(), args.get::<'b'>()),
        "-a -b" => "MissingValue",
        "-a-b -b -a" => "Some(\"-b\")Some(\"-a\")",
    );
}

#[test]
fn a_positional_parameter_says_whether_it_takes_hyphens() {
    let cli = argkey::parser("t")
        .flag::<'v', ()>("")
        .positional::<'a', (), str>("")
        .hyphen_values(false)
        .positional::<'b', (), str>("")
        .hyphen_values(true);
    gives!(cli, |args| format!("{}/{:?}", args.get::<'v'>(), args.get::<'b'>()),
        "a --odd -v" => "true/Some(\"--odd\")",
        "a -vx" => "false/Some(\"-vx\")",
        "a -vv" => "true/None",
        "a -h" => "Help",
        "--odd" => "UnknownOption",
        "a b --odd" => "UnknownOption",
        "-5" => "UnknownOption",
        "-- -5" => "false/None",
    );
}

argkey::declare! {
    const SPELLED = argkey::parser("t")
        .flag::<'v', ()>("")
        .named::<'k', name!("keep"), u8>("")
        .implicit(1)
        .require_equals()
        .named::<'n', name!("name"), str>("")
        .require_equals()
        .named::<'c', (), u8>("")
        .implicit(9)
        .next_word()
        .positional::<'p', (), str>("");
}

#[test]
fn a_value_follows_only_equals_or_may_be_the_next_word() {
    gives!(SPELLED, |args| format!("{} {:?} {:?} {:?} {:?}", args.get::<'v'>(), args.get::<'k'>(), args.get::<'n'>(), args.get::<'c'>(), args.get::<'p'>()),
        "-kv" => "true Some(1) None None None",
        "-vk=2" => "true Some(2) None None None",
        "-kn=a" => "false Some(1) Some(\"a\") None None",
        "--keep 2 -n=" => "false Some(1) Some(\"\") None Some(\"2\")",
        "-kc 3" => "false Some(1) None Some(3) None",
        "-k2" => "UnknownOption",
        "-n a" => "MissingValue",
        "-nv" => "MissingValue",
        "--name a" => "MissingValue",
        "-c -v" => "true None None Some(9) None",
        "-c -- 3" => "false None None Some(9) Some(\"3\")",
        "-c" => "false None None Some(9) None",
    );
}

argkey::declare! {
    const LAST = argkey::parser("t")
        .positional::<'a', (), str>("")
        .many()
        .positional::<'z', (), str>("")
        .many()
        .last()
        .required();
}

#[test]
fn last_takes_the_words_after_the_double_dash_and_no_others() {
    gives!(LAST, |args| format!("{}/{}", joined(args.get::<'a'>()), joined(args.get::<'z'>())),
        "a b -- c -d --" => "a b/c -d --",
        "-- c" => "/c",
        "a b" => "MissingRequired",
        "a --" => "MissingRequired",
    );
    let cli =
        argkey::parser("t").positional::<'a', (), str>("").positional::<'z', (), u8>("").last();
    gives!(cli, |args| format!("{:?}/{:?}", args.get::<'a'>(), args.get::<'z'>()),
        "-- 1" => "None/Some(1)",
        "1" => "Some(\"1\")/None",
        "a 1" => "UnexpectedWord",
        "-- 1 2" => "UnexpectedWord",
        "-- x" => "InvalidValue",
    );
    let cli = argkey::parser("t").positional::<'z', (), str>("").many().last();
    gives!(cli, |args| joined(args.get::<'z'>()), "a -- b" => "UnexpectedWord", "-- b" => "b");
}

argkey::declare! {
    const COUNTED = argkey::parser("t")
        .named::<'g', (), str>("")
        .many()
        .greedy()
        .count(2..=3)
        .named::<'r', (), str>("")
        .many()
        .delimiter(',')
        .count(..3)
        .positional::<'p', (), str>("")
        .many()
        .count(2..);
}

#[test]
fn a_count_is_for_each_greedy_occurrence_and_otherwise_the_total() {
    gives!(COUNTED, |args| format!("{}/{}/{}", joined(args.get::<'g'>()), joined(args.get::<'r'>()), joined(args.get::<'p'>())),
        "" => "//",
        "-g a b -g c d e p q" => "a b | c d e//p q",
        "-ga b -r x -r y" => "a b/x | y/",
        "-r x,y" => "/x y/",
        "-g a -g b c" => "MissingValue",
        "-g a b -g c" => "MissingValue",
        "-r x,y -r z" => "UnexpectedValue",
        "p" => "MissingValue",
    );
    let error = COUNTED.parse(&["-g", "a", "b", "-g", "c"]).unwrap_err();
    assert_eq!(
        (error.index(), error.reason().unwrap().to_string()),
        (Some(4), "must be from 2 to 3".into())
    );
}

#[test]
fn a_verbatim_list_keeps_its_double_dash() {
    let cli = argkey::parser("t").command(
        command::<name!("rm")>("")
            .flag::<'n', ()>("")
            .positional::<'a', (), str>("")
            .many()
            .verbatim(),
    );
    gives!(cli, |args| joined(args.command::<name!("rm")>().unwrap().get::<'a'>()),
        "rm -- -old" => "-- -old",
        "rm -n -- -n --" => "-- -n --",
        "rm a -- -n" => "a -- -n",
    );
}

argkey::declare! {
    const TOOL = argkey::parser("t")
        .dialect(Dialect::DEFAULT.command_abbreviations(true))
        .named::<'t', (), str>("")
        .many()
        .greedy()
        .command(command::<name!("build")>("").flag::<'r', ()>("").help_when_empty())
        .ends_lists()
        .command(command::<name!("bench")>(""))
        .command(command::<name!("helper")>(""))
        .positional::<'x', (), str>("")
        .many()
        .external()
        .help_when_empty();
}

#[test]
fn subcommands_may_be_external_abbreviated_or_end_a_list() {
    gives!(TOOL, |args| format!("{:?}/{}/{}", args.command_name(), joined(args.get::<'t'>()), joined(args.get::<'x'>())),
        "lint -- --fix help build" => "None//lint -- --fix help build",
        "bu -r" => "Some(\"build\")//",
        "b" => "None//b",
        "helpe" => "Some(\"helper\")//",
        "-- help" => "None//help",
        "help" => "Help",
        "help build" => "Help",
        "help lint" => "UnknownCommand",
        "-t a bench build -r" => "Some(\"build\")/a bench/",
        "-t build" => "None/build/",
        "" => "Help",
        "build" => "Help",
    );
    let page = TOOL.report(&TOOL.parse(&["build"]).unwrap_err()).to_string();
    assert!(page.contains("Usage: t build"), "{page}");
}

#[test]
fn a_double_dash_leads_from_a_greedy_list_to_a_subcommand() {
    let cli = argkey::parser("t")
        .named::<'t', (), str>("")
        .many()
        .greedy()
        .command(command::<name!("go")>(""));
    gives!(cli, |args| format!("{:?}/{}", args.command_name(), joined(args.get::<'t'>())),
        "-t a -- go" => "Some(\"go\")/a",
        "-t a go" => "None/a go",
        "-- go" => "UnexpectedWord",
    );
}

#[test]
fn a_required_positional_may_have_a_subcommands_name() {
    let cli = argkey::parser("t")
        .positional::<'f', (), str>("")
        .required()
        .command(command::<name!("open")>(""))
        .command_required();
    gives!(cli, |args| args.get::<'f'>().to_owned(),
        "open open" => "open",
        "a open" => "a",
        "open --help" => "Help",
        "open" => "MissingRequired",
    );
    assert_eq!(cli.parse(&["a", "open", "open"]).unwrap_err().kind(), ErrorKind::UnexpectedWord);
}

#[test]
fn claps_dialect_ends_a_list_at_an_attached_value() {
    let cli = argkey::parser("t")
        .dialect(Dialect::CLAP)
        .named::<'g', (), str>("")
        .many()
        .greedy()
        .positional::<'p', (), str>("");
    gives!(cli, |args| format!("{}/{:?}", joined(args.get::<'g'>()), args.get::<'p'>()),
        "-ga b" => "a/Some(\"b\")",
        "-g a b" => "a b/None",
        "-g= b" => "/Some(\"b\")",
        "-g -5" => "MissingValue",
    );
}

#[test]
fn claps_dialect_lets_a_list_take_the_rest_from_its_first_item() {
    let start = argkey::parser("t")
        .dialect(Dialect::CLAP)
        .flag::<'b', ()>("")
        .positional::<'p', (), str>("")
        .positional::<'q', (), str>("")
        .many();
    gives!(start.trailing(), |args| format!("{}/{}", args.get::<'b'>(), joined(args.get::<'q'>())),
        "1 -b" => "true/",
        "1 -b 2 -b --" => "true/2 -b --",
        "1 -- -b" => "false/-b",
        "1 -z" => "UnknownOption",
    );
    gives!(start.hyphen_values(true), |args| format!("{}/{}", args.get::<'b'>(), joined(args.get::<'q'>())),
        "1 -b" => "true/",
        "1 2 -b" => "false/2 -b",
        "1 -z -b" => "false/-z -b",
    );
    gives!(start.verbatim(), |args| joined(args.get::<'q'>()), "1 -b" => "-b", "1 -- -b" => "-- -b");
}
