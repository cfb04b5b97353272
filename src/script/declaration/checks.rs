//! What only a whole command shows: keys that clash or are missing, and modifiers that do not fit.

use std::collections::BTreeMap;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::keys::{WrittenKey, key};
use super::model::{Block, Bond, Member};
use super::{MOST_MISTAKES, literals};
use crate::engine::facts::Action;
use crate::script::datum::Datum;
use crate::script::mistake::{Mistake, shown};
use crate::table::bit;

/// Each key of a command, and whether it is a subcommand's, with the number of its member.
type KeyMap<'a> = BTreeMap<(bool, WrittenKey<'a>), usize>;

/// Checks a block and those in it, converts their values, and looks up the keys that they name.
pub fn check(block: &mut Block, mistakes: &mut Vec<Mistake>) {
    let before = mistakes.len();
    for member in &mut block.members {
        mistakes.extend(fit(member).and_then(|()| literals::convert(member)).err());
    }
    mistakes.extend(limits(&block.members).err());
    mistakes.extend(commands(&block.members).err());
    if mistakes.len() == before {
        tie(&mut block.members, mistakes);
    }
    for inner in block.members.iter_mut().filter_map(|member| member.inner.as_mut()) {
        check(inner, mistakes);
    }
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
            () if member.bonds.len() - aliases > 250 => {
                "a parameter has at most 250 modifiers that name other keys"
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

fn key_map(members: &[Member]) -> Result<KeyMap<'_>, Mistake> {
    let mut map = KeyMap::new();
    for (number, member) in members.iter().enumerate() {
        let own = [
            Some(WrittenKey::Short(member.short)).filter(|_| member.short != 0),
            Some(WrittenKey::Long(&member.name)).filter(|_| !member.name.is_empty()),
        ];
        let aliases = member.bonds.iter().filter(|bond| bond.is_alias());
        let aliases = aliases.map(|alias| (alias.line, key(&alias.keys[0])));
        let own = own.into_iter().flatten().map(|spelled| (member.line, Ok(spelled)));
        for (line, spelled) in own.chain(aliases) {
            let spelled = spelled.map_err(|mistake| mistake.at(line))?;
            let written = || match spelled {
                WrittenKey::Short(short) => shown([b'-', short]),
                WrittenKey::Long(name) if member.is(bit::OPTION) => shown(format!("--{name}")),
                WrittenKey::Long(name) => shown(name),
            };
            if member.is(bit::COMMAND) && matches!(spelled, WrittenKey::Short(_)) {
                let problem = format!("{} cannot be a subcommand's alias", written());
                return Err(Mistake::new(problem, "write a name without dashes").at(line));
            }
            if let Some(earlier) = map.insert((member.is(bit::COMMAND), spelled), number) {
                let fix = format!("change it here or on line {}", members[earlier].line);
                return Err(Mistake::new(format!("{} is declared twice", written()), fix).at(line));
            }
        }
    }
    Ok(map)
}

/// Finds the members that each bond names.
fn tie(members: &mut [Member], mistakes: &mut Vec<Mistake>) {
    let map = match key_map(members) {
        Ok(map) => map,
        Err(mistake) => return mistakes.push(mistake),
    };
    let mut found = Vec::new();
    for (number, member) in members.iter().enumerate() {
        let bonds = member.bonds.iter().enumerate();
        for (at, bond) in bonds.filter(|(_, bond)| !bond.is_alias()) {
            match resolve(bond, number, members, &map) {
                Ok(resolved) => found.push((number, at, resolved)),
                Err(_) if mistakes.len() >= MOST_MISTAKES => return,
                Err(mistake) => mistakes.push(mistake.at(bond.line)),
            }
        }
    }
    for (number, at, resolved) in found {
        let bond = &mut members[number].bonds[at];
        (bond.targets, bond.value) = resolved;
    }
}

/// The members that a bond of the member `own` names, and the value that it sets.
fn resolve(
    bond: &Bond,
    own: usize,
    members: &[Member],
    map: &KeyMap<'_>,
) -> Result<(Vec<usize>, Option<Datum<'static>>), Mistake> {
    let targets = bond.keys.iter().map(|written| look_up(written, members, map));
    let targets = targets.collect::<Result<Vec<_>, _>>()?;
    let Some(target) = targets.first().map(|number| &members[*number]) else {
        return Ok((targets, None));
    };
    let refuse = |what: &str, fix: &str| {
        Err(Mistake::new(format!("{} cannot {what}", shown(target.spelling())), fix))
    };
    let is_single = target.value_type.is_some() && !target.is(bit::MANY);
    let is_bool = target.value_type.as_ref().is_some_and(|value_type| value_type.is_bool());
    match bond.action {
        Action::Sets if target.is(bit::FLAG) || is_single => {
            Ok((targets, Some(literals::value_for(target, &bond.written, "sets")?)))
        }
        Action::Sets => refuse("be set", "name a flag, or a parameter with one value"),
        Action::Toggles if !(target.is(bit::FLAG) || (is_single && is_bool)) => {
            refuse("be toggled", "name a flag or a 'bool'; for other types, use 'sets'")
        }
        Action::Requires if targets == [own] => refuse("require itself", "name another key"),
        _ => Ok((targets, None)),
    }
}

fn look_up(written: &str, members: &[Member], map: &KeyMap<'_>) -> Result<usize, Mistake> {
    map.get(&(false, key(written)?)).copied().ok_or_else(|| {
        let parameters = members.iter().filter(|member| member.is(bit::OPTION | bit::VALUE));
        let known: Vec<String> = parameters.map(Member::spelling).collect();
        Mistake::unknown("key", written, known.iter().map(String::as_str))
    })
}
