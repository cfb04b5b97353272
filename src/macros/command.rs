//! Expanding one chain: its type, element by element, and its value.

use std::collections::BTreeMap;

use proc_macro::TokenTree;

use crate::calls::through;
use crate::chain::{Call, Chain, Item};
use crate::keys::{Names, Shown};
use crate::likeness::are_small;
use crate::methods::Effect;
use crate::scope::{Contents, Scope};
use crate::slips::lifted_requirement;
use crate::tokens::{Tokens, Writer, is_word, text};

/// A list of more elements than this is cut into batches.
const WHOLE: usize = 16;
/// How many a batch has. Its subcommands nest in one another's types, so their names grow quadratically.
const BATCH: usize = 4;

/// The hidden items of one call of the macro.
pub struct Expansion<'a> {
    /// The item being expanded.
    pub item: &'a Item,
    pub items: &'a [Item],
    pub out: Writer<'a>,
    /// Whether the items have the types of plain chains, so that the rest only checks them.
    pub are_small: bool,
    count: usize,
    /// The name of the gate for each signature, and of each type of element.
    pub gates: BTreeMap<String, String>,
    pub shapes: BTreeMap<String, String>,
    /// The name of the type that stands for the form of each of those.
    pub forms: BTreeMap<String, String>,
    /// The type of the first chain with each likeness.
    commands: BTreeMap<String, Tokens>,
    /// The type and the value of each part that has been expanded.
    parts: BTreeMap<*const Chain, (Tokens, Tokens)>,
    /// What the table of each group so far is made of, by the name of its type.
    pub contents: BTreeMap<String, Contents>,
    pub names: Names,
    pub hidden: Tokens,
}

impl<'a> Expansion<'a> {
    pub fn new(item: &'a Item, items: &'a [Item], out: Writer<'a>) -> Self {
        let (gates, shapes, forms, commands, parts, contents, names, hidden) = Default::default();
        Self {
            item,
            items,
            out,
            are_small: are_small(items),
            count: 0,
            gates,
            shapes,
            forms,
            commands,
            parts,
            contents,
            names,
            hidden,
        }
    }

    pub fn fresh(&mut self) -> String {
        self.count += 1;
        format!("{}T{}", self.out.private(), self.count)
    }

    pub fn rewrite(&mut self, generics: &[Tokens], shown: Shown) -> Vec<Tokens> {
        generics.iter().map(|one| self.names.rewrite(one, shown, self.out)).collect()
    }

    /// Makes a value an item of its own if it needs no parameter, so that an edit has less compiled again.
    fn hoist(&mut self, kind: &[TokenTree], value: Tokens, out: Writer<'_>) -> Tokens {
        let parameters = self.item.parameters.as_ref();
        let is_closed = parameters.is_none_or(|parameters| parameters.stream().is_empty());
        let (Some(allowances), true) = (&self.item.allowances, is_closed) else {
            return out.write("{ # }", &[&value]);
        };
        let (name, template, reference) = match self.item.is_const {
            true => (self.fresh(), "const #: # = { # };", "#"),
            false => (self.fresh().to_lowercase(), "fn #() -> # { # }", "(#)()"),
        };
        self.hidden.extend(allowances.iter().cloned());
        self.hidden.extend(out.write(template, &[&out.ident(&name), kind, &value]));
        out.write(reference, &[&out.ident(&name)])
    }

    /// The type and the value of a chain that is an argument.
    pub fn part(&mut self, chain: &Chain) -> (Tokens, Tokens) {
        if let Some(known) = self.parts.get(&std::ptr::from_ref(chain)) {
            return known.clone();
        }
        let out = self.out.at(chain.span());
        if chain.generics.is_empty() && chain.head.is_empty() && chain.elements.is_empty() {
            let arguments = chain.arguments.iter().cloned().map(TokenTree::from);
            return (chain.path.clone(), chain.path.iter().cloned().chain(arguments).collect());
        }
        let name = out.ident(&self.fresh());
        let (kind, value) = self.chain(chain, &name);
        self.hidden.extend(out.write("type # = #;", &[&name, &kind]));
        let value = self.hoist(&name, value, out);
        self.parts.insert(chain, (name.clone(), value.clone()));
        (name, value)
    }

    /// The type of a chain, which is to be called `name`, and the statements that give its value.
    pub fn chain(&mut self, chain: &Chain, name: &[TokenTree]) -> (Tokens, Tokens) {
        let out = self.out.at(chain.span());
        let shown = if self.are_small { Shown::Letters } else { Shown::Label };
        let generics = out.list(&self.rewrite(&chain.generics, shown));
        let arguments: Tokens = chain.arguments.iter().cloned().map(TokenTree::from).collect();
        let (start, start_type, stand_in) = match generics.is_empty() {
            true => {
                (chain.path.clone(), chain.path.clone(), out.write("@any::<#>()", &[&chain.path]))
            }
            false => (
                out.write("#::<#>", &[&chain.path, &generics]),
                out.write("#<#>", &[&chain.path, &generics]),
                out.write("#::<#>(@any())", &[&chain.path, &generics]),
            ),
        };
        let head = self.calls(&chain.head, Shown::Not, shown);
        let head_gate = self.gate_item(&[stand_in, head.checked.clone()].concat(), out);
        let base = head.after_parser(through(&head_gate, &start_type, out), out);
        let begin = out.write(
            "let argkey_head: @Through<#, #> = # #;",
            &[name, &start_type, &start, &arguments],
        );
        if chain.elements.is_empty() {
            return (base, out.write("# argkey_head #", &[&begin, &head.real]));
        }

        self.hidden.extend(lifted_requirement(chain));
        // Debug info spells this name for every value that is read.
        let public = self.fresh().replace(out.private(), "");
        let public = self.names.marker(public, out);
        let mut scope = self.scope(chain, public.clone(), &base, out);
        let plain = self.are_small.then(|| {
            let base = through(&out.ident(&scope.whole_gate), &base, out);
            self.plain(chain, base, &out.write("@MapOf<#>", &[&public]), out)
        });
        scope.own_gates.insert(text(&head_gate));
        for element in &chain.elements {
            self.element(element, &mut scope);
        }
        let (last_type, last) = scope.list.pop().unwrap_or_default();
        let (list_type, list) = self.balanced(&scope.list, out);
        self.hidden.extend(scope.checks());
        // Only the last round of gates needs a small chain's table.
        if plain.is_none() || !scope.whole_gates.is_empty() {
            self.hidden.extend(scope.declaration(&list_type, &last_type));
        }
        if let Some((kind, calls)) = plain {
            return (kind, out.write("# argkey_head # #", &[&begin, &head.real, &calls]));
        }
        self.contents.extend(scope.into_contents().map(|contents| (text(name), contents)));
        let shared = self.commands.entry(self.likeness(chain)).or_insert_with(|| public.clone());
        let value = out.write(
            "# let argkey_head = argkey_head #; argkey_head.__assemble::<#>(#, #)",
            &[&begin, &head.real, shared, &list, &last],
        );
        (out.write("@Assembled<@HeadOf<#>, #>", &[&public, shared]), value)
    }

    /// A command that has only what its start, of the type `base`, brings.
    fn scope(
        &mut self,
        chain: &Chain,
        public: Tokens,
        base: &[TokenTree],
        out: Writer<'a>,
    ) -> Scope<'a> {
        let continued = std::ptr::eq(chain, &self.item.chain) && self.is_continued();
        let names = std::array::from_fn(|_| self.fresh());
        let mut scope = Scope::new(public, names, chain, continued, out);
        self.hidden
            .extend(out.write("type # = <# as @Chain>::Head;", &[&out.ident(&scope.head), base]));
        if !chain.is_argkeys() {
            scope.include(base, None, chain.span());
        }
        let modifies = |call: &Call| !matches!(call.effect, Effect::Describes | Effect::Switches);
        if !chain.is_argkeys() || chain.head.iter().any(modifies) {
            let list = out.write("<# as @Chain>::List", &[base]);
            scope.list.push((list, out.write("argkey_head.__list()", &[])));
        }
        scope
    }

    /// Whether another chain may go on from the item.
    fn is_continued(&self) -> bool {
        let name = self.item.name.to_string();
        let continues = |other: &Item| {
            let is_other = !std::ptr::eq(other, self.item);
            (is_other && is_word(other.chain.path.last(), &name))
                || other.chain.extends_in_a_part(&name)
        };
        self.item.continued || self.items.iter().any(continues)
    }

    /// The type and the value of a list of these elements, in which none is deep.
    fn balanced(&mut self, list: &[(Tokens, Tokens)], out: Writer<'_>) -> (Tokens, Tokens) {
        if list.len() <= WHOLE {
            let (kinds, values): (Vec<_>, Vec<_>) = list.iter().cloned().unzip();
            return (
                out.tree("@Link<#, #>", &kinds),
                out.tree("@Link { earlier: #, last: # }", &values),
            );
        }
        let batches: Vec<_> = list.chunks(BATCH).map(|part| self.batch(part, out)).collect();
        self.balanced(&batches, out)
    }

    /// These elements as one, behind a name.
    fn batch(&mut self, list: &[(Tokens, Tokens)], out: Writer<'_>) -> (Tokens, Tokens) {
        let ((kind, value), name) = (self.balanced(list, out), out.ident(&self.fresh()));
        self.hidden.extend(
            out.write("enum # {} impl @StandsFor for # { type List = #; }", &[&name, &name, &kind]),
        );
        (
            out.write("@Batch<@Folded<#>>", &[&name]),
            out.write("@Batch(@Folded::<#>(#, ()))", &[&name, &value]),
        )
    }
}
