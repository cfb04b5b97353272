//! The modifiers that say which words a parameter or a subcommand takes.

use core::marker::PhantomData;

use super::calls::{adds, calls, modifiers, on_last};
use super::head::{HasPage, Heads};
use super::parts::RuleParam;
use super::{Parser, modified, pushed};
use crate::engine::notes::Count;
use crate::raw::{Bounds, bounds_of};
use crate::table::bit;
use crate::ty::{Is, Link, Param};
use crate::types::shape::Commit;
use crate::types::shape::extent::{HyphenValues, Terminator};
use crate::types::shape::fit::{
    EndsLists, IsList, TakesEquals, TakesExternal, TakesHyphens, TakesLast, TakesNextWord,
};
use crate::types::shape::modifier::Marked;

modifiers! {
    /// # Modifiers: which words it takes
    {
        /// Whether the parameter takes words that look like options, whatever the dialect says.
        ///
        /// With `true`, a [greedy](Self::greedy) list takes every word up to its
        /// [terminator](Self::terminator) or the end, `--` included, and a positional parameter
        /// takes any word that is no declared option. With `false`, an option refuses such a word
        /// as its value unless it is attached, and a positional parameter refuses even `-5`.
        ///
        /// ```
        /// let cli = argkey::parser("find").flag::<'v', ()>("Say more").positional::<'p', (), str>("Pattern").hyphen_values(true);
        /// let args = cli.parse(&["-v", "--force"])?;
        /// assert_eq!((args.get::<'v'>(), args.get::<'p'>()), (true, Some("--force")));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn hyphen_values(on: bool): TakesHyphens => HyphenValues = HyphenValues(on);

        /// After [`many`](Self::many): this word ends the list and is dropped, and options go on
        /// after it. It makes a named list [greedy](Self::greedy). The bare words after a
        /// positional list's terminator go to the parameters that follow.
        ///
        /// ```
        /// let cli = argkey::parser("fd")
        ///     .flag::<'H', ()>("Hidden files too")
        ///     .named::<'x', (), str>("Command to run")
        ///     .many()
        ///     .greedy()
        ///     .hyphen_values(true)
        ///     .terminator(";");
        /// let args = cli.parse(&["-x", "ls", "-l", ";", "-H"])?;
        /// assert!(args.get::<'x'>().eq(["ls", "-l"]) && args.get::<'H'>());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn terminator(word: &'static str): IsList => Terminator = Terminator(word);

        /// After [`many`](Self::many): how many values the list takes, if it is given at all.
        ///
        /// For a [greedy](Self::greedy) option that is for each occurrence, and it stops taking words
        /// at the upper end. For any other list it is the total. A default is not held to it.
        ///
        /// ```
        /// let cli = argkey::parser("plot").named::<'p', (), i32>("A point").many().greedy().count(2..=3).positional::<'f', (), str>("File");
        /// let args = cli.parse(&["-p", "1", "2", "3", "out.svg"])?;
        /// assert!(args.get::<'p'>().eq([1, 2, 3]) && args.get::<'f'>() == Some("out.svg"));
        /// assert!(cli.parse(&["-p", "1"]).is_err());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn count(range: impl Bounds<u32>): IsList => Count = Count::new(bounds_of(range));

        /// A value follows only `=`. With an [`implicit`](Self::implicit) value, a short key can
        /// then stand anywhere in a cluster.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'v', ()>("Say more").named::<'k', (), u8>("Keep").implicit(1).require_equals();
        /// assert_eq!(cli.parse(&["-kv"])?.get::<'k'>(), Some(1));
        /// assert_eq!(cli.parse(&["-vk=2"])?.get::<'k'>(), Some(2));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn require_equals(): TakesEquals => Marked<{ bit::EQUALS | bit::ATTACHED }> = Marked;

        /// After [`implicit`](Self::implicit): the value may also be the next word, unless that
        /// looks like an option.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'v', ()>("Say more").named::<'c', (), str>("Colour").implicit("always").next_word();
        /// assert_eq!(cli.parse(&["-c", "never"])?.get::<'c'>(), Some("never"));
        /// assert_eq!(cli.parse(&["-c", "-v"])?.get::<'c'>(), Some("always"));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn next_word(): TakesNextWord => Marked<{ bit::NEXT_WORD }> = Marked;

        /// The positional parameter takes the words after `--`, and no others.
        ///
        /// ```
        /// let cli = argkey::parser("log").positional::<'r', (), str>("Revision").positional::<'p', (), str>("Paths").many().last();
        /// let args = cli.parse(&["--", "a", "-b"])?;
        /// assert!(args.get::<'r'>().is_none() && args.get::<'p'>().eq(["a", "-b"]));
        /// assert!(cli.parse(&["main", "a"]).is_err());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn last(): TakesLast => Marked<{ bit::LAST }> = Marked;

        /// After [`many`](Self::many): as [`trailing`](Self::trailing), for words that are passed on
        /// unchanged. A `--` at the list's start is its first item, and `@word` in it names no
        /// [argument file](Self::argument_files).
        ///
        /// ```
        /// let cli = argkey::parser("t").positional::<'c', (), str>("Command").positional::<'a', (), str>("Its words").many().verbatim();
        /// assert!(cli.parse(&["rm", "--", "-old"])?.get::<'a'>().eq(["--", "-old"]));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn verbatim(): IsList => Marked<{ bit::VERBATIM | bit::TRAILING }> = Marked;

        /// After [`many`](Self::many): the positional list takes a word that names no subcommand,
        /// and all after it unchanged, as `cargo` does for `cargo-NAME`. `help` stays built in.
        ///
        /// No subcommand is chosen then, so read it in [`otherwise`](crate::Dispatch::otherwise), and
        /// use [`help_when_empty`](Self::help_when_empty) in place of `command_required`.
        ///
        /// ```
        /// use argkey::{ErrorKind, command, name};
        ///
        /// let cli = argkey::parser("tool")
        ///     .command(command::<name!("build")>("Compile"))
        ///     .positional::<'x', name!("plugin"), str>("Another program, and its words")
        ///     .many()
        ///     .external();
        /// assert!(cli.parse(&["lint", "--fix"])?.get::<'x'>().eq(["lint", "--fix"]));
        /// assert_eq!(cli.parse(&["help", "build"]).unwrap_err().kind(), ErrorKind::Help);
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn external(): TakesExternal => Marked<{ bit::EXTERNAL | bit::TRAILING }> = Marked;
    }
}

on_last! {{
    /// The name of the subcommand just added ends a [greedy](Self::greedy) list.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// let cli = argkey::parser("t").named::<'t', (), str>("Tags").many().greedy().command(command::<name!("go")>("Start")).ends_lists();
    /// let args = cli.parse(&["-t", "a", "b", "go"])?;
    /// assert!(args.get::<'t'>().eq(["a", "b"]) && args.command_name() == Some("go"));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    fn ends_lists[Fit](self) as ()
        => Param<S, L, Role, Form, Link<Settings, Marked<{ bit::ENDS_LISTS }>>>, Map, Pending
    where [(Role, Form): Is<This = Fit>,] also [] checks [Fit: EndsLists,] {
        modified!(self, Marked)
    }
}}

adds! {
    impl[Head: Heads, Map, Done: Copy, Last: Commit<Map> + Copy, Pending] for Head {
        /// A program or subcommand that is given no words at all shows its help, as `-h` does. That
        /// goes to standard error, with status 2, so that a script which lost its words fails.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'a', ()>("All").help_when_empty();
        /// let error = cli.parse::<&str>(&[]).unwrap_err();
        /// assert_eq!((error.kind(), error.exit_code()), (argkey::ErrorKind::Help, 2));
        /// ```
        fn help_when_empty[](self) as () => RuleParam<Marked<{ bit::WHEN_EMPTY }>>, Last::Map, Pending
        where [] checks [Head: HasPage,] {
            pushed!(self, "", Link { earlier: (), last: Marked })
        }
    }
}

#[cfg(feature = "std")]
impl<const DIALECT: bool, const PROMPT: bool, Map, Done, Last, Pending>
    Parser<super::Program<DIALECT, PROMPT>, Map, Done, Last, Pending>
{
    /// One program under several names: started by the name of a subcommand, as through a link, it
    /// takes that name as its first word. This allocates, and needs the feature `std`.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// let cli = argkey::parser("box").multicall().command(command::<name!("true")>("Succeed"));
    /// // Started as `true`, it would have chosen that subcommand.
    /// assert_eq!(cli.parse_or_exit().command_name(), None);
    /// ```
    #[inline]
    pub const fn multicall(mut self) -> Self {
        self.head.hooks.multicall = Some(crate::words::process::with_own_name);
        self
    }
}
