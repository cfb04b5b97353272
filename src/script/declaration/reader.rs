//! From lines to the model.

use std::boxed::Box;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::lexeme::{Lexeme, lexemes};
use super::model::{Block, Bond, Member, MemberKind, ScriptDeclaration, add_line};
use super::parameter::parameter;
use super::statements::{STATEMENTS, Statement};
use super::{MOST_MISTAKES, dialect, modifiers, modify};
use crate::engine::facts::Action;
use crate::script::mistake::{Mistake, shown};
use crate::table::{DEEPEST, bit};

/// What is waiting for its `end`.
enum Unended {
    /// A subcommand, or a list of sub-options.
    Member(Box<Member>),
    Group {
        line: usize,
        heading: String,
    },
}

#[derive(Default)]
struct DeclarationReader {
    declaration: ScriptDeclaration,
    open: Vec<Unended>,
    /// Whether the line before was a parameter's, which a line of modifiers may go on with.
    after_member: bool,
    /// The words that have spoken for the whole program.
    said: Vec<&'static str>,
}

/// Reads every line, and goes on past those with a mistake.
pub fn read(lines: &[(usize, &str)], mistakes: &mut Vec<Mistake>) -> ScriptDeclaration {
    let mut reader = DeclarationReader::default();
    for (number, line) in lines {
        if let Err(mistake) = lexemes(line).and_then(|words| reader.line(*number, &words)) {
            mistakes.push(mistake.at(*number));
        }
        // This also bounds how deep blocks nest.
        if mistakes.len() >= MOST_MISTAKES {
            break;
        }
    }
    if let (Some(open), true) = (reader.open.last(), mistakes.is_empty()) {
        let (line, name) = match open {
            Unended::Member(member) => (member.line, member.spelling()),
            Unended::Group { line, heading } => (*line, heading.clone()),
        };
        let problem = format!("{} has no 'end'", shown(name));
        mistakes.push(Mistake::new(problem, "add the line 'end' after its parameters").at(line));
    }
    reader.declaration.root.close(lines.last().map_or(1, |(number, _)| *number));
    reader.declaration
}

fn malformed(word: &str, problem: &str, example: &str) -> Mistake {
    let line = format!("write it as: {word} {example}");
    Mistake::new(format!("'{word}' {problem}"), line.trim_end())
}

impl DeclarationReader {
    /// The subcommand or the list of sub-options that is being read.
    fn owner(&mut self) -> Option<&mut Member> {
        self.open.iter_mut().rev().find_map(|open| match open {
            Unended::Member(member) => Some(&mut **member),
            Unended::Group { .. } => None,
        })
    }

    fn block(&mut self) -> &mut Block {
        let inner = self.open.iter_mut().rev().find_map(|open| match open {
            Unended::Member(member) => member.inner.as_mut(),
            Unended::Group { .. } => None,
        });
        inner.unwrap_or(&mut self.declaration.root)
    }

    fn is_in_suboptions(&mut self) -> bool {
        self.owner().is_some_and(|owner| owner.is(bit::NESTED))
    }

    fn line(&mut self, line: usize, words: &[Lexeme]) -> Result<(), Mistake> {
        let [first, rest @ ..] = words else { return Ok(()) };
        let found = STATEMENTS.iter().find(|(word, _)| *word == first.text && !first.quoted);
        let Some((word, statement)) = found else { return self.go_on(line, words) };
        self.after_member = false;
        match (statement, rest) {
            (Statement::Member(kind, example), _) => self.member(line, word, *kind, example, rest),
            (Statement::Rule(kind), _) => self.rule(line, word, *kind, rest),
            (Statement::Group, _) => self.group(line, rest),
            (Statement::End, _) => self.end(line, rest),
            (Statement::Prose(_) | Statement::Mark(_), _) if self.is_in_suboptions() => {
                Err(Mistake::new(
                    "only the program or a subcommand has a help page",
                    format!("move '{word}' out of the sub-options"),
                ))
            }
            (Statement::Mark(bits), []) => {
                self.block().members.push(Member { line, bits: *bits, ..Member::default() });
                Ok(())
            }
            (Statement::Mark(_), _) => Err(malformed(word, "stands alone", "")),
            (Statement::Prose(field), [text]) => {
                add_line(field(self.block()), &text.text);
                Ok(())
            }
            (Statement::Prose(_), _) => Err(malformed(word, "takes one text", "\"Some text\"")),
            _ => self.for_program(word, statement, rest),
        }
    }

    /// Reads a line that has only modifiers.
    fn go_on(&mut self, line: usize, words: &[Lexeme]) -> Result<(), Mistake> {
        let word = words[0].assignment().0;
        if modifiers::named(word).is_none() {
            let modifiers = modifiers::MODIFIERS.iter().map(|modifier| modifier.word);
            let modifiers = modifiers.filter(|_| self.after_member && word != words[0].text);
            let known = STATEMENTS.iter().map(|(word, _)| *word).chain(modifiers);
            return Err(match word {
                "completions" | "manual" => Mistake::new(
                    format!("'{word}' is not declared in a script"),
                    format!("remove the line, and run 'argkey {word}'"),
                ),
                _ => Mistake::unknown("word", word, known),
            });
        }
        let member = match (self.after_member, self.block().members.is_empty()) {
            (true, true) => self.owner(),
            (true, false) => self.block().members.last_mut(),
            (false, _) => None,
        };
        let Some(member) = member else {
            let problem = format!("'{word}' has nothing to apply to");
            return Err(Mistake::new(problem, "put it right after a parameter or a subcommand"));
        };
        words.iter().try_for_each(|modifier| modify::apply(member, modifier, line))
    }

    fn for_program(
        &mut self,
        word: &'static str,
        statement: &Statement,
        rest: &[Lexeme],
    ) -> Result<(), Mistake> {
        if self.owner().is_some() {
            let problem = format!("'{word}' is about the whole program");
            return Err(Mistake::new(problem, "move it to the top, or add the missing 'end'"));
        }
        if self.said.contains(&word) {
            return Err(Mistake::new(format!("'{word}' is given twice"), "remove one"));
        }
        self.said.push(word);
        let declaration = &mut self.declaration;
        match (statement, rest) {
            (Statement::Word(field, example), [value]) => {
                super::literals::hold_to_form(word, &value.text)
                    .map_err(|problem| malformed(word, problem, example))?;
                *field(declaration) = Some(value.text.clone());
            }
            (Statement::Word(_, example), _) => {
                return Err(malformed(word, "takes one word", example));
            }
            (Statement::Switch(field), []) => *field(declaration) = true,
            (Statement::Dialect, _) => declaration.dialect = dialect::read(rest)?,
            (Statement::FileFormat, [format]) => {
                declaration.argument_file_format = dialect::file_format(&format.text)?;
                declaration.argument_files = true;
            }
            (Statement::FileFormat, _) => return Err(malformed(word, "takes one word", "lines")),
            (Statement::Booleans, [on, off]) if on.text != off.text => {
                declaration.booleans = Some([on.text.clone(), off.text.clone()]);
            }
            (Statement::Booleans, _) => {
                return Err(malformed(word, "takes two different words", "true false"));
            }
            _ => return Err(malformed(word, "stands alone", "")),
        }
        Ok(())
    }

    fn member(
        &mut self,
        line: usize,
        word: &str,
        kind: MemberKind,
        example: &str,
        rest: &[Lexeme],
    ) -> Result<(), Mistake> {
        let mut member = Member { line, kind, bits: kind.bits(), ..Member::default() };
        let mut outcome = parameter(&mut member, rest, |problem| malformed(word, problem, example));
        if self.is_in_suboptions() {
            member.bits |= bit::INNER;
            if member.is(bit::BARE | bit::NESTED | bit::COMMAND | bit::ARRAY) {
                outcome = Err(not_for_suboptions());
            }
        }
        let is_command = |open: &&Unended| matches!(open, Unended::Member(_));
        if kind == MemberKind::Command && self.open.iter().filter(is_command).count() >= DEEPEST {
            let problem = format!("subcommands nest at most {DEEPEST} deep");
            outcome = Err(Mistake::new(problem, "add the missing 'end'"));
        }
        if let Some(Unended::Group { heading, .. }) = self.open.last() {
            member.group.clone_from(heading);
        }
        // Even a faulty one is added, so that its modifiers and its `end` are no further mistakes.
        self.after_member = true;
        if member.is(bit::NESTED | bit::COMMAND) {
            let about = member.is(bit::COMMAND).then(|| member.help.clone());
            member.inner = Some(Block { about, ..Block::default() });
            self.open.push(Unended::Member(member.into()));
        } else {
            self.block().members.push(member);
        }
        outcome
    }

    fn rule(
        &mut self,
        line: usize,
        word: &str,
        kind: Action,
        rest: &[Lexeme],
    ) -> Result<(), Mistake> {
        let keys = rest.iter().flat_map(Lexeme::items).filter(|key| !key.is_empty());
        let keys: Vec<_> = keys.map(String::from).collect();
        match (kind, keys.len()) {
            (Action::NeedsCommand, 1..) => return Err(malformed(word, "stands alone", "")),
            (Action::NeedsCommand, _) | (_, 2..) => {}
            _ => return Err(malformed(word, "takes two keys or more", "--file --url")),
        }
        let bonds = [Bond::new(line, kind, keys)].into();
        self.block().members.push(Member { line, bits: bit::RULES, bonds, ..Member::default() });
        Ok(())
    }

    fn group(&mut self, line: usize, rest: &[Lexeme]) -> Result<(), Mistake> {
        let outcome = match rest {
            _ if self.is_in_suboptions() => Err(not_for_suboptions()),
            _ if matches!(self.open.last(), Some(Unended::Group { .. })) => {
                Err(Mistake::new("a group is inside another", "add the line 'end' before it"))
            }
            [_] => Ok(()),
            _ => Err(malformed("group", "takes one heading", "\"Output\"")),
        };
        let heading = rest.first().map(|heading| heading.text.clone()).unwrap_or_default();
        self.open.push(Unended::Group { line, heading });
        outcome
    }

    fn end(&mut self, line: usize, rest: &[Lexeme]) -> Result<(), Mistake> {
        match self.open.pop() {
            Some(Unended::Member(mut member)) => {
                let outcome =
                    rest.iter().try_for_each(|word| modify::apply(&mut member, word, line));
                member.inner.iter_mut().for_each(|inner| inner.close(line));
                self.block().members.push(*member);
                self.after_member = true;
                outcome
            }
            Some(Unended::Group { .. }) if rest.is_empty() => Ok(()),
            Some(Unended::Group { .. }) => Err(malformed("end", "stands alone", "")),
            None => Err(Mistake::new(
                "'end' has no 'command', 'group' or 'suboptions' to end",
                "remove it",
            )),
        }
    }
}

fn not_for_suboptions() -> Mistake {
    Mistake::new(
        "sub-options are flags, counters and named parameters with one value",
        "declare this in the command itself, after the 'end' of the sub-options",
    )
}
