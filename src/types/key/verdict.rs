//! What a look-up has to find, and the compiler's message when it does not.
//!
//! Each trait is implemented for the one outcome that is right. The bound that fails is then on a
//! small type, so the message is not buried under the type of the whole parser.

use super::map::{Missing, Present};
use crate::ty::{Hashed, Subcommand};

/// Which form does the parameter with the key `K` have?
#[diagnostic::on_unimplemented(
    message = "no parameter has the key {K}",
    label = "unknown key",
    note = "use a key that the chain declares; each command's keys, global ones too, are read from its own result"
)]
pub trait KnownShort<const K: char> {
    type Form;
}

#[diagnostic::do_not_recommend]
impl<const K: char, Form> KnownShort<K> for Present<Form> {
    type Form = Form;
}

/// Which form does the parameter with this key have? `Shown` is there for the message.
#[diagnostic::on_unimplemented(
    message = "no parameter has the key `{Shown}`",
    label = "unknown key",
    note = "use a key that the chain declares; each command's keys, global ones too, are read from its own result"
)]
pub trait Known<Shown> {
    type Form;
}

#[diagnostic::do_not_recommend]
impl<Shown, Form> Known<Shown> for Present<Form> {
    type Form = Form;
}

/// Which form does the parameter have that a modifier writes a value for?
#[diagnostic::on_unimplemented(
    message = "no parameter has the key `{Shown}` so far",
    label = "unknown key",
    note = "for a parameter that comes later or in another group, give its type too: `Typed<Key, Type>`"
)]
pub trait KnownTarget<Shown> {
    type Form;
}

#[diagnostic::do_not_recommend]
impl<Shown, Form> KnownTarget<Shown> for Present<Form> {
    type Form = Form;
}

/// Which form does the subcommand with this name have?
#[diagnostic::on_unimplemented(
    message = "no subcommand has the name `{Shown}`",
    label = "unknown subcommand",
    note = "use the name, not an alias, of a subcommand added with `.command(..)`"
)]
pub trait KnownCommand<Shown> {
    type Map;
    type List;
}

#[diagnostic::do_not_recommend]
impl<Shown, Map, List> KnownCommand<Shown> for Present<Subcommand<Map, List>> {
    type Map = Map;
    type List = List;
}

/// Is the key `K` still free?
#[diagnostic::on_unimplemented(
    message = "the key {K} is declared twice",
    label = "already taken",
    note = "choose another key, or '_' for no short key"
)]
pub trait FreeShort<const K: char> {
    /// `Next`. A bound that goes through this is not reported once this one has failed.
    type Then<Next>;
}

#[diagnostic::do_not_recommend]
impl<const K: char> FreeShort<K> for Missing {
    type Then<Next> = Next;
}

macro_rules! absent {
    ($($(#[$attribute:meta])* $name:ident $(<$shown:ident>)?;)*) => {$(
        $(#[$attribute])*
        pub trait $name $(<$shown>)? {}

        #[diagnostic::do_not_recommend]
        impl $(<$shown>)? $name $(<$shown>)? for Missing {}
    )*};
}

absent! {
    /// Is this key still free?
    #[diagnostic::on_unimplemented(
        message = "the key `{Shown}` is declared twice",
        label = "already taken",
        note = "choose another name"
    )]
    Free<Shown>;

    /// Is no key in both a group and the chain that includes it?
    #[diagnostic::on_unimplemented(
        message = "the key `{Self}` is declared both in this group and before it",
        label = "clashing key",
        note = "change one of the two keys"
    )]
    NoClash;

    /// Is every key that a rule names declared?
    #[diagnostic::on_unimplemented(
        message = "a rule names the key `{Self}`, which no parameter has",
        label = "the chain is complete here",
        note = "correct the key in the rule; for a key of an enclosing command, such as a global one, write `Outer<Key>`",
        note = "with `Typed<Key, Type>`, the parameter has to have one value of that type"
    )]
    AllDeclared;

    /// Has every subcommand a handler?
    #[diagnostic::on_unimplemented(
        message = "the subcommand `{Self}` has no handler",
        label = "a handler is missing",
        note = "add `.on::<name!(\"..\")>(|args| ..)` for it"
    )]
    AllHandled;

    /// Has this subcommand no handler yet?
    #[diagnostic::on_unimplemented(
        message = "the subcommand `{Shown}` has two handlers",
        label = "already handled",
        note = "remove one of the two"
    )]
    Unhandled<Shown>;

    /// Is it still open what happens when no subcommand is named?
    #[diagnostic::on_unimplemented(
        message = "this command already has a default subcommand, or requires one",
        label = "decided twice",
        note = "keep one `.default_command()` or one `.command_required()`"
    )]
    Undecided;
}

/// Does every parse choose a subcommand?
#[diagnostic::on_unimplemented(
    message = "the command line may name no subcommand",
    label = "no handler for that",
    note = "end with `.otherwise(|| ..)`, or declare `.command_required()` or `.default_command()`"
)]
pub trait Decided {}

#[diagnostic::do_not_recommend]
impl<Form> Decided for Present<Form> {}

/// Has this pair of a short key and a long name at least one of the two?
#[diagnostic::on_unimplemented(
    message = "this parameter has neither a short key nor a long name",
    label = "no key",
    note = "replace '_' with a letter, or `()` with `name!(\"some-name\")`"
)]
pub trait SomeKey {}

#[diagnostic::do_not_recommend]
impl<Row, Column, Name> SomeKey for (Hashed<Row, Column, (), ()>, Name) {}

#[diagnostic::do_not_recommend]
impl<Row, Column, Print, Text> SomeKey for ((), Hashed<Row, Column, Print, Text>) {}
