//! What `declare!` can do beyond a plain chain, and what a program can do with the type that it names.
//! These tests run twice: with the macro itself, and with one that makes each call a large one.

use std::path::Path;

use argkey::{ArgsOf, ErrorKind, Includes, Short, Typed, ValueSource, command, name};

use super::declare;

#[test]
fn cfg_covers_an_item_a_parameter_with_its_modifiers_or_one_call() {
    declare! {
        #[cfg(any())]
        const CLI = argkey::parser("never").named::<'o', (), NoSuchType>("");

        #[cfg(all())]
        const CLI = argkey::parser("demo")
            .named::<'n', (), u8>("")
            #[cfg(any())]
            .named::<'o', name!("owner"), NoSuchType>("")
            .required()
            .about("Stays")
            #[cfg(not(any()))]
            .named::<'o', name!("other"), u8>("")
            #[cfg(any())]
            .default(1)
            #[cfg(all())]
            .default(2)
            #[cfg(any())]
            .command(command::<name!("gone")>(""))
            .default_command();
    }
    let args = CLI.parse::<&str>(&[]).unwrap();
    assert_eq!((args.get::<'n'>(), args.get::<'o'>(), args.command_name()), (None, 2, None));
    assert_eq!(CLI.parse(&["--owner=x"]).unwrap_err().kind(), ErrorKind::UnknownOption);
    assert!(CLI.help().to_string().starts_with("Stays\n"));
}

#[test]
fn text_needs_no_reference_or_lifetime() {
    declare! {
        const CLI = argkey::parser("demo")
            .named::<'a', (), [str; 2]>("")
            .default(["x", "y"])
            .named::<'b', (), [Path; 2]>("")
            .named::<'c', (), &str>("")
            .named::<'d', (), [&str; 1]>("");
    }
    let args = CLI.parse(&["-b", "p", "q", "-cz", "-dw"]).unwrap();
    assert_eq!(
        (args.get::<'a'>(), args.get::<'c'>(), args.get::<'d'>()),
        (["x", "y"], Some("z"), Some(["w"]))
    );
    assert_eq!(args.get::<'b'>(), Some([Path::new("p"), Path::new("q")]));
}

#[test]
fn a_key_need_not_be_a_plain_literal() {
    const TEXT: &str = "from-a-constant";
    type Aliased = name!("aliased");
    declare! {
        const CLI = argkey::parser("demo")
            .flag::<'?', Aliased>("")
            .flag::<'_', name!(TEXT)>("")
            .alias::<Short<'t'>>()
            .flag::<'_', name!("größe")>("")
            .flag::<'_', name!("a-name-of-more-than-thirty-two-bytes")>("")
            .requires::<(name!("type"), name!("self"), name!("3d"))>()
            .flag::<'_', name!("type")>("")
            .flag::<'_', name!("self")>("")
            .flag::<'_', name!("3d")>("");
    }
    let args = CLI
        .parse(&["-t?", "--a-name-of-more-than-thirty-two-bytes", "--type", "--self", "--3d"])
        .unwrap();
    assert!(
        args.get_by::<name!("aliased")>()
            && args.get::<'?'>()
            && args.get_by::<name!("from-a-constant")>()
    );
    assert!(
        args.get_by::<name!("a-name-of-more-than-thirty-two-bytes")>()
            && !args.get_by::<name!("größe")>()
    );
}

#[test]
fn a_chain_goes_on_from_an_item() {
    declare! {
        const BASE = argkey::parser("demo").flag::<'q', ()>("").conflicts_with::<Short<'v'>>().named::<'n', (), u8>("");
        const MORE = BASE.default(3).flag::<'v', ()>("").named::<'m', (), u8>("");
        const SAME = MORE.about("Only the text differs");
    }
    let cli = SAME.many().flag::<'x', ()>("").sets::<Short<'n'>>(7);
    let args = cli.parse(&["-m1", "-m2", "-xv"]).unwrap();
    assert_eq!((args.get::<'n'>(), args.get::<'m'>().sum::<u8>(), args.get::<'v'>()), (7, 3, true));
    assert_eq!(MORE.parse::<&str>(&[]).unwrap().get::<'n'>(), 3);
    assert_eq!(MORE.parse(&["-qv"]).unwrap_err().kind(), ErrorKind::Conflict);
}

#[test]
fn a_plain_chain_declares_what_the_rule_of_a_continued_item_names() {
    declare! {
        /// Its attributes stay.
        #[continued]
        #[expect(non_upper_case_globals)]
        const Base = argkey::parser("demo").flag::<'q', ()>("").requires::<name!("log")>();
    }
    let cli = Base.named::<'_', name!("log"), str>("");
    assert!(cli.parse(&["-q", "--log=x"]).is_ok() && cli.parse(&["-q"]).is_err());
}

#[test]
fn a_flag_acts_on_a_later_parameter() {
    declare! {
        const SPEED = argkey::group("").flag::<'f', ()>("").sets::<Typed<Short<'l'>, u8>>(1);
        const CLI = argkey::parser("demo")
            .flag::<'b', ()>("")
            .sets::<Short<'l'>>(9)
            .toggles::<Short<'t'>>()
            .group(SPEED)
            .named::<'l', (), u8>("")
            .flag::<'t', ()>("");
    }
    let args = CLI.parse(&["-b"]).unwrap();
    assert_eq!((args.get::<'l'>(), args.get::<'t'>()), (Some(9), true));
    assert_eq!(CLI.parse(&["-bf"]).unwrap().get::<'l'>(), Some(1));

    let inline =
        argkey::parser("demo").flag::<'r', ()>("").clears::<Short<'l'>>().named::<'l', (), u8>("");
    assert_eq!(inline.parse(&["-l1", "-r"]).unwrap().get::<'l'>(), None);
}

mod library {
    use argkey::{Includes, name};

    use super::declare;

    argkey::choices! {
        pub(super) enum Level { Low = "low", High = "high" }
    }

    declare! {
        const fn level() {
            argkey::group("").named::<'l', name!("level"), Level>("").default(Level::Low)
        }

        /// It is public, though a type and an item in it are not.
        pub fn logging(default: impl Into<&'static str>) {
            argkey::group("Logging").group(level()).named::<'_', name!("log"), str>("").default(default.into())
        }
    }

    pub(super) fn read<'w>(args: &impl Includes<'w, logging>) -> (Level, &'w str) {
        (args.get::<'l'>(), args.get_by::<name!("log")>())
    }
}

#[test]
fn one_bound_takes_any_result_that_includes_a_group() {
    fn given<'w>(args: &impl Includes<'w, library::logging>) -> (bool, Option<ValueSource>) {
        (args.was_provided::<'l'>(), args.source::<name!("log")>())
    }
    declare! {
        fn run() {
            command::<name!("run")>("").flag::<'a', ()>("").group(library::logging("inner"))
        }
    }
    let cli = argkey::parser("demo").group(library::logging("outer")).command(run());
    let args = cli.parse(&["run", "-lhigh"]).unwrap();
    let run: &ArgsOf<'_, run> = args.command::<name!("run")>().unwrap();
    assert_eq!(library::read(&args), (library::Level::Low, "outer"));
    assert_eq!(library::read(run), (library::Level::High, "inner"));
    assert_eq!((given(&args).0, given(run)), (false, (true, Some(ValueSource::Default))));
}
