//! What one parameter means for others: rules, and flags that change another's value.

use core::marker::PhantomData;

use super::parts::RuleParam;
use super::{Parser, modified, pushed};
use crate::types::key::verdict::Known;
use crate::types::key::{Find, Found, Hashed, Key, Keys};
use crate::types::marker::Through;
use crate::types::shape::fit::{Clearable, IsFlag, IsParameter, OnParameter, Toggleable};
use crate::types::shape::form::Settable;
use crate::types::shape::relation::{
    AtLeastOne, AtMostOne, Clears, Conflicts, ExactlyOne, Requires, Sets, Tied, Toggles,
};
use crate::types::shape::{Commit, Help, Link, Param};

/// The form of the parameter with the key `K`, in a table that holds it.
pub type FormOf<Table, K> = <Found<Table, K> as Known<<K as Hashed>::Shown>>::Form;

/// The table with the last parameter in it.
macro_rules! committed {
    () => {
        <Param<S, L, Role, Form, Settings> as Commit<Table>>::Table
    };
}

/// The parser after a modifier that stores a `$modifier`, and names the keys in `$pending`.
macro_rules! tied {
    ($modifier:ty, $pending:ty) => { tied!($modifier, $pending, Form) };
    ($modifier:ty, $pending:ty, $form:ty) => {
        Parser<Head, Table, Done, Param<S, L, Role, $form, Link<Settings, $modifier>>, $pending>
    };
}

/// # Modifiers: other parameters
///
/// A rule may name a key that is declared later; it is checked where the chain is used. A flag
/// acts on a parameter declared before it.
impl<Head: Copy, Table, Done: Copy, S, L, Role, Form, Settings: Copy, Pending>
    Parser<Head, Table, Done, Param<S, L, Role, Form, Settings>, Pending>
{
    /// Makes it an error if the command line gives both this parameter and one of `Others`: a key,
    /// or a tuple of keys.
    ///
    /// ```
    /// use argkey::name;
    ///
    /// let cli = argkey::parser("demo")
    ///     .named::<'l', name!("level"), u8>("Level")
    ///     .default(3)
    ///     .conflicts_with::<name!("off")>()
    ///     .flag::<'_', name!("off")>("Turn it off");
    /// assert!(cli.parse(&["--off"]).is_ok());
    /// let error = cli.parse(&["--off", "-l1"]).unwrap_err();
    /// assert_eq!(error.to_string(), "'--level' cannot be used with '--off'");
    /// ```
    #[inline]
    pub const fn conflicts_with<Others: Keys>(
        self,
    ) -> tied!(Conflicts<Others>, (Pending, Others::List), <Others as OnParameter<Role, Form>>::Form)
    where
        (Role, Form): IsParameter,
    {
        modified!(self, Tied(PhantomData))
    }

    /// Makes it an error if the command line gives this parameter without all of `Others`: a key,
    /// or a tuple of keys. A variable satisfies the rule; a default does not.
    ///
    /// ```
    /// use argkey::Short;
    ///
    /// let cli = argkey::parser("demo").named::<'k', (), str>("Key").flag::<'s', ()>("Sign").requires::<Short<'k'>>();
    /// assert_eq!(cli.parse(&["-s"]).unwrap_err().to_string(), "'-s' requires '-k'");
    /// ```
    #[inline]
    pub const fn requires<Others: Keys>(
        self,
    ) -> tied!(Requires<Others>, (Pending, Others::List), <Others as OnParameter<Role, Form>>::Form)
    where
        (Role, Form): IsParameter,
    {
        modified!(self, Tied(PhantomData))
    }

    /// Makes a flag give this value to the parameter with the key `K`. The last one given wins.
    ///
    /// ```
    /// use argkey::name;
    ///
    /// argkey::choices! {
    ///     enum Format { Text = "text", Json = "json", Yaml = "yaml" }
    /// }
    ///
    /// let cli = argkey::parser("demo")
    ///     .setting::<'_', name!("format"), Format>("Output format")
    ///     .default(Format::Text)
    ///     .flag::<'_', name!("json")>("Write JSON")
    ///     .sets::<name!("format")>(Format::Json)
    ///     .flag::<'_', name!("yaml")>("Write YAML")
    ///     .sets::<name!("format")>(Format::Yaml);
    /// assert_eq!(cli.parse(&["--yaml"])?.get_by::<name!("format")>(), Format::Yaml);
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn sets<K: Key>(
        self,
        value: <FormOf<committed!(), K> as Settable>::Literal,
    ) -> tied!(Sets<K, Through<<FormOf<committed!(), K> as Settable>::Literal, FormOf<committed!(), K>>>, Pending)
    where
        (Role, Form): IsFlag,
        Param<S, L, Role, Form, Settings>: Commit<Table, Table: Find<K>>,
        Found<committed!(), K>: Known<K::Shown, Form: Settable>,
    {
        modified!(self, Sets(value, PhantomData))
    }

    /// Makes a flag undo what options have so far given the parameter with the key `K`. A
    /// flag is then off, a counter zero and a list empty; any other is absent again. Bare words stay.
    ///
    /// ```
    /// use argkey::Short;
    ///
    /// let cli = argkey::parser("demo").counter::<'v', ()>("Say more").flag::<'q', ()>("Quiet").clears::<Short<'v'>>();
    /// assert_eq!(cli.parse(&["-vvqv"])?.get::<'v'>(), 1);
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn clears<K: Key>(self) -> tied!(Clears<K, FormOf<committed!(), K>>, Pending)
    where
        (Role, Form): IsFlag,
        Param<S, L, Role, Form, Settings>: Commit<Table, Table: Find<K>>,
        Found<committed!(), K>: Known<K::Shown, Form: Clearable>,
    {
        modified!(self, Clears(PhantomData))
    }

    /// Makes a flag turn over the flag or `bool` with the key `K`, which may be its own.
    ///
    /// ```
    /// use argkey::Short;
    ///
    /// let cli = argkey::parser("demo").flag::<'t', ()>("Toggle").toggles::<Short<'t'>>();
    /// assert!(cli.parse(&["-ttt"])?.get::<'t'>() && !cli.parse(&["-tt"])?.get::<'t'>());
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn toggles<K: Key>(self) -> tied!(Toggles<K>, Pending)
    where
        (Role, Form): IsFlag,
        Param<S, L, Role, Form, Settings>: Commit<Table, Table: Find<K>>,
        Found<committed!(), K>: Known<K::Shown, Form: Toggleable>,
    {
        modified!(self, Tied(PhantomData))
    }
}

/// # Rules for a set of parameters
impl<Head: Copy, Table, Done: Copy, Last: Commit<Table> + Copy, Pending>
    Parser<Head, Table, Done, Last, Pending>
{
    /// Requires one of a tuple of keys, and refuses two on the command line. See [`Keys`] for an
    /// example.
    #[inline]
    pub const fn exactly_one_of<Set: Keys>(
        self,
    ) -> Parser<Head, Last::Table, Link<Done, Last>, RuleParam<ExactlyOne<Set>>, (Pending, Set::List)>
    {
        pushed!(self, Link { earlier: Help(""), last: Tied(PhantomData) })
    }

    /// Refuses two of a tuple of keys on the command line.
    ///
    /// ```
    /// use argkey::Short;
    ///
    /// let cli = argkey::parser("demo")
    ///     .flag::<'j', ()>("JSON")
    ///     .flag::<'y', ()>("YAML")
    ///     .at_most_one_of::<(Short<'j'>, Short<'y'>)>();
    /// assert!(cli.parse::<&str>(&[]).is_ok() && cli.parse(&["-y"]).is_ok());
    /// assert_eq!(cli.parse(&["-j", "-y"]).unwrap_err().to_string(), "'-y' cannot be used with '-j'");
    /// assert!(cli.help().to_string().starts_with("Usage: demo [OPTIONS] [-j|-y]"));
    /// ```
    #[inline]
    pub const fn at_most_one_of<Set: Keys>(
        self,
    ) -> Parser<Head, Last::Table, Link<Done, Last>, RuleParam<AtMostOne<Set>>, (Pending, Set::List)>
    {
        pushed!(self, Link { earlier: Help(""), last: Tied(PhantomData) })
    }

    /// Requires one or more of a tuple of keys.
    ///
    /// ```
    /// use argkey::Short;
    ///
    /// let cli = argkey::parser("demo")
    ///     .flag::<'r', ()>("Read")
    ///     .flag::<'w', ()>("Write")
    ///     .at_least_one_of::<(Short<'r'>, Short<'w'>)>();
    /// let error = cli.parse::<&str>(&[]).unwrap_err();
    /// assert_eq!(error.to_string(), "one of these is required: '-r', '-w'");
    /// ```
    #[inline]
    pub const fn at_least_one_of<Set: Keys>(
        self,
    ) -> Parser<Head, Last::Table, Link<Done, Last>, RuleParam<AtLeastOne<Set>>, (Pending, Set::List)>
    {
        pushed!(self, Link { earlier: Help(""), last: Tied(PhantomData) })
    }
}
