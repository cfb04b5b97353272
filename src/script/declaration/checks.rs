//! What only a whole command shows: modifiers that do not fit, and the limits of a table.

use std::format;
use std::vec::Vec;

use super::bonds::{self, MemberIndex};
use super::literals;
use super::model::{Block, Member};
use crate::engine::facts::Action;
use crate::script::mistake::{Mistake, shown};
use crate::table::bit;

/// Checks a block and those in it, converts their values, and looks up the keys that they name.
/// `outer` has the enclosing commands, the nearest first.
pub fn check(block: &mut Block, outer: &[&MemberIndex<'_>], mistakes: &mut Vec<Mistake>) {
    let before = mistakes.len();
    for member in &mut block.members {
        mistakes.extend(fit(member).and_then(|()| literals::convert(member)).err());
    }
    mistakes.extend(limits(&block.members).err());
    mistakes.extend(commands(&block.members).err());
    mistakes.extend(lifting(&block.members).err());
    let is_sound = mistakes.len() == before && bonds::tie(&mut block.members, outer, mistakes);

    // The blocks inside are set aside, so that they can look at this one while they change.
    let mut inner: Vec<_> = block.members.iter_mut().map(|member| member.inner.take()).collect();
    if let Some(own) = is_sound.then(|| MemberIndex::new(&block.members).ok()).flatten() {
        let around = [&[&own], outer].concat();
        for (member, inner) in block.members.iter().zip(&mut inner) {
            let outer = if member.is(bit::COMMAND) { &around[..] } else { &[] };
            inner.iter_mut().for_each(|inner| check(inner, outer, mistakes));
        }
    }
    block.members.iter_mut().zip(inner).for_each(|(member, inner)| member.inner = inner);
}

fn fit(member: &Member) -> Result<(), Mistake> {
    for (line, modifier, _) in &member.modifiers {
        if !modifier.fits.0(member) {
            let problem = format!("'{}' does not fit {}", modifier.word, shown(member.spelling()));
            return Err(Mistake::new(problem, format!("it is for {}", modifier.fits.1)).at(*line));
        }
    }
    Ok(())
}

/// The limits of the table, which a Rust program has too.
fn limits(members: &[Member]) -> Result<(), Mistake> {
    let (mut rows, mut commands, mut bare) = (0, 0, 0);
    for member in members {
        let aliases = member.bonds.iter().filter(|bond| bond.is_alias()).count();
        rows += 1 + aliases;
        commands += usize::from(member.is(bit::COMMAND));
        let problem = match () {
            () if rows > 4096 => "a command has at most 4,096 parameters and aliases",
            () if member.bonds.len() - aliases > 120 => {
                "a parameter has at most 120 modifiers that name other keys"
            }
            () if commands > 256 => "a command has at most 256 subcommands",
            () if bare > 32 && member.is(bit::TRAILING) => {
                "at most 32 parameters precede a trailing list"
            }
            () => {
                bare += usize::from(member.is(bit::BARE));
                continue;
            }
        };
        return Err(Mistake::new(problem, "move some into a subcommand").at(member.line));
    }
    Ok(())
}

/// Whether what happens without a subcommand is said once, and only if there are any.
fn commands(members: &[Member]) -> Result<(), Mistake> {
    let mut deciding = members.iter().filter(|member| {
        member.is(bit::DEFAULT_COMMAND)
            || member.bonds.iter().any(|bond| bond.action == Action::NeedsCommand)
    });
    match (deciding.next(), deciding.next()) {
        (Some(first), Some(second)) => Err(Mistake::new(
            format!("line {} has said what happens when no subcommand is named", first.line),
            "keep one 'default_command' or 'command_required'",
        )
        .at(second.line)),
        (Some(rule), None) if !members.iter().any(|member| member.is(bit::COMMAND)) => {
            Err(Mistake::new("there is no subcommand to require", "declare one with 'command'")
                .at(rule.line))
        }
        _ => Ok(()),
    }
}

/// Whether a subcommand lifts a requirement that nothing can lift.
fn lifting(members: &[Member]) -> Result<(), Mistake> {
    let mut bonds = members.iter().flat_map(|member| &member.bonds);
    let lift = bonds.find(|bond| matches!(bond.action, Action::Lifts | Action::Excludes));
    match (lift, members.iter().find(|member| member.is(bit::REQUIRED))) {
        (Some(lift), Some(required)) => {
            let problem = format!("the subcommand on line {} cannot lift 'required'", lift.line);
            Err(Mistake::new(problem, "write required_if=() in its place").at(required.line))
        }
        _ => Ok(()),
    }
}

/// The limits of what a line keeps for the scanner, given how much the commands above have used.
pub fn extents(block: &Block, (mut hyphens, mut ends): (usize, usize)) -> Result<(), Mistake> {
    for member in &block.members {
        hyphens += usize::from(member.is(bit::HYPHEN));
        ends += usize::from(member.is(bit::TERMINATED));
        let is_greedy =
            member.is(bit::GREEDY) && member.is(bit::OPTION) && !member.is(bit::TRAILING);
        ends += usize::from(member.is(bit::COUNTED) && is_greedy);
        let what = match (hyphens, ends) {
            (17.., _) => "16 parameters with 'hyphen_values'",
            (_, 5..) => "4 terminators and counts of greedy lists",
            _ => continue,
        };
        let problem = format!("a command and those above it have at most {what}");
        return Err(Mistake::new(problem, "move some into a subcommand").at(member.line));
    }
    let commands = block.members.iter().filter(|member| member.is(bit::COMMAND));
    commands.flat_map(|it| &it.inner).try_for_each(|inner| extents(inner, (hyphens, ends)))
}
