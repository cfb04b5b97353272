//! Expanding one chain: its type, element by element, and its value.

use proc_macro::TokenTree;

use crate::calls::{Extent, GATE, gate, through};
use crate::keys::Names;
use crate::scope::Scope;
use crate::syntax::{Call, Chain, Item};
use crate::tokens::{Tokens, Writer, is_word, words};

/// How many subcommands nest in one another's types, which the recursion limit bounds.
const FOLD: usize = 16;

/// The hidden items of one item.
pub struct Expansion<'a> {
    item: &'a Item,
    pub items: &'a [Item],
    pub out: Writer<'a>,
    count: usize,
    /// The words in the item's parameter list.
    parameters: Vec<String>,
    pub names: Names,
    pub hidden: Tokens,
}

impl<'a> Expansion<'a> {
    pub fn new(item: &'a Item, items: &'a [Item], out: Writer<'a>) -> Self {
        let parameters = item.parameters.iter().flat_map(|list| words(list.stream())).collect();
        let (names, hidden) = Default::default();
        Self { item, items, out, count: 0, parameters, names, hidden }
    }

    pub fn fresh(&mut self) -> String {
        self.count += 1;
        format!("{}T{}", self.out.private(), self.count)
    }

    pub fn rewrite(&mut self, generics: &[Tokens], shown: bool) -> Vec<Tokens> {
        generics.iter().map(|one| self.names.rewrite(one, shown, self.out)).collect()
    }

    /// Whether the arguments of these calls may refer to the function's parameters.
    pub fn uses_parameters(&self, calls: &[Call]) -> bool {
        let mentions = |word: String| {
            let is_in = |name: &String| {
                word == *name || (word.ends_with('"') && word.contains(&format!("{{{name}")))
            };
            self.parameters.iter().any(is_in)
        };
        !self.parameters.is_empty()
            && calls.iter().any(|call| words(call.arguments.stream()).into_iter().any(mentions))
    }

    /// Makes a value an item of its own if it `can` be one, so that an edit has only that checked again.
    pub fn hoist(
        &mut self,
        kind: &[TokenTree],
        value: Tokens,
        can: bool,
        extent: Extent,
        out: Writer<'_>,
    ) -> Tokens {
        if !can {
            return value;
        }
        let (name, template, reference) = match self.item.is_const {
            true => (self.fresh(), "const #: # = #;", "#"),
            false => (self.fresh().to_lowercase(), "fn #() -> # { # }", "#()"),
        };
        self.hidden.extend(self.item.allowances.iter().cloned());
        self.hidden.extend(extent.item(
            template,
            &[&out.at(extent.0).ident(&name), kind, &value],
            out,
        ));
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
        (name, out.write("{ # }", &[&value]))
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
        let head_gate = out.ident(&self.fresh());
        self.hidden.extend(out.write(GATE, &[&head_gate, &gate(&stand_in, &head.checked, out)]));
        let base = head.after_parser(through(&head_gate, &start_type, out), out);
        let begin = out.write(
            "let _argkey_head: @Through<#, #> = # #;",
            &[name, &start_type, &start, &arguments],
        );
        if chain.elements.is_empty() {
            return (base, out.write("# _argkey_head #", &[&begin, &head.real]));
        }

        let mut scope = self.scope(chain, out);
        self.hidden
            .extend(out.write("type # = <# as @Chain>::Head;", &[&out.ident(&scope.head), &base]));
        scope.include(&base, chain.span());
        scope.list.push((
            out.write("<# as @Chain>::List", &[&base]),
            out.write("_argkey_head.__list()", &[]),
        ));
        for element in &chain.elements {
            self.element(element, &mut scope);
        }
        let (last_type, last) = scope.list.pop().unwrap_or_default();
        let (list_type, list) = balanced(&scope.list, out);
        self.hidden.extend(scope.items(&list_type, &last_type));
        let public = out.ident(&scope.public);
        let value = out.write(
            "# let _argkey_head = _argkey_head #; _argkey_head.__assemble::<#>(#, #)",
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
                    out.write("@Folded::<@Members<_>>(#)", &[&value]),
                )
            })
            .unzip(),
    };
    (out.tree("@Link<#, #>", &kinds), out.tree("@Link { earlier: #, last: # }", &values))
}
