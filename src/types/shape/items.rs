//! A list of parameters as a type, and as a constant tree.
#![expect(unsafe_code, reason = "the offsets in a node are trusted by `fill` and `describe`")]

use core::mem::offset_of;

use super::choice::Choice;
use crate::engine::describe::About;
use crate::engine::fill::{Action, Extras, Relation, TakeFn};
use crate::error::ErrorKind;
use crate::table::{Row, bit};
use crate::types::marker::Link;
use crate::value::{Input, More};

/// All that the types say of one parameter.
#[derive(Clone, Copy)]
pub struct ParamFacts {
    pub row: Row,
    pub take: TakeFn,
    pub extras: Option<&'static Extras>,
    /// All its relations, with the aliases, which `extras` may leave out.
    pub relations: Option<&'static Relation>,
    pub describe: Option<unsafe fn(*const u8, &mut About<'_>)>,
}

/// The `take` of a row that has no value.
pub fn refuse<'w>(
    _: *const u8,
    _: *mut u8,
    _: &mut Input<'w>,
    _: More<'_, 'w>,
) -> Result<(), ErrorKind> {
    Err(ErrorKind::UnexpectedValue)
}

/// How many of these relations are aliases.
pub const fn aliases(mut relations: Option<&Relation>) -> usize {
    let mut count = 0;
    while let Some(relation) = relations {
        count += matches!(relation.action, Action::Alias) as usize;
        relations = relation.earlier;
    }
    count
}

/// A part of a declaration.
pub struct Node {
    pub params: usize,
    pub aliases: usize,
    /// The bits of everything in it, subcommands and sub-options included.
    pub bits: u64,
    /// How deep its subcommands nest.
    pub depth: usize,
    pub kind: Kind,
}

pub enum Kind {
    Empty,
    Param(ParamFacts),
    /// A [`Link`], with the offsets of `last` in the declaration and in the slots.
    ///
    /// `earlier` is a raw pointer only so that the compiler, which validates all that a constant
    /// refers to, does not go over the whole list again for each link.
    Link {
        earlier: *const Node,
        last: &'static Node,
        settings: usize,
        slot: usize,
    },
    /// A group's heading, and its members at this offset.
    Group {
        members: &'static Node,
        settings: usize,
    },
}

/// What does this part of a declaration put in a result, and how is that filled?
///
/// # Safety
/// `NODE` describes the layout of `Self` and of `Slots`, for which all zeros is a valid value.
/// `Chosen` adds the subcommands in the order of the node.
pub unsafe trait Items: Copy + 'static {
    const NODE: &'static Node;
    type Slots<'w>;
    /// `Earlier`, with this part's subcommands as further choices.
    type Chosen<'w, Earlier: Choice<'w>>: Choice<'w>;
}

// SAFETY: it holds nothing.
unsafe impl Items for () {
    const NODE: &'static Node =
        &Node { params: 0, aliases: 0, bits: 0, depth: 0, kind: Kind::Empty };
    type Slots<'w> = ();
    type Chosen<'w, Earlier: Choice<'w>> = Earlier;
}

// SAFETY: the offsets are the compiler's, and a lifetime does not change a layout.
unsafe impl<Front: Items, Last: Items> Items for Link<Front, Last> {
    const NODE: &'static Node = &Node::link(
        Front::NODE,
        Last::NODE,
        offset_of!(Self, last),
        offset_of!(Link<Front::Slots<'static>, Last::Slots<'static>>, last),
    );
    type Slots<'w> = Link<Front::Slots<'w>, Last::Slots<'w>>;
    type Chosen<'w, Earlier: Choice<'w>> = Last::Chosen<'w, Front::Chosen<'w, Earlier>>;
}

impl Node {
    const fn link(
        earlier: &'static Self,
        last: &'static Self,
        settings: usize,
        slot: usize,
    ) -> Self {
        let after_list = earlier.bits & bit::BARE_LIST != 0 && last.bits & bit::BARE != 0;
        let several = earlier.bits & last.bits & bit::REQUIRED != 0;
        Self {
            params: earlier.params + last.params,
            aliases: earlier.aliases + last.aliases,
            bits: earlier.bits
                | last.bits
                | if several { bit::SEVERAL_REQUIRED } else { 0 }
                | if after_list { bit::AFTER_LIST } else { 0 },
            depth: if earlier.depth > last.depth { earlier.depth } else { last.depth },
            kind: Kind::Link { earlier, last, settings, slot },
        }
    }
}

/// A parameter, and where it is in the declaration and in the result.
#[derive(Clone, Copy)]
pub struct Located {
    pub blueprint: Option<&'static ParamFacts>,
    pub settings: usize,
    pub slot: usize,
    /// The offset of its group's heading.
    pub heading: Option<usize>,
}

/// Writes the parameters of `node`, which is at `base`, into `placed` before `end`.
///
/// It loops along a chain and calls itself only for the last element, since constant evaluation
/// allows few nested calls.
pub const fn place(
    mut node: &'static Node,
    mut base: Located,
    placed: &mut [Located],
    mut end: usize,
) {
    loop {
        match &node.kind {
            Kind::Empty => return,
            Kind::Param(blueprint) => {
                placed[end - 1] = Located { blueprint: Some(blueprint), ..base };
                return;
            }
            Kind::Link { earlier, last, settings, slot } => {
                let at = Located {
                    settings: base.settings + *settings,
                    slot: base.slot + *slot,
                    ..base
                };
                place(last, at, placed, end);
                end -= last.params;
                // SAFETY: `Node::link` made the pointer from a `&'static Node`.
                node = unsafe { &**earlier };
            }
            Kind::Group { members, settings } => {
                base.heading = Some(base.settings);
                base.settings += *settings;
                node = members;
            }
        }
    }
}
