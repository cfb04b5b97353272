//! Reading the chosen subcommand.

use core::fmt;
use core::marker::PhantomData;

use super::{Args, at};
use crate::raw::impossible;
use crate::raw::slots::{Choice, Chosen, Items, Store};
use crate::types::key::verdict::{AllHandled, Decided, KnownCommand, Unhandled};
use crate::types::key::{
    CommandChosen, CommandKey, Empty, Find, Insert, MaybeKey, NameKey, Readable, Resolve,
    Unresolved,
};

/// What the table holds for the subcommand with this name.
type OfName<Map, Name> = <Map as Find<<Name as NameKey>::OfCommand>>::Found;

/// The result of the subcommand with this name.
type CommandArgs<'w, Map, Name> = Args<
    'w,
    <OfName<Map, Name> as KnownCommand<<Name as Readable>::Shown>>::Map,
    <OfName<Map, Name> as KnownCommand<<Name as Readable>::Shown>>::List,
>;

/// The keys of all subcommands.
type All<'w, Params> = <Chosen<'w, Params> as Choice<'w>>::Keys;

/// # Reading subcommands
impl<'w, Map, Params: Items> Args<'w, Map, Params> {
    /// The result of the subcommand with this name, if it is the chosen one. See
    /// [`Parser::command`](crate::Parser::command) for an example.
    #[must_use]
    pub fn command<Name: NameKey>(&self) -> Option<&CommandArgs<'w, Map, Name>>
    where
        Map: Find<Name::OfCommand>,
        OfName<Map, Name>: KnownCommand<Name::Shown, List: Items>,
    {
        // `map` would spell the subcommand in debug info once more.
        match self.store.command(at!(<CommandKey<Name>>::ID)) {
            Some(store) => Some(store.as_args()),
            None => None,
        }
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
    pub fn into_command<Name: NameKey>(mut self) -> Option<CommandArgs<'w, Map, Name>>
    where
        Map: Find<Name::OfCommand>,
        OfName<Map, Name>: KnownCommand<Name::Shown, List: Items>,
    {
        self.store.command_mut(at!(<CommandKey<Name>>::ID)).map(Store::take).map(Args::new)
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
    pub fn dispatch<R>(&self) -> Dispatch<'_, 'w, Map, Params, Empty, R> {
        Dispatch { args: self, result: None, handled: PhantomData }
    }
}

/// What does this function return for an `Argument`? With `AsyncFnOnce` alone, the compiler
/// could not prove a caller's future `Send`; with `FnOnce`, each call would need a `_` for the answer.
pub trait Handler<Argument> {
    type Running;

    fn start(self, argument: Argument) -> Self::Running;
}

impl<Argument, Running, Function: FnOnce(Argument) -> Running> Handler<Argument> for Function {
    type Running = Running;

    fn start(self, argument: Argument) -> Running {
        self(argument)
    }
}

/// The handlers so far, whose subcommands are in `Handled` and whose result is an `R`. See
/// [`Args::dispatch`] for an example.
#[must_use = "end with `run` or `otherwise`, which check that every subcommand has a handler"]
pub struct Dispatch<'a, 'w, Map, Params: Items, Handled, R> {
    args: &'a Args<'w, Map, Params>,
    result: Option<R>,
    handled: PhantomData<fn() -> Handled>,
}

impl<'a, 'w, Map, Params: Items, Handled, R> Dispatch<'a, 'w, Map, Params, Handled, R> {
    /// Calls `handler` if the subcommand with this name is the chosen one. It is called at once, so
    /// each handler may borrow the same things mutably.
    pub fn on<Name: NameKey>(
        self,
        handler: impl FnOnce(&'a CommandArgs<'w, Map, Name>) -> R,
    ) -> Dispatch<'a, 'w, Map, Params, <Handled as Insert<Name::OfCommand, ()>>::Map, R>
    where
        Map: Find<Name::OfCommand>,
        OfName<Map, Name>: KnownCommand<Name::Shown, List: Items>,
        CommandArgs<'w, Map, Name>: 'a,
        Handled: Find<Name::OfCommand> + Insert<Name::OfCommand, ()>,
        OfName<Handled, Name>: Unhandled<Name::Shown>,
    {
        let result = match self.args.command::<Name>() {
            Some(chosen) => Some(handler(chosen)),
            None => self.result,
        };
        Dispatch { args: self.args, result, handled: PhantomData }
    }

    /// As [`on`](Self::on), for an async closure or function. Await each call: the chosen handler runs to its
    /// end there, so nothing is boxed, and the two kinds of handler can be mixed. The future is
    /// `Send` if the values and the handler are.
    ///
    /// ```
    /// use argkey::{command, name};
    ///
    /// # #[tokio::main(flavor = "current_thread")] async fn main() -> Result<(), argkey::Error<'static>> {
    /// let cli = argkey::parser("timer")
    ///     .command(command::<name!("wait")>("Wait").positional::<'t', (), std::time::Duration>("How long").required())
    ///     .command(command::<name!("skip")>("Do not wait"))
    ///     .command_required();
    /// let args = cli.parse(&["wait", "1ms"])?;
    /// let waited = args
    ///     .dispatch()
    ///     .on_async::<name!("wait")>(async |wait| {
    ///         tokio::time::sleep(wait.get::<'t'>()).await;
    ///         true
    ///     })
    ///     .await
    ///     .on::<name!("skip")>(|_| false)
    ///     .run();
    /// assert!(waited);
    /// # Ok(()) }
    /// ```
    pub fn on_async<Name: NameKey>(
        self,
        handler: impl AsyncFnOnce(&'a CommandArgs<'w, Map, Name>) -> R
        + Handler<&'a CommandArgs<'w, Map, Name>, Running = impl Future<Output = R>>,
    ) -> impl Future<
        Output = Dispatch<'a, 'w, Map, Params, <Handled as Insert<Name::OfCommand, ()>>::Map, R>,
    >
    where
        Map: Find<Name::OfCommand>,
        OfName<Map, Name>: KnownCommand<Name::Shown, List: Items>,
        CommandArgs<'w, Map, Name>: 'a,
        Handled: Find<Name::OfCommand> + Insert<Name::OfCommand, ()>,
        OfName<Handled, Name>: Unhandled<Name::Shown>,
    {
        let (args, earlier) = (self.args, self.result);
        let running = args.command::<Name>().map(|chosen| handler.start(chosen));
        async move {
            let result = if let Some(running) = running { Some(running.await) } else { earlier };
            Dispatch { args, result, handled: PhantomData }
        }
    }

    /// The handler's result, for a command that requires a subcommand or has a default one.
    pub fn run(self) -> R
    where
        All<'w, Params>: Resolve<Handled>,
        Unresolved<All<'w, Params>, Handled>: AllHandled,
        Map: Find<CommandChosen, Found: Decided>,
    {
        // The parse has chosen a subcommand, and each has a handler.
        self.result.unwrap_or_else(|| impossible())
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
        All<'w, Params>: Resolve<Handled>,
        Unresolved<All<'w, Params>, Handled>: AllHandled,
    {
        self.result.unwrap_or_else(none)
    }
}

impl<Map, Params: Items, Handled, R> fmt::Debug for Dispatch<'_, '_, Map, Params, Handled, R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Dispatch")
            .field("handled", &self.result.is_some())
            .finish_non_exhaustive()
    }
}
