//! `declare!` among a program's own macros, names and lints.
#![deny(warnings)]
#![forbid(dead_code, missing_copy_implementations, missing_debug_implementations, unreachable_pub)]
#![forbid(private_interfaces, unused_qualifications, unused_results, unused_braces, unused_parens)]
#![forbid(
    non_snake_case,
    non_upper_case_globals,
    trivial_casts,
    unused_imports,
    non_local_definitions
)]

use argkey::{ArgsOf, FromWord, Short, command, name};

/// Adds enough parameters that the item has a type of its own.
macro_rules! large {
    ($(#[$attribute:meta])* $visibility:vis fn $name:ident $parameters:tt { $($chain:tt)* }) => {
        argkey::declare! {
            $(#[$attribute])*
            $visibility fn $name $parameters {
                $($chain)*
                    .flag::<'0', ()>("").flag::<'1', ()>("").flag::<'2', ()>("").flag::<'3', ()>("")
                    .flag::<'4', ()>("").flag::<'5', ()>("").flag::<'6', ()>("").flag::<'7', ()>("")
                    .flag::<'8', ()>("").flag::<'9', argkey::name!("Nine")>("").flag::<'?', ()>("")
                    .requires::<argkey::name!("Nine")>()
            }
        }
    };
}

#[test]
fn a_macro_writes_the_declaration() {
    macro_rules! byte {
        () => {
            u8
        };
    }
    macro_rules! tool {
        ($visibility:vis $item:ident: $($key:literal $name:literal $type:ty = $default:expr),*) => {
            argkey::declare! {
                $visibility const $item = argkey::parser(stringify!($item))
                    $(.named::<$key, name!($name), $type,>(concat!("The ", $name)).default($default))*
                    .flag::<'_', name!(concat!("dry", "-run"))>("");
            }
        };
    }
    tool!(pub(crate) TOOL: 'a' "one" byte!() = 1 + 1, 'b' "two" [u8; 3 & 6] = [3, 4]);
    let args: ArgsOf<'_, TOOL> = TOOL.parse(&["--dry-run"]).unwrap();
    assert_eq!((args.get::<'a'>(), args.get_by::<name!("two")>()), (2, [3, 4]));
}

mod one {
    large!(
        fn cli() {
            argkey::parser("one")
        }
    );

    pub(crate) fn first() -> bool {
        cli().parse(&["-1"]).unwrap().get::<'1'>()
    }
}

mod two {
    large!(
        fn cli() {
            argkey::parser("two")
        }
    );

    pub(crate) fn second() -> bool {
        large!(
            fn cli(on: u8) {
                argkey::parser("inner").named::<'n', (), u8>("").default(on)
            }
        );
        cli(1).parse(&["-2"]).unwrap().get::<'n'>() == 1 && self::cli().parse(&["-2"]).is_ok()
    }
}

#[test]
fn items_in_different_scopes_have_one_name() {
    use one::*;
    use two::*;

    struct Tool;

    impl Tool {
        fn level<T: From<u8>>(&self) -> T {
            large! {
                #[inline]
                #[must_use]
                fn cli() { argkey::parser("").command(command::<name!("a")>("")).named::<'l', (), u8>("") }
            }
            cli()
                .flag::<'x', ()>("")
                .clears::<Short<'1'>>()
                .parse(&["-l7"])
                .unwrap()
                .get::<'l'>()
                .unwrap()
                .into()
        }
    }
    assert!(first() && second() && Tool.level::<u32>() == 7);
}

#[test]
fn an_attribute_covers_the_parts_of_its_item() {
    #[deprecated]
    const OLD: u8 = 3;
    argkey::declare! {
        #[expect(deprecated)]
        const EXPECTS = argkey::parser("").group(argkey::group("").named::<'n', (), u8>("").default(OLD));
        #[allow(deprecated)]
        const ALLOWS = argkey::parser("").group(argkey::group("").named::<'n', (), u8>("").default(OLD));
    }
    assert_eq!([EXPECTS, ALLOWS].map(|cli| cli.parse::<&str>(&[]).unwrap().get::<'n'>()), [3, 3]);
}

#[test]
fn an_array_holds_a_path_of_the_programs_own() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Path(usize);

    impl FromWord for Path {
        type Error = &'static str;

        fn from_word(word: argkey::Word<'_>) -> Result<Self, Self::Error> {
            Ok(Self(word.as_bytes().len()))
        }
    }
    argkey::declare! {
        const CLI = argkey::parser("demo").named::<'p', (), [Path; 2]>("");
    }
    assert_eq!(CLI.parse(&["-p", "a", "bc"]).unwrap().get::<'p'>(), Some([Path(1), Path(2)]));
}
