//! Giving each parameter its variable, and seeing that no two share one.

use std::collections::BTreeMap;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::literals::is_identifier;
use super::model::{Block, Member, ScriptDeclaration};
use crate::script::language::is_reserved;
use crate::script::mistake::{Mistake, shown};
use crate::table::bit;

/// Who has a variable.
struct Claim {
    line: usize,
    /// The name that the variable was made from, and whether it is a list.
    name: String,
    /// The numbers of the subcommands that lead to it.
    route: Vec<usize>,
}

struct Namer<'a> {
    prefix: String,
    claims: BTreeMap<String, Claim>,
    route: Vec<usize>,
    mistakes: &'a mut Vec<Mistake>,
}

/// What stands for `as_arguments` among the claims. No variable is spelled like it.
const ARGUMENTS: &str = "@";

pub fn name(declaration: &mut ScriptDeclaration, mistakes: &mut Vec<Mistake>) {
    let prefix = declaration.prefix().into();
    let mut namer = Namer { prefix, claims: BTreeMap::new(), route: Vec::new(), mistakes };
    if let Some(first) = declaration.root.members.iter().find(|member| member.is(bit::COMMAND)) {
        namer.claim("command", "command", first.line);
    }
    namer.block(&mut declaration.root, "");
}

impl Namer<'_> {
    /// `stem` is what the names of sub-options start with.
    fn block(&mut self, block: &mut Block, stem: &str) {
        for (number, member) in block.members.iter_mut().enumerate() {
            let mut inner_stem = String::new();
            if member.is(bit::OPTION | bit::VALUE) {
                inner_stem = self.parameter(member, stem) + "-";
            }
            let is_command = member.is(bit::COMMAND);
            if let Some(inner) = &mut member.inner {
                let depth = self.route.len();
                self.route.extend(is_command.then_some(number));
                self.block(inner, &inner_stem);
                self.route.truncate(depth);
            }
        }
    }

    /// Names a parameter's variables, and gives the name that they are made from.
    fn parameter(&mut self, member: &mut Member, stem: &str) -> String {
        let name = match (member.text("variable"), member.name.as_str()) {
            (Some(chosen), _) => chosen.into(),
            (None, "") => format!("{stem}{}", char::from(member.short)),
            (None, name) => format!("{stem}{name}"),
        };
        member.variable = name.replace('-', "_");
        let shaped = format!("{name}{}", if member.is_several() { " as a list" } else { "" });
        self.claim(&member.variable, &shaped, member.line);
        if let Some((line, _)) = member.modifier("source") {
            self.claim(&format!("{}_source", member.variable), &format!("{name}'s source"), line);
        }
        if let Some((line, _)) = member.modifier("as_arguments") {
            if let Some(other) = self.rival(ARGUMENTS, "", line) {
                let problem = format!("the list on line {other} has 'as_arguments' too");
                self.mistakes.push(Mistake::new(problem, "remove one").at(line));
            }
        }
        name
    }

    fn claim(&mut self, variable: &str, name: &str, line: usize) {
        let whole = format!("{}{variable}", self.prefix);
        let rename = "choose another with variable=NAME";
        let (problem, fix) = if !is_identifier(&whole) {
            ("is not a variable in every language".into(), rename)
        } else if is_reserved(&whole, &self.prefix) {
            ("means something to a shell".into(), "use a prefix, or variable=NAME")
        } else if let Some(other) = self.rival(variable, name, line) {
            (format!("is also the variable of line {other}"), rename)
        } else {
            return;
        };
        self.mistakes.push(Mistake::new(format!("{} {problem}", shown(whole)), fix).at(line));
    }

    /// Notes a claim, and gives the line of an earlier one that stands in its way. Subcommands that
    /// exclude each other may have the same name.
    fn rival(&mut self, variable: &str, name: &str, line: usize) -> Option<usize> {
        let claim = Claim { line, name: name.into(), route: self.route.clone() };
        // Blocks are visited depth first, so of the claims that exclude each other only the last
        // can be on the way to this one, or behind it.
        let rival = self.claims.insert(variable.into(), claim).filter(|other| {
            other.name != name
                || other.route.starts_with(&self.route)
                || self.route.starts_with(&other.route)
        });
        rival.map(|rival| rival.line)
    }
}
