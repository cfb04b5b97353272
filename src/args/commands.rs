//! Reading the chosen subcommand.
#![expect(unsafe_code, reason = "the chosen subcommand's result is found by its number")]

use core::fmt;
use core::marker::PhantomData;

use super::Args;
use crate::types::key::verdict::{AllHandled, Decided, KnownCommand, Unhandled};
use crate::types::key::{
    CommandChosen, CommandKey, Empty, Find, FirstLacking, Found, Hashed, Insert, Lacking, NameKey,
};
use crate::types::shape::{Choice, Chosen, Compiled, Items, Store};

type Entry<Table, Name> = Found<Table, CommandKey<Name>>;

/// The result of the subcommand with this name.
type Own<'w, Table, Name> = Args<
    'w,
    <Entry<Table, Name> as KnownCommand<<Name as Hashed>::Shown>>::Table,
    <Entry<Table, Name> as KnownCommand<<Name as Hashed>::Shown>>::List,
>;

/// The keys of all subcommands.
type All<'w, Params> = <Chosen<'w, Params> as Choice<'w>>::Keys;

/// The `link` of the subcommand with this name.
const fn link<List: Items, Name: Hashed>() -> u16 {
    let table = Compiled::<List>::TABLE;
    table.rows[table.number_of(<CommandKey<Name>>::ID)].link
}

/// # Reading subcommands
impl<'w, Table, Params: Items> Args<'w, Table, Params> {
    /// The result of the subcommand with this name, if it is the chosen one. See
    /// [`Parser::command`](crate::Parser::command) for an example.
    #[must_use]
    pub fn command<Name: NameKey>(&self) -> Option<&Own<'w, Table, Name>>
    where
        Table: Find<CommandKey<Name>>,
        Entry<Table, Name>: KnownCommand<Name::Shown, List: Items>,
    {
        let (chosen, store) = self.store.chosen.find()?;
        // SAFETY: the table of keys has the list that this subcommand's store was made from, and
        // `Args` is a transparent `Store`.
        (chosen == const { link::<Params, Name>() }).then(|| unsafe { &*store.cast() })
    }

    /// As [`command`](Self::command), but moves the result out, so that its values can be
    /// [taken](Self::take).
    ///
    /// ```
    /// use argkey::{Short, command, name};
    ///
    /// let cli = argkey::parser("vc").command(command::<name!("tag")>("Tag").positional::<'n', (), String>("Name"));
    /// let tag = cli.parse(&["tag", "v1"])?.into_command::<name!("tag")>().unwrap();
    /// assert_eq!(tag.take::<Short<'n'>>(), Some(String::from("v1")));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[must_use]
    pub fn into_command<Name: NameKey>(mut self) -> Option<Own<'w, Table, Name>>
    where
        Table: Find<CommandKey<Name>>,
        Entry<Table, Name>: KnownCommand<Name::Shown, List: Items>,
    {
        let line = self.store.line;
        let (chosen, store) = self.store.chosen.find_mut()?;
        // SAFETY: as above. The empty store left behind is only dropped.
        let take = || Args::new(unsafe { core::ptr::replace(store.cast(), Store::new(line)) });
        (chosen == const { link::<Params, Name>() }).then(take)
    }

    /// The declared name of the chosen subcommand. See [`console`](crate::console) for an example.
    #[must_use]
    pub fn command_name(&self) -> Option<&'static str> {
        let view = self.view();
        Some(view.rows().get(view.chosen()?.0)?.name)
    }

    /// Starts a list of handlers, one for each subcommand. It does not compile if one is missing.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// let cli = argkey::parser("calc")
    ///     .command(command::<name!("double")>("Double it").positional::<'n', (), i32>("Number").required())
    ///     .command(command::<name!("zero")>("Give zero"))
    ///     .command_required();
    /// let result = cli
    ///     .parse(&["double", "4"])?
    ///     .dispatch()
    ///     .on::<name!("double")>(|args| 2 * args.get::<'n'>())
    ///     .on::<name!("zero")>(|_| 0)
    ///     .run();
    /// assert_eq!(result, 8);
    /// # Ok::<(), argkey::Error>(())
    /// ```
    pub fn dispatch<R>(&self) -> Dispatch<'_, 'w, Table, Params, Empty, R> {
        Dispatch { args: self, result: None, handled: PhantomData }
    }
}

/// The handlers so far, whose subcommands are in `Handled` and whose result is an `R`. See
/// [`Args::dispatch`] for an example.
#[must_use = "end with `run` or `otherwise`, which check that every subcommand has a handler"]
pub struct Dispatch<'a, 'w, Table, Params: Items, Handled, R> {
    args: &'a Args<'w, Table, Params>,
    result: Option<R>,
    handled: PhantomData<fn() -> Handled>,
}

impl<'a, 'w, Table, Params: Items, Handled, R> Dispatch<'a, 'w, Table, Params, Handled, R> {
    /// Calls `handler` if the subcommand with this name is the chosen one. It is called at once, so
    /// each handler may borrow the same things mutably.
    pub fn on<Name: NameKey>(
        self,
        handler: impl FnOnce(&'a Own<'w, Table, Name>) -> R,
    ) -> Dispatch<'a, 'w, Table, Params, <Handled as Insert<CommandKey<Name>, ()>>::Table, R>
    where
        Table: Find<CommandKey<Name>>,
        Entry<Table, Name>: KnownCommand<Name::Shown, List: Items>,
        Own<'w, Table, Name>: 'a,
        Handled: Find<CommandKey<Name>> + Insert<CommandKey<Name>, ()>,
        Found<Handled, CommandKey<Name>>: Unhandled<Name::Shown>,
    {
        let result = self.args.command::<Name>().map(handler).or(self.result);
        Dispatch { args: self.args, result, handled: PhantomData }
    }

    /// The handler's result, for a command that requires a subcommand or has a default one.
    pub fn run(self) -> R
    where
        All<'w, Params>: Lacking<Handled>,
        FirstLacking<All<'w, Params>, Handled>: AllHandled,
        Table: Find<CommandChosen>,
        Found<Table, CommandChosen>: Decided,
    {
        debug_assert!(self.result.is_some());
        // SAFETY: the parse chose a subcommand, and each has a handler. `unwrap` would put a panic
        // in firmware.
        unsafe { self.result.unwrap_unchecked() }
    }

    /// The handler's result, or that of `none` if the command line names no subcommand.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// let cli = argkey::parser("vc").command(command::<name!("log")>("Show history"));
    /// let args = cli.parse::<&str>(&[])?;
    /// assert_eq!(args.dispatch().on::<name!("log")>(|_| "log").otherwise(|| "nothing"), "nothing");
    /// # Ok::<(), argkey::Error>(())
    /// ```
    pub fn otherwise(self, none: impl FnOnce() -> R) -> R
    where
        All<'w, Params>: Lacking<Handled>,
        FirstLacking<All<'w, Params>, Handled>: AllHandled,
    {
        self.result.unwrap_or_else(none)
    }
}

impl<Table, Params: Items, Handled, R> fmt::Debug for Dispatch<'_, '_, Table, Params, Handled, R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Dispatch")
            .field("handled", &self.result.is_some())
            .finish_non_exhaustive()
    }
}
