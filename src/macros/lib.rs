//! The procedural macro behind `argkey::declare!`. Use it through that; `src/types/declared.rs` in
//! argkey tells what it expands to.
//!
//! Every token that it writes has the span of one of the user's. That puts each compile error at the
//! faulty call, and an edit of one parameter leaves the others' incremental results valid.
#![forbid(unsafe_code)]

mod calls;
mod chain;
mod command;
mod element;
mod generics;
mod item;
mod keys;
mod likeness;
mod methods;
mod plain;
mod scope;
mod slips;
mod syntax;
mod tokens;

use proc_macro::TokenStream;

use syntax::{Interruption, Reader};
use tokens::{Tokens, Writer};

/// Takes the path of argkey, and then the items.
#[doc(hidden)]
#[proc_macro]
pub fn declare(input: TokenStream) -> TokenStream {
    let mut input = input.into_iter();
    let argkey: Tokens = input.next().into_iter().collect();
    let input: Tokens = input.collect();
    let output = match Reader::items(input.clone()) {
        Ok(items) => item::expand(&argkey, &items),
        Err(Interruption::Mistake(span, message)) => slips::error(span, message),
        // A macro cannot evaluate `cfg`, so it has the compiler call it again with the answer.
        Err(Interruption::Undecided(span, test)) => Writer::bare(span).write(
            "##[cfg(#)] #::declare! { ~(#) true # } ##[cfg(not(#))] #::declare! { ~(#) false # }",
            &[&test, &argkey, &test, &input, &test, &argkey, &test, &input],
        ),
    };
    output.into_iter().collect()
}
