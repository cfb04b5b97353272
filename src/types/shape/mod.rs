//! The parameters that a builder chain is made of, as types.
//!
//! `.named::<'n', name!("times"), u32>("How often").default(1)` adds this to a parser's list:
//!
//! ```text
//! Param<Hashed<..>, Hashed<..>, Named, Valued<u32, One, Always, Forgets>, Link<(), Fallback<u32>>>
//!       └───── its keys ─────┘  role  └─ form: what `get` gives ─────┘  └─ settings: its data ┘
//! ```
//!
//! The [`role`] says how the parameter appears on the command line, the [`form`] what its slot in
//! the result holds, and the settings are one link for each [`modifier`]. [`fit`] says which
//! modifier goes with which role and form, and `filling` what a form does with a word.
//!
//! From a list of such types, `raw::slots` derives the scanner's table and the plans for filling
//! slots and for help. The functions in those are generic over a form and its settings only, so
//! parameters that are alike share them.

pub mod conditional;
pub mod extent;
mod filling;
pub mod fit;
pub mod form;
pub mod modifier;
pub mod relation;
pub mod role;
pub mod settings;

use super::key::{Insert, MaybeKey};
use crate::ty::Param;

/// What is `Map` with this parameter's keys in it?
///
/// A parameter's keys go in only when the next one is added, since until then a modifier may
/// still change its form.
pub trait Commit<Map> {
    type Map;
}

impl<Map, Short, Long: MaybeKey, R, F, Settings> Commit<Map> for Param<Short, Long, R, F, Settings>
where
    Map: Insert<Short, F, Map: Insert<Long::Hashed, F>>,
{
    type Map = <<Map as Insert<Short, F>>::Map as Insert<Long::Hashed, F>>::Map;
}
