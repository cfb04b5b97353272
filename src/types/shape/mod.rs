//! The types that a builder chain is made of, and the constants that the compiler derives from them.
//!
//! `.named::<'n', name!("times"), u32>("How often").default(1)` adds this to a parser's list:
//!
//! ```text
//! Param<Short<'n'>, name!("times"), Named, Valued<u32, One, Always, Forgets>, Link<Help, Fallback<u32>>>
//!       └──────── its keys ───────┘  role  └─ form: what `get` gives ─────┘  └─ settings: its data ──┘
//! ```
//!
//! The [`role`] says how the parameter appears on the command line, the [`form`] what its slot in
//! the result holds, and the settings are its help text and one link for each [`modifier`].
//! [`fit`] says which modifier goes with which role and form.
//!
//! Each such type has a constant [`Node`](items::Node). [`compile`] flattens a list's nodes into the
//! scanner's table, the plan for filling slots, and the guide for help. The functions in those are
//! generic over a form and its settings only, so parameters that are alike share them.

mod choice;
mod compile;
pub mod fit;
pub mod form;
mod inner;
mod items;
pub mod modifier;
mod param;
pub mod relation;
pub mod role;
mod settings;
mod store;

pub use crate::types::marker::{Help, Link, Param};
pub use choice::Choice;
pub use compile::Compiled;
pub use inner::{Inner, Members};
pub use items::Items;
pub use param::{Commit, Start};
pub use settings::DeclaredValue;
pub use store::{Chosen, Store};
