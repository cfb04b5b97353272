//! Adding another chain: a subcommand, a group, or sub-options.

use core::marker::PhantomData;

use super::calls::{adds, calls, on_last};
use super::head::{Group, Heads, OfWords, Owner, Sub};
use super::parameters::{Claims, ThenLong};
use super::{Parser, modified, pushed};
use crate::raw::slots::Inner;
use crate::table::bit;
use crate::ty::{Link, Members, Param, Rowless};
use crate::types::key::verdict::{AllDeclared, Free, FreeShort, NoClash, SomeKey, Undecided};
use crate::types::key::{
    Below, Claimed, Clash, Clashing, CommandChosen, CommandKey, Find, Insert, LongName, Missing,
    NameKey, Resolve, Short, ShortKey, ShortOf, Taken, Unresolved,
};
use crate::types::shape::Commit;
use crate::types::shape::fit::IsCommand;
use crate::types::shape::form::{Optional, Reserved, Subcommand, Suboptions, Void};
use crate::types::shape::modifier::Marked;
use crate::types::shape::relation::{NeedsCommand, Related};
use crate::types::shape::role::{Named, Nothing, Verb};

/// The element for a rule that belongs to no one parameter.
pub(super) type RuleParam<Rule> = Param<(), (), Nothing, Void, Link<(), Rule>>;
/// The table, once it is known that every parse chooses a subcommand.
type Deciding<Map> = <Map as Insert<CommandChosen, Reserved>>::Map;
/// That, as a group keeps it.
pub type Decision = Claimed<CommandChosen, DefaultOrRequiredCommand>;

/// Stands for that in a message.
pub struct DefaultOrRequiredCommand;

adds! {
    /// # Adding subcommands, groups and sub-options
    impl[Head: Heads, Map, Done: Copy, Last: Commit<Map> + Copy, Pending] for Head {
        /// Adds a subcommand, which [`command`](crate::command) starts. Subcommands nest up to 7 deep.
        ///
        /// Read it with [`Args::command`](crate::Args::command) or [`Args::dispatch`](crate::Args::dispatch).
        /// [`alias`](Self::alias), [`hidden`](Self::hidden), [`deprecated`](Self::deprecated) and
        /// [`default_command`](Self::default_command) go after this call.
        ///
        /// ```
        /// use argkey::{command, name};
        ///
        /// let cli = argkey::parser("vc")
        ///     .command(command::<name!("remove")>("Remove a file").flag::<'f', ()>("Force"))
        ///     .alias::<name!("rm")>();
        /// let args = cli.parse(&["rm", "-f"])?;
        /// assert!(args.command::<name!("remove")>().unwrap().get::<'f'>());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn command[N: NameKey, Own, OwnDone: Copy, OwnLast: Commit<Own> + Copy, OwnPending](
            self,
            command: Parser<Sub<N>, Own, OwnDone, OwnLast, OwnPending>,
        ) as Parser<Sub<N>, Own, OwnDone, OwnLast, OwnPending>
            => Param<(), CommandKey<N>, Verb, Subcommand<OwnLast::Map, Link<OwnDone, OwnLast>>, Inner<Link<OwnDone, OwnLast>>>,
            Last::Map, Head::Pending<OwnPending::Upward<Pending>, Claimed<N::OfCommand, N::Shown>>
        where []
        checks [
            Head: OfWords,
            Map: Find<N::OfCommand>,
            Last: Find<N::OfCommand>,
            Taken<Map, Last, N::OfCommand>: Free<N::Shown>,
            OwnPending: Resolve<OwnLast::Map>,
            OwnPending::OwnFault<Missing>: AllDeclared,
        ] {
            pushed!(self, command.prose.about, Inner { prose: command.prose, items: command.items })
        }

        /// Makes it an error to name no subcommand.
        ///
        /// ```
        /// use argkey::{ErrorKind, command, name};
        ///
        /// let cli = argkey::parser("vc").command(command::<name!("log")>("Show history")).command_required();
        /// assert_eq!(cli.parse::<&str>(&[]).unwrap_err().kind(), ErrorKind::MissingCommand);
        /// ```
        fn command_required[](self) as ()
            => RuleParam<NeedsCommand>, Deciding<Last::Map>, Head::Pending<Pending, Decision>
        where []
        checks [Head: OfWords, Last::Map: Insert<CommandChosen, Reserved> + Find<CommandChosen, Found: Undecided>,] {
            pushed!(self, "", Link { earlier: (), last: Related(PhantomData) })
        }

        /// Includes the parameters of a group, which [`group`](crate::group) starts. They are read like
        /// any others, and help lists them under the group's heading.
        ///
        /// To share a group between functions or crates, name it with [`declare!`](crate::declare). One
        /// chain holds about 110 parameters before it meets the compiler's recursion limit; a group
        /// counts as one.
        ///
        /// ```
        /// let logging = argkey::group("Logging").counter::<'v', ()>("Say more");
        /// let cli = argkey::parser("demo").flag::<'a', ()>("All").group(logging);
        /// assert_eq!(cli.parse(&["-avv"])?.get::<'v'>(), 2);
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn group[Own, OwnDone: Copy, OwnLast: Copy, OwnPending](
            self,
            group: Parser<Group, Own, OwnDone, OwnLast, OwnPending>,
        ) as Parser<Group, Own, OwnDone, OwnLast, OwnPending>
            => Param<(), (), Nothing, Rowless, Members<Link<OwnDone, OwnLast>>>,
            <Last::Map as Below<OwnLast::Map>>::Map, (Pending, OwnPending)
        where []
        checks [
            Head: OfWords,
            OwnLast: Commit<Own>,
            Last::Map: Below<OwnLast::Map>,
            OwnPending: Clashing<Last::Map>,
            Clash<OwnPending, Last::Map>: NoClash,
        ] {
            pushed!(self, group.prose.about, Members(group.items))
        }

        /// Adds an option whose value is a list of sub-options, as in `mount -o ro,size=4`.
        /// [`suboptions`](crate::suboptions) starts it.
        ///
        /// It is read as an `Option` of a result of its own. Commas, spaces and tabs part the items,
        /// except inside double quotes. If the option is repeated, the lists add up.
        ///
        /// ```
        /// use argkey::name;
        ///
        /// let cli = argkey::parser("mount").suboptions(
        ///     argkey::suboptions::<'o', ()>("Mount options")
        ///         .flag::<'_', name!("ro")>("Read only")
        ///         .named::<'_', name!("size"), u32>("Size in MiB")
        ///         .default(1),
        /// );
        /// let options = cli.parse(&["-o", "ro,size=4"])?.get::<'o'>().unwrap();
        /// assert!(options.get_by::<name!("ro")>());
        /// assert_eq!(options.get_by::<name!("size")>(), 4);
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn suboptions[const K: char, N: LongName, Own, OwnDone: Copy, OwnLast: Commit<Own> + Copy, OwnPending](
            self,
            option: Parser<Owner<K, N>, Own, OwnDone, OwnLast, OwnPending>,
        ) as Parser<Owner<K, N>, Own, OwnDone, OwnLast, OwnPending>
            => Param<ShortOf<K>, N::Key, Named, Suboptions<OwnLast::Map, Link<OwnDone, OwnLast>, Optional>, Inner<Link<OwnDone, OwnLast>>>,
            Last::Map, Head::Pending<Pending, Claims<K, N>>
        where [Short<K>: ShortKey,]
        checks [
            Head: OfWords,
            (ShortOf<K>, N::Key): SomeKey,
            Map: Find<ShortOf<K>> + Find<N::Key>,
            Last: Find<ShortOf<K>> + Find<N::Key>,
            Taken<Map, Last, ShortOf<K>>: FreeShort<K>,
            ThenLong<Map, Last, K, N>: Free<N::Shown>,
            OwnPending: Resolve<OwnLast::Map>,
            Unresolved<OwnPending, OwnLast::Map>: AllDeclared,
        ] {
            pushed!(self, option.prose.about, Inner { prose: option.prose, items: option.items })
        }
    }
}

on_last! {{
    /// Chooses the subcommand just added when the command line names none. Its options and bare
    /// words can then be given without its name, unless the parent takes them itself.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// let cli = argkey::parser("vc")
    ///     .command(command::<name!("status")>("Show changes").flag::<'s', ()>("Short"))
    ///     .default_command();
    /// assert!(cli.parse(&["-s"])?.command::<name!("status")>().unwrap().get::<'s'>());
    /// # Ok::<(), argkey::Error>(())
    /// ```
    fn default_command[](self) as () => Param<S, L, Role, Form, Link<Settings, Marked<{ bit::DEFAULT_COMMAND }>>>,
        Deciding<Map>, Head::Pending<Pending, Decision>
    where [] also [Head: Heads, Map: Insert<CommandChosen, Reserved>,]
    checks [(Role, Form): IsCommand, Map: Find<CommandChosen, Found: Undecided>,] {
        modified!(self, Marked)
    }
}}
