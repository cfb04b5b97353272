//! Rules and defaults that hold on a condition.

use core::marker::PhantomData;

use super::calls::{calls, modifiers, on_last};
use super::{Parser, modified};
use crate::ty::{Is, Link, Param, Through};
use crate::types::key::verdict::KnownTarget;
use crate::types::key::{Aimed, Condition, Find, Listed, MaybeKey, OnOne, Readable, Target};
use crate::types::shape::Commit;
use crate::types::shape::conditional::{
    DefaultIf, MayDefault, MayRequire, Narrowable, Narrowed, TakesDefaultIf, TakesLifting,
    TakesRequiredIf, Testable,
};
use crate::types::shape::relation::{Excludes, Lifts, Related, RequiredIf};
use crate::value::Preset;

/// The one parameter that the last rule in these settings asks about.
type Asked<Rule> = <<Rule as Narrowable>::Condition as OnOne>::Target;
type AskedKey<Rule> = <Asked<Rule> as Target>::Key;
type AskedValue<Map, Rule> = <<Aimed<Map, Asked<Rule>> as KnownTarget<
    <AskedKey<Rule> as Readable>::Shown,
>>::Form as Testable>::Value;
type AskedLiteral<Map, Rule> = <AskedValue<Map, Rule> as Preset>::Literal;

/// The table with the last parameter in it.
macro_rules! committed {
    () => {
        <Param<S, L, Role, Form, Settings> as Commit<Map>>::Map
    };
}

on_last! {
    /// # Modifiers: conditions
    ///
    /// A [`Condition`] asks about other parameters: whether they are given, or with
    /// [`is`](Self::is) what value one has.
    {
        /// Makes the parameter's absence an error if `C` holds. It is still read as an `Option`.
        ///
        /// ```
        /// use argkey::{Not, name};
        ///
        /// let cli = argkey::parser("pack")
        ///     .named::<'o', name!("output"), str>("The archive")
        ///     .required_if::<Not<name!("list")>>()
        ///     .flag::<'l', name!("list")>("Only list the files");
        /// assert_eq!(cli.parse(&["--list"])?.get::<'o'>(), None);
        /// let error = cli.parse::<&str>(&[]).unwrap_err();
        /// assert_eq!(error.to_string(), "'--output' is required when '--list' is not given");
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn required_if[C: Condition](self) as (C,)
            => Param<S, L, Role, <C as MayRequire<Role, Form>>::Form, Link<Settings, RequiredIf<C::Checked>>>,
            Map, (Pending, <C::Checked as Listed>::Tree)
        where [(Role, Form): TakesRequiredIf,] also [] checks [] {
            modified!(self, Related(PhantomData))
        }

        /// The value when none is given and `C` holds. Of several such calls the first that holds
        /// counts, and then [`default`](Self::default), which alone makes the parameter a plain `T`.
        ///
        /// ```
        /// use argkey::name;
        ///
        /// let cli = argkey::parser("serve")
        ///     .flag::<'_', name!("tls")>("Encrypt")
        ///     .named::<'p', name!("port"), u16>("Port; 443 with --tls")
        ///     .default_if::<name!("tls")>(443)
        ///     .default(80);
        /// assert_eq!(cli.parse(&["--tls"])?.get::<'p'>(), 443);
        /// assert_eq!(cli.parse::<&str>(&[])?.get::<'p'>(), 80);
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn default_if[C: Condition](self, value: <<C as MayDefault<Role, Form>>::Value as Preset>::Literal) as (C,)
            => Param<S, L, Role, <C as MayDefault<Role, Form>>::Form, Link<Settings, DefaultIf<C::Checked, <C as MayDefault<Role, Form>>::Value>>>,
            Map, (Pending, <C::Checked as Listed>::Tree)
        where [(Role, Form): TakesDefaultIf,] also [] checks [] {
            modified!(self, DefaultIf(value, PhantomData))
        }

        /// Narrows the condition just before it, from "that parameter is given" to "it has this
        /// value". A default counts here. For a key that the chain does not know yet, see
        /// [`Typed`](crate::Typed).
        ///
        /// ```
        /// use argkey::name;
        ///
        /// argkey::choices! {
        ///     enum Format { Csv = "csv", Json = "json" }
        /// }
        ///
        /// let cli = argkey::parser("export")
        ///     .named::<'f', name!("format"), Format>("Output format")
        ///     .named::<'d', name!("delimiter"), char>("Between fields")
        ///     .required_if::<name!("format")>()
        ///     .is(Format::Csv);
        /// assert!(cli.parse(&["-fjson"]).is_ok());
        /// let error = cli.parse(&["-fcsv"]).unwrap_err();
        /// assert_eq!(error.to_string(), "'--delimiter' is required when '--format' is 'csv'");
        /// ```
        fn is[Rule: Narrowable<Condition: OnOne>](self, value: AskedLiteral<committed!(), Rule>) as ()
            => Param<S, L, Role, Form, Link<Settings, Narrowed<Rule::Condition, Through<AskedLiteral<committed!(), Rule>, AskedValue<committed!(), Rule>>>>>,
            Map, Pending
        where [
            Settings: Is<This = Rule>,
            Param<S, L, Role, Form, Settings>: Commit<Map, Map: Find<<AskedKey<Rule> as MaybeKey>::Hashed>>,
            Aimed<committed!(), Asked<Rule>>: KnownTarget<<AskedKey<Rule> as Readable>::Shown, Form: Testable>,
        ]
        also [] checks [] {
            modified!(self, Narrowed(value, PhantomData))
        }
    }
}

modifiers! {{
    /// When the subcommand just added is chosen, its parent requires nothing:
    /// [`required_if`](Self::required_if), [`requires`](Self::requires) and the sets of which one
    /// is required are waived.
    ///
    /// A [`required`](Self::required) parameter is read without an `Option`, so it cannot be, and a
    /// parent that has one does not build. Write `required_if::<()>()` instead.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// let cli = argkey::parser("show")
    ///     .positional::<'f', name!("file"), str>("What to show")
    ///     .required_if::<()>()
    ///     .command(command::<name!("themes")>("List the themes"))
    ///     .lifts_requirements();
    /// assert_eq!(cli.parse(&["themes"])?.get::<'f'>(), None);
    /// assert_eq!(cli.parse::<&str>(&[]).unwrap_err().to_string(), "'<FILE>' is required");
    /// # Ok::<(), argkey::Error>(())
    /// ```
    fn lifts_requirements(): TakesLifting => Lifts = Related(PhantomData);

    /// Makes the subcommand just added conflict with each of its parent's parameters that is not
    /// [`global`](Self::global). It also [lifts](Self::lifts_requirements) their requirements.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// let cli = argkey::parser("show")
    ///     .flag::<'n', ()>("Number the lines")
    ///     .command(command::<name!("themes")>("List the themes"))
    ///     .excludes_arguments();
    /// assert_eq!(cli.parse(&["-n", "themes"]).unwrap_err().to_string(), "'-n' cannot be used with 'themes'");
    /// ```
    fn excludes_arguments(): TakesLifting => Excludes = Related(PhantomData);
}}
