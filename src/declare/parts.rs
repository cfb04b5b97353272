//! Adding another chain: a subcommand, a group, or sub-options.

use core::marker::PhantomData;

use super::head::{self, Group, Names, OfWords, Sub};
use super::parameters::{ShortOf, ThenLong};
use super::{Parser, modified, pushed};
use crate::table::bit;
use crate::types::key::verdict::{
    AllDeclared, Free, FreeShort, NoClash, SomeKey, Subcommand, Undecided,
};
use crate::types::key::{
    Clashing, CommandChosen, Find, FirstLacking, Found, Hashed, Insert, Lacking, LongName, Merge,
    Outcome, Short, ShortKey,
};
use crate::types::shape::fit::IsCommand;
use crate::types::shape::form::{Optional, Reserved, Rowless, Suboptions, Void};
use crate::types::shape::modifier::Marked;
use crate::types::shape::relation::{NeedsCommand, Tied};
use crate::types::shape::role::{Command, Named, Nothing};
use crate::types::shape::{Commit, Help, Inner, Link, Members, Param};

/// The element for a subcommand.
pub type CommandParam<Key, Table, List> =
    Param<(), Key, Command, Subcommand<Table, List>, Inner<List, false>>;
/// The element for a list of sub-options.
pub type SuboptionsParam<Short, Long, Table, List> =
    Param<Short, Long, Named, Suboptions<Table, List, Optional>, Inner<List, true>>;
/// The element for a group.
pub type GroupParam<List> = Param<(), (), Nothing, Rowless, Members<List>>;
/// The element for a rule that belongs to no one parameter.
pub type RuleParam<Rule> = Param<(), (), Nothing, Void, Link<Help, Rule>>;
/// The table, once it is known that every parse chooses a subcommand.
pub type Decided<Table> = <Table as Insert<CommandChosen, Reserved>>::Table;

/// The first key that both a group and `Table` have, as compiler messages show it.
type FirstClash<Own, OwnPending, Table> = <<<OwnPending as Clashing<Table>>::First as Outcome>::Or<
    <Own as Merge<Table>>::Clash,
> as Outcome>::Shown;

/// # Adding subcommands, groups and sub-options
impl<Head: Names, Table, Done: Copy, Last: Commit<Table> + Copy, Pending>
    Parser<Head, Table, Done, Last, Pending>
{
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
    #[inline]
    pub const fn command<Key: Hashed, Own, OwnDone: Copy, OwnLast: Commit<Own> + Copy, OwnPending>(
        self,
        command: Parser<Sub<Key>, Own, OwnDone, OwnLast, OwnPending>,
    ) -> Parser<
        Head,
        Last::Table,
        Link<Done, Last>,
        CommandParam<Key, OwnLast::Table, Link<OwnDone, OwnLast>>,
        Pending,
    >
    where
        Head: OfWords,
        Last::Table: Find<Key>,
        Found<Last::Table, Key>: Free<Key::Shown>,
        OwnPending: Lacking<OwnLast::Table>,
        FirstLacking<OwnPending, OwnLast::Table>: AllDeclared,
    {
        pushed!(
            self,
            Inner { help: command.prose.about, prose: command.prose, items: command.items }
        )
    }

    /// Makes it an error to name no subcommand.
    ///
    /// ```
    /// use argkey::{ErrorKind, command, name};
    ///
    /// let cli = argkey::parser("vc").command(command::<name!("log")>("Show history")).command_required();
    /// assert_eq!(cli.parse::<&str>(&[]).unwrap_err().kind(), ErrorKind::MissingCommand);
    /// ```
    #[inline]
    pub const fn command_required(
        self,
    ) -> Parser<Head, Decided<Last::Table>, Link<Done, Last>, RuleParam<NeedsCommand>, Pending>
    where
        Head: OfWords,
        Last::Table: Find<CommandChosen> + Insert<CommandChosen, Reserved>,
        Found<Last::Table, CommandChosen>: Undecided,
    {
        pushed!(self, Link { earlier: Help(""), last: Tied(PhantomData) })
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
    #[inline]
    pub const fn group<Own, OwnDone: Copy, OwnLast: Commit<Own> + Copy, OwnPending>(
        self,
        group: Parser<Group, Own, OwnDone, OwnLast, OwnPending>,
    ) -> Parser<
        Head,
        <OwnLast::Table as Merge<Last::Table>>::Both,
        Link<Done, Last>,
        GroupParam<Link<OwnDone, OwnLast>>,
        (Pending, OwnPending),
    >
    where
        Head: OfWords,
        OwnLast::Table: Merge<Last::Table>,
        OwnPending: Clashing<Last::Table>,
        FirstClash<OwnLast::Table, OwnPending, Last::Table>: NoClash,
    {
        pushed!(self, Members { heading: group.prose.about, items: group.items })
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
    #[inline]
    pub const fn suboptions<
        const K: char,
        N: LongName,
        Own,
        OwnDone: Copy,
        OwnLast: Commit<Own> + Copy,
        OwnPending,
    >(
        self,
        option: Parser<head::Suboptions<K, N>, Own, OwnDone, OwnLast, OwnPending>,
    ) -> Parser<
        Head,
        Last::Table,
        Link<Done, Last>,
        SuboptionsParam<ShortOf<K>, N::Key, OwnLast::Table, Link<OwnDone, OwnLast>>,
        Head::Pending<Pending, N>,
    >
    where
        Head: OfWords,
        Short<K>: ShortKey,
        (ShortOf<K>, N::Key): SomeKey,
        Last::Table: Find<ShortOf<K>> + Find<N::Key>,
        Found<Last::Table, ShortOf<K>>: FreeShort<K>,
        ThenLong<Last::Table, K, N>: Free<N::Shown>,
        OwnPending: Lacking<OwnLast::Table>,
        FirstLacking<OwnPending, OwnLast::Table>: AllDeclared,
    {
        pushed!(self, Inner { help: option.prose.about, prose: option.prose, items: option.items })
    }
}

impl<Head: Copy, Table, Done: Copy, S, L, Role, Form, Settings: Copy, Pending>
    Parser<Head, Table, Done, Param<S, L, Role, Form, Settings>, Pending>
{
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
    #[inline]
    pub const fn default_command(
        self,
    ) -> Parser<
        Head,
        Decided<Table>,
        Done,
        Param<S, L, Role, Form, Link<Settings, Marked<{ bit::DEFAULT_COMMAND }>>>,
        Pending,
    >
    where
        (Role, Form): IsCommand,
        Table: Find<CommandChosen> + Insert<CommandChosen, Reserved>,
        Found<Table, CommandChosen>: Undecided,
    {
        modified!(self, Marked)
    }
}
