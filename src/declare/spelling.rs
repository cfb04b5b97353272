//! The modifiers that say how a parameter is typed.

use core::marker::PhantomData;

use super::calls::{calls, modifiers, on_last};
use super::head::Heads;
use super::{Parser, modified, resettled};
use crate::table::bit;
use crate::ty::{Is, Link, Param};
use crate::types::key::verdict::Free;
use crate::types::key::{Claimed, Find, Insert, Key, Taken};
use crate::types::shape::fit::{AliasFor, HasNamedValue, TakesGlobal, TakesNegation, TakesOnce};
use crate::types::shape::form::Reserved;
use crate::types::shape::modifier::Marked;
use crate::types::shape::relation::{Alias, Related};
use crate::types::shape::role::Negatable;

on_last! {
    /// # Modifiers: spelling
    {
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
        fn alias[K: Key](self) as (K,) => Param<S, L, Role, Form, Link<Settings, Alias<<K as AliasFor<Role>>::Key>>>,
            <Map as Insert<<K as AliasFor<Role>>::Key, Reserved>>::Map, Head::Pending<Pending, Claimed<<K as AliasFor<Role>>::Key, K::Shown>>
        where [K: AliasFor<Role>,]
        also [Head: Heads, Map: Insert<<K as AliasFor<Role>>::Key, Reserved>,]
        checks [
            Map: Find<<K as AliasFor<Role>>::Key>,
            Param<S, L, Role, Form, Settings>: Find<<K as AliasFor<Role>>::Key>,
            Taken<Map, Param<S, L, Role, Form, Settings>, <K as AliasFor<Role>>::Key>: Free<K::Shown>,
        ] {
            modified!(self, Related(PhantomData))
        }

        /// Gives a flag `--no-name` as well. The last one wins. A [`default`](Self::default) may follow.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'c', argkey::name!("color")>("Use colour").negatable().default(true);
        /// assert!(cli.parse::<&str>(&[])?.get::<'c'>());
        /// assert!(!cli.parse(&["--no-color"])?.get::<'c'>());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn negatable[Fit](self) as () => Param<S, L, Negatable, Form, Settings>, Map, Pending
        where [(Role, Form, L): Is<This = Fit>,] also [] checks [Fit: TakesNegation,] {
            resettled!(self, self.items.last.settings)
        }
    }
}

modifiers! {{
    /// Makes a repeat an error.
    ///
    /// ```
    /// let cli = argkey::parser("demo").flag::<'f', ()>("Force").once();
    /// assert_eq!(cli.parse(&["-f", "-f"]).unwrap_err().kind(), argkey::ErrorKind::Repeated);
    /// ```
    fn once(): TakesOnce => Marked<{ bit::ONCE }> = Marked;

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
    fn global(): TakesGlobal => Marked<{ bit::GLOBAL }> = Marked;

    /// Demands the value in the option's own word: `-Idir`, `--include=dir`.
    ///
    /// ```
    /// let cli = argkey::parser("cc").named::<'I', (), str>("Include folder").attached();
    /// assert!(cli.parse(&["-Idir"]).is_ok() && cli.parse(&["-I", "dir"]).is_err());
    /// ```
    fn attached(): HasNamedValue => Marked<{ bit::ATTACHED }> = Marked;

    /// Demands the value in the next word.
    ///
    /// ```
    /// let cli = argkey::parser("cc").named::<'o', (), str>("Output").separate();
    /// assert!(cli.parse(&["-o", "out"]).is_ok() && cli.parse(&["-oout"]).is_err());
    /// ```
    fn separate(): HasNamedValue => Marked<{ bit::SEPARATE }> = Marked;
}}
