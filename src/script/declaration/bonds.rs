//! A command's keys: that none is declared twice, and which ones its rules name.

use std::collections::BTreeMap;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::MOST_MISTAKES;
use super::keys::{WrittenKey, key};
use super::literals::value_for;
use super::model::{Bond, Member};
use super::term::Term;
use crate::engine::facts::Action;
use crate::script::mistake::{Mistake, shown};
use crate::table::bit;

/// Each key of a command, and whether it is a subcommand's, with the number of its member.
type KeyMap<'a> = BTreeMap<(bool, WrittenKey<'a>), usize>;

/// A command's members, to be found by key.
pub struct MemberIndex<'a> {
    members: &'a [Member],
    map: KeyMap<'a>,
}

impl<'a> MemberIndex<'a> {
    pub fn new(members: &'a [Member]) -> Result<Self, Mistake> {
        Ok(Self { members, map: key_map(members)? })
    }

    fn find(&self, written: &str) -> Option<&'a Member> {
        self.map.get(&(false, key(written).ok()?)).map(|number| &self.members[*number])
    }

    fn lacks(&self, written: &str) -> Mistake {
        let parameters = self.members.iter().filter(|member| member.is(bit::OPTION | bit::VALUE));
        let known: Vec<String> = parameters.map(Member::spelling).collect();
        let unknown = || Mistake::unknown("key", written, known.iter().map(String::as_str));
        key(written).err().unwrap_or_else(unknown)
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

/// Finds the members that each bond names. Says whether it found them all.
pub fn tie(
    members: &mut [Member],
    outer: &[&MemberIndex<'_>],
    mistakes: &mut Vec<Mistake>,
) -> bool {
    let before = mistakes.len();
    let Ok(own) = MemberIndex::new(members).map_err(|mistake| mistakes.push(mistake)) else {
        return false;
    };
    let mut all: Vec<_> = members.iter().map(|member| member.bonds.clone()).collect();
    for (member, bonds) in members.iter().zip(&mut all) {
        for bond in bonds.iter_mut().filter(|bond| !bond.is_alias()) {
            let resolved = match bond.condition.take() {
                Some(condition) => resolve_condition(bond, condition, member, &own, outer),
                None => resolve(bond, &own),
            };
            mistakes.extend(resolved.err().map(|mistake| mistake.at(bond.line)));
            if mistakes.len() >= MOST_MISTAKES {
                return false;
            }
        }
    }
    for (member, bonds) in members.iter_mut().zip(all) {
        if bonds.iter().any(|bond| bond.condition.is_some()) {
            member.bits |= bit::CONDITION;
        }
        member.bonds = bonds;
    }
    mistakes.len() == before
}

fn has_one_value(member: &Member) -> bool {
    member.is(bit::FLAG) || (member.value_type.is_some() && !member.is(bit::MANY))
}

fn cannot(target: &Member, what: &str, fix: &str) -> Result<(), Mistake> {
    Err(Mistake::new(format!("{} cannot be {what}", shown(target.spelling())), fix))
}

fn resolve(bond: &mut Bond, own: &MemberIndex<'_>) -> Result<(), Mistake> {
    for written in &mut bond.keys {
        let target = own.find(written).ok_or_else(|| own.lacks(written))?;
        *written = target.spelling();
        let is_bool = target.value_type.as_ref().is_none_or(|value_type| value_type.is_bool());
        match (bond.action, &mut bond.value) {
            (Action::Sets, Some(value)) if has_one_value(target) => {
                value.datum = value_for(target, &value.written, "sets")?;
            }
            (Action::Sets, _) => {
                return cannot(target, "set", "name a flag, or a parameter with one value");
            }
            (Action::Toggles, _) if !(has_one_value(target) && is_bool) => {
                return cannot(
                    target,
                    "toggled",
                    "name a flag or a 'bool'; for other types, use 'sets'",
                );
            }
            _ => {}
        }
    }
    Ok(())
}

/// A key that the command does not have is looked for in those around it.
fn resolve_condition(
    bond: &mut Bond,
    mut condition: Term,
    subject: &Member,
    own: &MemberIndex<'_>,
    around: &[&MemberIndex<'_>],
) -> Result<(), Mistake> {
    let mut asked = Vec::new();
    condition.each_key(&mut |written, outer| {
        let here = own.find(written).filter(|_| !*outer);
        let found = here.or_else(|| around.iter().find_map(|command| command.find(written)));
        let target = found.ok_or_else(|| own.lacks(written))?;
        (*written, *outer) = (target.spelling(), here.is_none());
        bond.keys.extend(here.map(Member::spelling));
        asked.push(target);
        Ok(())
    })?;
    match (&mut bond.narrowed, &asked[..]) {
        (None, _) => {}
        (Some(value), [target]) if has_one_value(target) => {
            value.datum = value_for(target, &value.written, "is")?;
        }
        (Some(_), [target]) => {
            return cannot(target, "compared", "name a flag, or a parameter with one value");
        }
        (Some(_), _) => {
            return Err(Mistake::new(
                "'is' needs a condition on one key",
                "state a rule for each key",
            ));
        }
    }
    if let Some(value) = &mut bond.value {
        value.datum = value_for(subject, &value.written, "default_if")?;
    }
    let is_simple = condition.is_plain() && bond.narrowed.is_none();
    bond.condition = match (bond.action, condition) {
        (Action::Conflicts | Action::Requires, _) if is_simple => None,
        // As in the builder, a list is a conflict with each of its parts.
        (Action::Conflicts, Term::All(each)) if !each.is_empty() => Some(Term::Any(each)),
        (_, condition) => Some(condition),
    };
    Ok(())
}
