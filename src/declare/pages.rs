//! What help shows, beyond a line for each parameter.

use core::marker::PhantomData;

use super::calls::{adds, calls, modifiers, on_last};
use super::head::{HasPage, Heads, Program, Sub};
use super::parts::RuleParam;
use super::{Parser, modified, pushed};
use crate::engine::notes::Hide;
use crate::table::bit;
use crate::ty::{Is, Link, Nothing, Param};
use crate::types::key::verdict::Free;
use crate::types::key::{Claimed, Find, Insert, Key, Taken};
use crate::types::shape::Commit;
use crate::types::shape::fit::AliasFor;
use crate::types::shape::form::Reserved;
use crate::types::shape::modifier::Marked;
use crate::types::shape::modifier::pages::{
    Details, HasNotes, HiddenAlias, HoldsDetails, TakesDetails, TakesFolder, TakesValueNames,
    Unlisted, ValueNames,
};
#[cfg(feature = "terminal")]
use {crate::text::Styles, crate::types::shape::modifier::pages::ChoosesColour};

/// What the crate exports.
pub mod public {
    /// The crate whose [`Style`](anstyle::Style) a [`Styles`] holds.
    #[cfg(feature = "terminal")]
    pub use anstyle;

    pub use crate::engine::notes::Hide;
    #[cfg(feature = "terminal")]
    pub use crate::text::Styles;
}

#[diagnostic::do_not_recommend]
impl<const DIALECT: bool, const PROMPT: bool> HoldsDetails<Nothing> for Program<DIALECT, PROMPT> {}
#[diagnostic::do_not_recommend]
impl<Name> HoldsDetails<Nothing> for Sub<Name> {}

on_last! {
    /// # Longer help, and what help leaves out
    {
        /// Longer text, which `--help`, `help` and the manual show after the short one. `-h` does not.
        ///
        /// It belongs to the parameter or subcommand before it. For the program or the subcommand that a
        /// chain declares, **call it before the first parameter**: unlike [`about`](Self::about), it cannot
        /// come at the end, where it would belong to the last parameter.
        ///
        /// ```
        /// let cli = argkey::parser("find")
        ///     .about("Finds files")
        ///     .details("It starts in the current folder.")
        ///     .flag::<'H', ()>("Look at hidden files too")
        ///     .details("A file is hidden if its name starts with a dot.");
        /// let page = |word| cli.report(&cli.parse(&[word]).unwrap_err()).to_string();
        /// assert!(page("--help").contains("current folder") && page("--help").contains("a dot"));
        /// assert!(!page("-h").contains("current folder") && !page("-h").contains("a dot"));
        /// ```
        fn details[Fit: TakesDetails](self, text: &'static str) as ()
            => Param<S, L, Role, Fit::Form, Link<Settings, Details>>, Map, Pending
        where [(Role, Form, Settings): Is<This = Fit>,] also [] checks [Head: HoldsDetails<Role>,] {
            modified!(self, Details(text))
        }

        /// An [`alias`](Self::alias) that help, tips and completion leave out, such as an old name.
        ///
        /// ```
        /// use argkey::name;
        ///
        /// let cli = argkey::parser("demo").flag::<'c', name!("color")>("Use colour").hidden_alias::<name!("tint")>();
        /// assert!(cli.parse(&["--tint"]).is_ok() && !cli.help().to_string().contains("tint"));
        /// ```
        fn hidden_alias[K](self) as (K,) => Param<S, L, Role, Form, Link<Settings, HiddenAlias<<K as AliasFor<Role>>::Key>>>,
            <Map as Insert<<K as AliasFor<Role>>::Key, Reserved>>::Map, Head::Pending<Pending, Claimed<<K as AliasFor<Role>>::Key, K::Shown>>
        where [K: Key + AliasFor<Role>,]
        also [Head: Heads, Map: Insert<<K as AliasFor<Role>>::Key, Reserved>,]
        checks [
            Map: Find<<K as AliasFor<Role>>::Key>,
            Param<S, L, Role, Form, Settings>: Find<<K as AliasFor<Role>>::Key>,
            Taken<Map, Param<S, L, Role, Form, Settings>, <K as AliasFor<Role>>::Key>: Free<K::Shown>,
        ] {
            modified!(self, HiddenAlias(PhantomData))
        }
    }
}

modifiers! {{
    /// Leaves the parameter's default, choices or variable out of help and the manual. Call it once
    /// for each.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'j', (), u8>("Jobs").default(4).hide(argkey::Hide::Default);
    /// assert!(!cli.help().to_string().contains("default"));
    /// ```
    fn hide(note: Hide): HasNotes => Unlisted = Unlisted(note);

    /// What help calls each word of an array. There must be as many names as words.
    ///
    /// ```
    /// let cli = argkey::parser("plot").named::<'s', (), [u32; 2]>("Size").value_names(&["WIDTH", "HEIGHT"]);
    /// assert!(cli.help().to_string().contains("-s <WIDTH> <HEIGHT>"));
    /// ```
    fn value_names(names: &'static Fit::Names): TakesValueNames => ValueNames<Fit::Names> = ValueNames(names);

    /// Says that the value names a folder, so that Tab offers no other files. It is a hint: a parse
    /// does not look at the file system.
    ///
    /// ```
    /// let cli = argkey::parser("make").named::<'C', (), str>("Go there first").folder();
    /// assert!(cli.parse(&["-C", "not/made/yet"]).is_ok());
    /// ```
    fn folder(): TakesFolder => Marked<{ bit::FOLDER }> = Marked;
}}

adds! {
    impl[Head: Copy, Map, Done: Copy, Last: Commit<Map> + Copy, Pending] for Head {
        /// Replaces what follows `Usage:` in help, in errors and in the manual. The text includes the
        /// program's name, and has a line for each way to call it. No modifier may follow but
        /// [`details`](Self::details), which is then the command's.
        ///
        /// ```
        /// let cli = argkey::parser("copy").usage("copy FROM TO\ncopy FROM... FOLDER");
        /// assert!(cli.help().to_string().starts_with("Usage: copy FROM TO\n       copy FROM... FOLDER\n"));
        /// ```
        fn usage[](self, text: &'static str) as () => RuleParam<Marked<{ bit::DETAILS }>>, Last::Map, Pending
        where [] checks [Head: HasPage,] {
            pushed!(self, text, Link { earlier: (), last: Marked })
        }
    }
}

#[cfg(feature = "terminal")]
modifiers! {
    /// # Colour
    ///
    /// These need the feature `terminal`.
    {
        /// Lets this option of the program decide whether help, errors and warnings have colour, ahead
        /// of `NO_COLOR` and the like. The methods that parse the process's arguments heed it, wherever
        /// on the line it stands, and else its variable or its default.
        ///
        /// | The option | Colour |
        /// |---|---|
        /// | has the value `never`, `no`, `none`, `off` or `false`; is a flag spelled `--no-…` | off |
        /// | has the value `always`, `yes`, `force`, `on` or `true`; is any other flag | on |
        /// | has any other value, such as `auto` | as without it |
        ///
        /// ```
        /// let args = argkey::parser("demo")
        ///     .named::<'_', argkey::name!("color"), str>("When to use colour")
        ///     .choices(&["auto", "always", "never"])
        ///     .chooses_color()
        ///     .parse_or_exit();
        /// assert_eq!(args.get_by::<argkey::name!("color")>(), None);
        /// ```
        fn chooses_color(): ChoosesColour => Marked<{ bit::COLOUR }> = Marked;
    }
}

#[cfg(feature = "terminal")]
impl<const DIALECT: bool, const PROMPT: bool, Map, Done, Last, Pending>
    Parser<Program<DIALECT, PROMPT>, Map, Done, Last, Pending>
{
    /// The colours of what the program's parser prints. See [`Styles`] for an example.
    #[inline]
    pub const fn styles(mut self, styles: Styles) -> Self {
        self.head.hooks.styles = styles;
        self
    }
}
