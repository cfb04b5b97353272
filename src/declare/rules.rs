//! What one parameter means for others: rules, and flags that change another's value.

use core::marker::PhantomData;

use super::calls::{adds, calls, on_last};
use super::parts::RuleParam;
use super::{Parser, modified, pushed};
use crate::ty::{Link, Param, Through};
use crate::types::key::verdict::KnownTarget;
use crate::types::key::{Aimed, Condition, Find, Key, Keys, Listed, MaybeKey, Readable, Target};
use crate::types::shape::Commit;
use crate::types::shape::fit::{IsFlag, IsParameter, OnParameter, Toggleable};
use crate::types::shape::form::Settable;
use crate::types::shape::relation::{
    AtLeastOne, AtMostOne, Clears, Conflicts, ExactlyOne, Overrides, Related, Requires, Sets,
    Toggles,
};
use crate::value::Preset;

type HashedOf<K> = <<K as Target>::Key as MaybeKey>::Hashed;
type ShownOf<K> = <<K as Target>::Key as Readable>::Shown;
/// The form of the target `K`, in a chain with this table.
type TargetForm<Map, K> = <Aimed<Map, K> as KnownTarget<ShownOf<K>>>::Form;
type TargetValue<Map, K> = <TargetForm<Map, K> as Settable>::Value;
type TargetLiteral<Map, K> = <TargetValue<Map, K> as Preset>::Literal;

/// The table with the last parameter in it.
macro_rules! committed {
    () => {
        <Param<S, L, Role, Form, Settings> as Commit<Map>>::Map
    };
}

/// The last parameter with one more modifier.
macro_rules! related {
    ($modifier:ty) => { related!($modifier, Form) };
    ($modifier:ty, $form:ty) => { Param<S, L, Role, $form, Link<Settings, $modifier>> };
}

on_last! {
    /// # Modifiers: other parameters
    ///
    /// A key may be declared later, or in another group; it is checked where the chain is used. Where a
    /// value is written for such a key, it needs its type: see [`Typed`](crate::Typed).
    {
        /// Makes it an error to give both this parameter and one of `Others`: a key, a tuple of keys,
        /// or any other [`Condition`]. Where the two come from different sources, the weaker gives
        /// way instead, as a variable does to the command line.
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
        fn conflicts_with[Others: Condition](self) as (Others,)
            => related!(Conflicts<Others::Checked>, <Others as OnParameter<Role, Form>>::Form),
            Map, (Pending, <Others::Checked as Listed>::Tree)
        where [(Role, Form): IsParameter,] also [] checks [] {
            modified!(self, Related(PhantomData))
        }

        /// Makes it an error to give this parameter without all of `Others`: a key, a tuple of keys,
        /// or any other [`Condition`]. A variable gives a parameter; a default does not.
        ///
        /// ```
        /// use argkey::Short;
        ///
        /// let cli = argkey::parser("demo").named::<'k', (), str>("Key").flag::<'s', ()>("Sign").requires::<Short<'k'>>();
        /// assert_eq!(cli.parse(&["-s"]).unwrap_err().to_string(), "'-s' requires '-k'");
        /// ```
        fn requires[Others: Condition](self) as (Others,)
            => related!(Requires<Others::Checked>, <Others as OnParameter<Role, Form>>::Form),
            Map, (Pending, <Others::Checked as Listed>::Tree)
        where [(Role, Form): IsParameter,] also [] checks [] {
            modified!(self, Related(PhantomData))
        }

        /// Of this parameter and each of `Others`, the later on the line wins, and the earlier is as
        /// if it had not been given. Declare it on either side.
        ///
        /// With its own key, each occurrence of a list or a counter starts it anew.
        ///
        /// ```
        /// use argkey::name;
        ///
        /// let cli = argkey::parser("find")
        ///     .named::<'d', name!("depth"), u8>("How deep to go")
        ///     .flag::<'u', name!("unlimited")>("Go all the way")
        ///     .overrides_with::<name!("depth")>();
        /// assert_eq!(cli.parse(&["-d3", "-u"])?.get::<'d'>(), None);
        /// assert!(!cli.parse(&["-u", "-d3"])?.get::<'u'>());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn overrides_with[Others: Keys](self) as (Others,)
            => related!(Overrides<Others>, <Others as OnParameter<Role, Form>>::Form), Map, (Pending, Others::Tree)
        where [(Role, Form): IsParameter,] also [] checks [] {
            modified!(self, Related(PhantomData))
        }

        /// Makes a flag give this value to the parameter with the key `K`. The last one given wins.
        ///
        /// `--no-name` sets nothing, and undoes nothing. If the flag also
        /// [conflicts with](Self::conflicts_with) `K`, that is about values given in another way.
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
        fn sets[K: Target](self, value: TargetLiteral<committed!(), K>) as (K,)
            => related!(Sets<HashedOf<K>, Through<TargetLiteral<committed!(), K>, TargetValue<committed!(), K>>>),
            Map, K::Pending<Pending>
        where [
            Param<S, L, Role, Form, Settings>: Commit<Map, Map: Find<HashedOf<K>>>,
            Aimed<committed!(), K>: KnownTarget<ShownOf<K>, Form: Settable>,
        ]
        also [] checks [(Role, Form): IsFlag,] {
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
        fn clears[K: Key](self) as (K,) => related!(Clears<K::Hashed>), Map, (Pending, K)
        where [] also [] checks [(Role, Form): IsFlag,] {
            modified!(self, Related(PhantomData))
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
        fn toggles[K: Target](self) as (K,) => related!(Toggles<HashedOf<K>>), Map, K::Pending<Pending>
        where [] also []
        checks [
            (Role, Form): IsFlag,
            Param<S, L, Role, Form, Settings>: Commit<Map, Map: Find<HashedOf<K>>>,
            Aimed<committed!(), K>: KnownTarget<ShownOf<K>, Form: Toggleable>,
        ] {
            modified!(self, Related(PhantomData))
        }
    }
}

macro_rules! set_rules {
    ($(#[$section:meta])* { $($(#[$doc:meta])* fn $name:ident: $rule:ident;)* }) => {
        adds! {
            $(#[$section])*
            impl[Head: Copy, Map, Done: Copy, Last: Commit<Map> + Copy, Pending] for Head {$(
                $(#[$doc])*
                fn $name[Set: Keys](self) as (Set,) => RuleParam<$rule<Set>>, Last::Map, (Pending, Set::Tree)
                where [] checks [] {
                    pushed!(self, "", Link { earlier: (), last: Related(PhantomData) })
                }
            )*}
        }
    };
}

set_rules! {
    /// # Rules for a set of parameters
    {
        /// Requires one of a tuple of keys, and refuses two. See [`Keys`] for an
        /// example.
        fn exactly_one_of: ExactlyOne;

        /// Refuses two of a tuple of keys, as [`conflicts_with`](Self::conflicts_with) does.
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
        fn at_most_one_of: AtMostOne;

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
        fn at_least_one_of: AtLeastOne;
    }
}
