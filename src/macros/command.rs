//! Expanding one chain: its type, element by element, and its value.

use std::collections::BTreeMap;

use proc_macro::TokenTree;

use crate::calls::through;
use crate::keys::Names;
use crate::methods::Effect;
use crate::scope::Scope;
use crate::syntax::{Chain, Item};
use crate::tokens::{Tokens, Writer, is_word, text};

/// How many subcommands nest in one another's types, which the recursion limit bounds.
const FOLD: usize = 16;

/// The hidden items of one call of the macro.
pub struct Expansion<'a> {
    /// The item being expanded.
    pub item: &'a Item,
    pub items: &'a [Item],
    pub out: Writer<'a>,
    count: usize,
    /// The name of the gate for each signature, and of each type of element.
    pub gates: BTreeMap<String, String>,
    pub shapes: BTreeMap<String, String>,
    pub names: Names,
    pub hidden: Tokens,
}

impl<'a> Expansion<'a> {
    pub fn new(item: &'a Item, items: &'a [Item], out: Writer<'a>) -> Self {
        let (gates, shapes, names, hidden) = Default::default();
        Self { item, items, out, count: 0, gates, shapes, names, hidden }
    }

    pub fn fresh(&mut self) -> String {
        self.count += 1;
        format!("{}T{}", self.out.private(), self.count)
    }

    pub fn rewrite(&mut self, generics: &[Tokens], shown: bool) -> Vec<Tokens> {
        generics.iter().map(|one| self.names.rewrite(one, shown, self.out)).collect()
    }

    /// Makes a value an item of its own if it needs no parameter, so that an edit has less compiled again.
    fn hoist(&mut self, kind: &[TokenTree], value: Tokens, out: Writer<'_>) -> Tokens {
        if self.item.parameters.as_ref().is_some_and(|parameters| !parameters.stream().is_empty()) {
            return out.write("{ # }", &[&value]);
        }
        let (name, template, reference) = match self.item.is_const {
            true => (self.fresh(), "const #: # = { # };", "#"),
            false => {
                (self.fresh()[1..].to_lowercase(), "##[allow(dead_code)] fn #() -> # { # }", "#()")
            }
        };
        self.hidden.extend(self.item.allowances.iter().cloned());
        self.hidden.extend(out.write(template, &[&out.ident(&name), kind, &value]));
        out.write(reference, &[&out.ident(&name)])
    }

    /// The type and the value of a chain that is an argument.
    pub fn part(&mut self, chain: &Chain) -> (Tokens, Tokens) {
        let out = self.out.at(chain.span());
        if chain.generics.is_empty() && chain.head.is_empty() && chain.elements.is_empty() {
            let arguments = chain.arguments.iter().cloned().map(TokenTree::from);
            return (chain.path.clone(), chain.path.iter().cloned().chain(arguments).collect());
        }
        let name = out.ident(&self.fresh());
        let (kind, value) = self.chain(chain, &name);
        self.hidden.extend(out.write("type # = #;", &[&name, &kind]));
        let value = self.hoist(&name, value, out);
        (name, value)
    }

    /// The type of a chain, which is to be called `name`, and the statements that give its value.
    pub fn chain(&mut self, chain: &Chain, name: &[TokenTree]) -> (Tokens, Tokens) {
        let out = self.out.at(chain.span());
        let generics = out.list(&self.rewrite(&chain.generics, true));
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
        let head = self.calls(&chain.head, true);
        let head_gate = self.gate_item(&[stand_in, head.checked.clone()].concat(), out);
        let base = head.after_parser(through(&head_gate, &start_type, out), out);
        let begin = out.write(
            "let argkey_head: @Through<#, #> = # #;",
            &[name, &start_type, &start, &arguments],
        );
        if chain.elements.is_empty() {
            return (base, out.write("# argkey_head #", &[&begin, &head.real]));
        }

        let mut scope = self.scope(chain, out);
        self.hidden
            .extend(out.write("type # = <# as @Chain>::Head;", &[&out.ident(&scope.head), &base]));
        // A start of argkey's own has no keys.
        let is_argkeys = !chain.generics.is_empty()
            || text(&chain.path).trim_start_matches(':').starts_with("argkey::");
        scope.takes_words = is_argkeys && !is_word(chain.path.last(), "suboptions");
        scope.own_gates.insert(text(&head_gate));
        if !is_argkeys {
            scope.include(&base, chain.span());
        }
        if !is_argkeys
            || !chain
                .head
                .iter()
                .all(|call| matches!(call.effect, Effect::Describes | Effect::Switches))
        {
            scope.list.push((
                out.write("<# as @Chain>::List", &[&base]),
                out.write("argkey_head.__list()", &[]),
            ));
        }
        for element in &chain.elements {
            self.element(element, &mut scope);
        }
        let (last_type, last) = scope.list.pop().unwrap_or_default();
        let (list_type, list) = balanced(&scope.list, out);
        self.hidden.extend(scope.items(&list_type, &last_type));
        let public = out.ident(&scope.public);
        let value = out.write(
            "# let argkey_head = argkey_head #; argkey_head.__assemble::<#>(#, #)",
            &[&begin, &head.real, &public, &list, &last],
        );
        (out.write("@Assembled<#>", &[&public]), value)
    }

    fn scope(&mut self, chain: &Chain, out: Writer<'a>) -> Scope<'a> {
        let starts_with = |chain: &Chain, word: &str| is_word(chain.path.last(), word);
        let own_name = self.item.name.to_string();
        let may_be_group = !["parser", "console", "command", "suboptions"]
            .iter()
            .any(|start| starts_with(chain, start));
        let continued = std::ptr::eq(chain, &self.item.chain)
            && self.items.iter().any(|other| starts_with(&other.chain, &own_name));
        Scope::new(std::array::from_fn(|_| self.fresh()), may_be_group, continued, out)
    }
}

/// The type and the value of a list of these elements, in which none is deep.
fn balanced(list: &[(Tokens, Tokens)], out: Writer<'_>) -> (Tokens, Tokens) {
    let (kinds, values): (Vec<_>, Vec<_>) = match list.len() {
        ..=FOLD => list.iter().cloned().unzip(),
        _ => list
            .chunks(FOLD)
            .map(|chunk| balanced(chunk, out))
            .map(|(kind, value)| {
                (
                    out.write("@Folded<@Members<#>>", &[&kind]),
                    out.write("@Folded::<@Members<_>>(#, ())", &[&value]),
                )
            })
            .unzip(),
    };
    (out.tree("@Link<#, #>", &kinds), out.tree("@Link { earlier: #, last: # }", &values))
}
