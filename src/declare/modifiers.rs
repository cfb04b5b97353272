//! The modifiers that say how a parameter is spelled, and how it is shown.

use core::marker::PhantomData;

use super::values::after;
use super::{Parser, modified, resettled};
use crate::table::bit;
use crate::types::key::verdict::Free;
use crate::types::key::{Find, Found, Hashed, Insert};
use crate::types::marker::Is;
use crate::types::shape::fit::{
    HasNamedValue, IsFlag, IsNamedList, IsShown, ShowsValue, TakesAlias, TakesGlobal,
    TakesNegation, TakesOnce, TakesTrailing,
};
use crate::types::shape::form::Reserved;
use crate::types::shape::modifier::{Completes, Deprecated, Heading, Marked, ValueName};
use crate::types::shape::relation::{Alias, Tied};
use crate::types::shape::role::{self, Negatable};
use crate::types::shape::{Commit, Link, Param};

/// Modifiers that are nothing but a bit.
macro_rules! marks {
    ($($(#[$doc:meta])* fn $name:ident: $fit:ident, $bit:ident;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub const fn $name<Fit: $fit>(self) -> after!(Marked<{ bit::$bit }>)
        where
            (Role, Form): Is<Fit>,
        {
            modified!(self, Marked)
        }
    )*};
}

/// # Modifiers: spelling and help
impl<Head: Copy, Table, Done: Copy, S, L, Role, Form, Settings: Copy, Pending>
    Parser<Head, Table, Done, Param<S, L, Role, Form, Settings>, Pending>
{
    marks! {
        /// After [`many`](Self::many): also takes the following words, up to the next option.
        ///
        /// ```
        /// let cli = argkey::parser("demo").named::<'g', (), str>("Groups").many().greedy();
        /// assert!(cli.parse(&["-g", "a", "b", "-g", "c"])?.get::<'g'>().eq(["a", "b", "c"]));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn greedy: IsNamedList, GREEDY;

        /// After [`many`](Self::many): lets the option come with no value at all. With
        /// [`greedy`](Self::greedy), it takes zero or more words.
        ///
        /// ```
        /// let cli = argkey::parser("demo").named::<'g', (), str>("Groups").many().greedy().allow_empty();
        /// let args = cli.parse(&["-g"])?;
        /// assert!(args.was_provided::<'g'>() && args.get::<'g'>().len() == 0);
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn allow_empty: IsNamedList, EMPTY;

        /// After [`many`](Self::many): takes the rest of the line, options and all.
        ///
        /// A positional list starts once the positional parameters before it have their words, or
        /// with none before it at the first bare word. A named one starts at its option.
        ///
        /// A `--` just where the list starts is taken as the end of the options, and dropped. To pass
        /// a command line on unchanged, take it all as one list, with the command as its first item.
        ///
        /// ```
        /// let cli = argkey::parser("run")
        ///     .flag::<'v', ()>("Say more")
        ///     .positional::<'c', (), str>("Command")
        ///     .positional::<'a', (), str>("Its arguments")
        ///     .many()
        ///     .trailing();
        /// let args = cli.parse(&["ls", "-v", "--", "x"])?;
        /// assert!(!args.get::<'v'>() && args.get::<'a'>().eq(["-v", "--", "x"]));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn trailing: TakesTrailing, TRAILING;

        /// Makes a repeat an error.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'f', ()>("Force").once();
        /// assert_eq!(cli.parse(&["-f", "-f"]).unwrap_err().kind(), argkey::ErrorKind::Repeated);
        /// ```
        fn once: TakesOnce, ONCE;

        /// Accepts the option after a subcommand's name as well, unless that subcommand has the
        /// same key. It is read from the result of the command that declares it.
        ///
        /// ```
        /// use argkey::{command, name};
        ///
        /// let cli = argkey::parser("vc").flag::<'q', ()>("Quiet").global().command(command::<name!("log")>("History"));
        /// assert!(cli.parse(&["log", "-q"])?.get::<'q'>());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn global: TakesGlobal, GLOBAL;

        /// Demands the value in the option's own word: `-Idir`, `--include=dir`.
        ///
        /// ```
        /// let cli = argkey::parser("cc").named::<'I', (), str>("Include folder").attached();
        /// assert!(cli.parse(&["-Idir"]).is_ok() && cli.parse(&["-I", "dir"]).is_err());
        /// ```
        fn attached: HasNamedValue, ATTACHED;

        /// Demands the value in the next word.
        ///
        /// ```
        /// let cli = argkey::parser("cc").named::<'o', (), str>("Output").separate();
        /// assert!(cli.parse(&["-o", "out"]).is_ok() && cli.parse(&["-oout"]).is_err());
        /// ```
        fn separate: HasNamedValue, SEPARATE;

        /// Leaves the parameter or subcommand out of help, suggestions, completion and the manual.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'X', ()>("Secret").hidden();
        /// assert!(cli.parse(&["-X"]).is_ok() && !cli.help().to_string().contains("-X"));
        /// ```
        fn hidden: IsShown, HIDDEN;

        /// Makes a flag ask for help, beside the built-in `-h` and `--help`.
        ///
        /// ```
        /// let cli = argkey::parser("get").named::<'h', (), str>("Host").flag::<'?', ()>("Print help").shows_help();
        /// assert_eq!(cli.parse(&["-?"]).unwrap_err().kind(), argkey::ErrorKind::Help);
        /// ```
        fn shows_help: IsFlag, HELP;

        /// Makes a flag ask for the version, in place of the built-in `-V` and `--version`.
        ///
        /// ```
        /// let cli = argkey::parser("demo").version("1.0").flag::<'v', ()>("Print version").shows_version();
        /// assert_eq!(cli.parse(&["-v"]).unwrap_err().kind(), argkey::ErrorKind::Version);
        /// ```
        fn shows_version: IsFlag, VERSION;
    }

    /// Gives a flag `--no-name` as well. The last one wins. A [`default`](Self::default) may follow.
    ///
    /// ```
    /// let cli = argkey::parser("demo").flag::<'c', argkey::name!("color")>("Use colour").negatable().default(true);
    /// assert!(cli.parse::<&str>(&[])?.get::<'c'>());
    /// assert!(!cli.parse(&["--no-color"])?.get::<'c'>());
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn negatable<Fit: TakesNegation>(
        self,
    ) -> Parser<Head, Table, Done, Param<S, L, Negatable, Form, Settings>, Pending>
    where
        (Role, Form, L): Is<Fit>,
    {
        resettled!(self, self.items.last.settings)
    }

    /// Another spelling of the option or subcommand: a name, or for an option a [`Short`](crate::Short)
    /// key. The result is still read by the declared keys.
    ///
    /// ```
    /// use argkey::name;
    ///
    /// let cli = argkey::parser("demo").flag::<'c', name!("color")>("Use colour").alias::<name!("colour")>();
    /// assert!(cli.parse(&["--colour"])?.get::<'c'>());
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn alias<Key: crate::Key>(
        self,
    ) -> Parser<
        Head,
        <Table as Insert<Role::Key<Key>, Reserved>>::Table,
        Done,
        Param<S, L, Role, Form, Link<Settings, Alias<Role::Key<Key>>>>,
        Pending,
    >
    where
        Role: TakesAlias<Key> + role::Role,
        Table: Insert<Role::Key<Key>, Reserved>,
        Param<S, L, Role, Form, Settings>: Commit<Table, Table: Find<Role::Key<Key>>>,
        Found<<Param<S, L, Role, Form, Settings> as Commit<Table>>::Table, Role::Key<Key>>:
            Free<<Role::Key<Key> as Hashed>::Shown>,
    {
        modified!(self, Tied(PhantomData))
    }

    /// Marks the parameter or subcommand in help, and gives a [warning](Self::warnings) with this
    /// text when it is used.
    ///
    /// ```
    /// let cli = argkey::parser("demo").flag::<'o', ()>("The old way").deprecated("use -n");
    /// assert!(cli.help().to_string().contains("[deprecated: use -n]"));
    /// ```
    #[inline]
    pub const fn deprecated<Fit: IsShown>(self, why: &'static str) -> after!(Deprecated)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, Deprecated(why))
    }

    /// Lists the parameter or subcommand under this heading in help, as a [`group`](Self::group) does
    /// for several.
    ///
    /// ```
    /// let cli = argkey::parser("demo").flag::<'v', ()>("Say more").heading("Logging");
    /// assert!(cli.help().to_string().ends_with("Logging:\n  -v  Say more\n"));
    /// ```
    #[inline]
    pub const fn heading<Fit: IsShown>(self, heading: &'static str) -> after!(Heading)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, Heading(heading))
    }

    /// What help calls the value. Without this it is the long name in capitals.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'o', (), str>("Where to write").value_name("FILE");
    /// assert!(cli.help().to_string().contains("-o <FILE>"));
    /// ```
    #[inline]
    pub const fn value_name<Fit: ShowsValue>(self, name: &'static str) -> after!(ValueName)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, ValueName(name))
    }

    /// Computes the value's completions at run time. `completer` is given what has been typed so
    /// far, and offers values; those that do not start with it are left out.
    ///
    /// ```
    /// let cli = argkey::parser("vc")
    ///     .named::<'b', (), str>("Branch")
    ///     .complete_with(|_typed, offer| ["main", "next"].into_iter().for_each(offer));
    /// let mut found = Vec::new();
    /// cli.complete(b"-b ma", |candidate| found.push(candidate.to_string()));
    /// assert_eq!(found, ["main"]);
    /// ```
    #[inline]
    pub const fn complete_with<Fit: ShowsValue>(
        self,
        completer: fn(&str, &mut dyn FnMut(&str)),
    ) -> after!(Completes)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, Completes(completer))
    }
}
