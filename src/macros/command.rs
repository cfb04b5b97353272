//! Expanding one chain: its type, element by element, and its value.

use proc_macro::{Span, TokenTree};

use crate::generics::Names;
use crate::methods::{Effect, method};
use crate::syntax::{Call, Chain, Item};
use crate::tokens::{Tokens, Writer, is_word, text};

/// With more keys than this a command has 256 buckets, not 16.
const FEW_KEYS: usize = 64;
/// How many subcommands nest in one another's types, which the recursion limit bounds.
const FOLD: usize = 16;

/// The hidden items of one item.
pub struct Expansion<'a> {
    item: &'a Item,
    items: &'a [Item],
    prefix: &'a str,
    out: Writer<'a>,
    count: usize,
    pub names: Names,
    /// Those that the item's value refers to.
    pub outside: Tokens,
    /// The others.
    pub inside: Tokens,
    /// The values of its parts. Each is an item, so that an edit has only one checked again.
    pub values: Tokens,
}

/// A run of calls, three times over.
#[derive(Clone, Default)]
struct Calls {
    /// With stand-ins for the arguments.
    checked: Tokens,
    /// The generic arguments of `Then` for each, but the first.
    steps: Vec<(Span, Tokens)>,
    real: Tokens,
}

/// What a command's elements add up to.
#[derive(Default)]
struct Gathered {
    /// The statements that fill its `KeyList`.
    declarations: Tokens,
    own_keys: usize,
    /// The sum of the cells that its groups need.
    cells: Tokens,
    groups: Vec<Tokens>,
    pending: Vec<Tokens>,
    gates: Vec<Tokens>,
    /// The type and the value of each element.
    list: Vec<(Tokens, Tokens)>,
}

/// The names of one command's hidden items.
struct Scope {
    public: String,
    parts: String,
    keys: String,
    base: String,
    /// Whether it may be a group, whose names a clash has to show.
    shown: bool,
    /// Whether another item goes on from it, and may declare what its rules name.
    continued: bool,
    /// That of its local variables, which hygiene finds only by it.
    span: Span,
}

impl<'a> Expansion<'a> {
    pub fn new(item: &'a Item, items: &'a [Item], prefix: &'a str, out: Writer<'a>) -> Self {
        let (names, [outside, inside, values]) = (Names::default(), Default::default());
        Self { item, items, prefix, out, count: 0, names, outside, inside, values }
    }

    fn fresh(&mut self) -> String {
        self.count += 1;
        format!("{}T{}", self.prefix, self.count)
    }

    /// Gives a type a name.
    fn alias(&mut self, kind: &[TokenTree], out: Writer<'_>) -> Tokens {
        let name = out.ident(&self.fresh());
        self.inside.extend(out.write("type # = #;", &[&name, kind]));
        name
    }

    fn rewrite(&mut self, generics: &[Tokens], shown: bool) -> Vec<Tokens> {
        generics.iter().map(|one| self.names.rewrite(one, shown, self.prefix, self.out)).collect()
    }

    /// The type of a chain, which is to be called `name`, and the statements that give its value.
    pub fn chain(&mut self, chain: &Chain, name: &[TokenTree]) -> (Tokens, Tokens) {
        let out = self.out.at(chain.path[chain.path.len() - 1].span());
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
        let base =
            head.after(&through(&gate(&stand_in, &head.checked, out), &start_type, out), out);
        let begin = out.write(
            "let _argkey_head: @Through<#, #> = # #;",
            &[name, &start_type, &start, &arguments],
        );
        if chain.elements.is_empty() {
            return (base, out.write("# _argkey_head #", &[&begin, &head.real]));
        }

        let is_closed = ["parser", "console", "command", "suboptions"]
            .iter()
            .any(|start| is_word(chain.path.last(), start));
        let is_own = std::ptr::eq(chain, &self.item.chain);
        let scope = Scope {
            public: self.fresh(),
            parts: self.fresh(),
            keys: self.fresh(),
            base: text(&self.alias(&base, out)),
            shown: !is_closed,
            span: chain.path[chain.path.len() - 1].span(),
            continued: is_own
                && self
                    .items
                    .iter()
                    .any(|other| is_word(other.chain.path.last(), &self.item.name.to_string())),
        };
        let (public, base) = (out.ident(&scope.public), out.ident(&scope.base));
        let mut gathered = Gathered::default();
        gathered.include(&base, &self.out.ident("_argkey_keys"), out);
        gathered.pending.push(out.write("<# as @Chain>::Pending", &[&base]));
        gathered.list.push((
            out.write("<# as @Chain>::List", &[&base]),
            out.write("_argkey_head.__list()", &[]),
        ));
        for element in &chain.elements {
            self.element(element, &scope, &mut gathered);
        }
        let (last_type, last) = gathered.list.pop().unwrap_or_default();
        let (list_type, list) = balanced(&gathered.list, out);
        self.declaration(&scope, gathered, &list_type, &last_type, out);
        let value = out.write(
            "# let _argkey_head = _argkey_head #; let _argkey_start = @element::<@HeadOf<#>>();
            _argkey_head.__assemble::<#>(#, #)",
            &[&begin, &head.real, &public, &public, &list, &last],
        );
        (out.write("@Assembled<#>", &[&public]), value)
    }

    /// The type and the value of a chain that is an argument.
    fn part(&mut self, chain: &Chain) -> (Tokens, Tokens) {
        let out = self.out.at(chain.path[chain.path.len() - 1].span());
        if chain.generics.is_empty() && chain.head.is_empty() && chain.elements.is_empty() {
            let arguments = chain.arguments.iter().cloned().map(TokenTree::from);
            return (chain.path.clone(), chain.path.iter().cloned().chain(arguments).collect());
        }
        let fresh = self.fresh();
        let name = out.ident(&fresh);
        let (kind, value) = self.chain(chain, &name);
        let value = out.write("{ # }", &[&value]);
        self.outside.extend(
            out.write("##[allow(unreachable_code, clippy::all)] type # = #;", &[&name, &kind]),
        );
        if self.item.parameters.as_ref().is_some_and(|parameters| !parameters.stream().is_empty()) {
            return (name, value);
        }
        if self.item.is_const {
            self.values.extend(out.write("const #: # = #;", &[&name, &name, &value]));
            return (name.clone(), name);
        }
        let function = out.ident(&fresh.to_lowercase());
        self.values.extend(out.write("fn #() -> # #", &[&function, &name, &value]));
        (name, out.write("#()", &[&function]))
    }

    fn calls<'c>(&mut self, calls: impl IntoIterator<Item = &'c Call>, shown: bool) -> Calls {
        let mut all = Calls::default();
        for call in calls {
            let out = self.out.at(call.method.span());
            let method_name = [TokenTree::from(call.method.clone())];
            let mut generics =
                self.rewrite(&call.generics, shown || call.effect != Effect::AddsParameter);
            let turbofish = match generics.is_empty() {
                true => Tokens::new(),
                false => out.write("::<#>", &[&out.list(&generics)]),
            };
            if let (Effect::AddsParameter, Some(key)) = (call.effect, generics.first_mut()) {
                *key = out.write("@Short<#>", &[key]);
            }
            let mut written = out.write("(#)", &[&out.list(&generics)]);
            let mut arguments = vec![TokenTree::from(call.arguments.clone())];
            let mut stand_ins = match call.name.as_str() {
                "range" => out.write("::core::ops::RangeFrom { start: @any() }", &[]),
                name => out.list(&vec![out.write("@any()", &[]); method(name).1]),
            };
            if let Some(part) = &call.part {
                let (kind, value) = self.part(part);
                (stand_ins, arguments) =
                    (out.write("@any::<#>()", &[&kind]), out.write("(#)", &[&value]));
                written = kind;
            }
            all.real.extend(out.write(".# # #", &[&method_name, &turbofish, &arguments]));
            if call.effect != Effect::Describes {
                all.checked.extend(out.write(".# # (#)", &[&method_name, &turbofish, &stand_ins]));
            }
            if !matches!(call.effect, Effect::Describes | Effect::Unknown) {
                all.steps.push((
                    call.method.span(),
                    out.write("@methods::#, #", &[&method_name, &written]),
                ));
            }
        }
        all
    }

    fn element(&mut self, calls: &[Call], scope: &Scope, gathered: &mut Gathered) {
        let first = &calls[0];
        let out = self.out.at(first.method.span());
        // The calls that need other parameters come last, since only the others decide the form.
        let (relations, own): (Vec<_>, Vec<_>) =
            calls.iter().partition(|call| call.effect == Effect::Relates);
        let own_calls = self.calls(own.iter().copied(), scope.shown);
        let head = out.write("<# as @Chain>::Head", &[&out.ident(&scope.base)]);
        let start = |head: &[TokenTree]| out.write("@element::<#>()", &[head]);
        let fresh = out.write("@Fresh<#>", &[&head]);
        let own_gate = gate(&start(&head), &own_calls.checked, out);
        let mut kind = self.alias(&own_calls.after(&through(&own_gate, &fresh, out), out), out);
        for call in &own {
            self.keys(call, &kind, scope, gathered);
        }

        let mut value =
            [out.at(scope.span).ident("_argkey_start"), own_calls.real.clone()].concat();
        let required = self.required(calls, &kind, scope);
        if !required.is_empty() || !relations.is_empty() || first.name == "group" {
            let whole = out.write("@MapOf<#>", &[&out.ident(&scope.public)]);
            let seeing = out.write(".__seeing::<#>()", &[&whole]);
            let related = self.calls(relations.iter().copied(), true);
            let known = out.write(
                "(#, @Gate<{ # #.compiles() }>)",
                &[&kind, &required, &out.ident(&scope.keys)],
            );
            let last = out.at(relations.last().unwrap_or(&first).method.span());
            let resolved =
                if scope.continued { Tokens::new() } else { last.write(".__resolved()", &[]) };
            let checked = [&own_calls.checked[..], &seeing, &related.checked, &resolved].concat();
            let head = self.alias(&through(&known, &head, out), out);
            let whole_gate = self.alias(&gate(&start(&head), &checked, out), out);
            if !relations.is_empty() {
                let seen = out.write(
                    "@Then<#, @methods::__seeing, (#,)>",
                    &[&through(&whole_gate, &kind, out), &whole],
                );
                kind = self.alias(&related.after(&seen, out), out);
                value.extend(seeing.into_iter().chain(related.real));
            }
            gathered.gates.push(whole_gate);
        }
        if scope.shown || !required.is_empty() || first.part.is_some() {
            gathered.pending.push(out.write("<# as @Chain>::Pending", &[&kind]));
        }
        gathered
            .list
            .push((out.write("<# as @Chain>::Last", &[&kind]), out.write("#.__last()", &[&value])));
    }

    /// Gathers the keys that one call of the element `kind` declares.
    fn keys(&mut self, call: &Call, kind: &[TokenTree], scope: &Scope, gathered: &mut Gathered) {
        let out = self.out.at(call.method.span());
        // A name at the span of the element's first call would put the error there.
        let kind = out.ident(&text(kind));
        let of_element = |piece: &str| out.write("<# as @Chain>::#", &[&kind, &out.ident(piece)]);
        let written =
            |at: usize, none: &str| call.generics.get(at).is_none_or(|key| text(key) != none);
        let reserved = out.write("@Reserved", &[]);
        let keys = match (call.effect, call.name.as_str()) {
            (_, "group") => return gathered.include(&kind, &self.out.ident("_argkey_keys"), out),
            (_, "command_required" | "default_command") => {
                vec![(through(&kind, &out.write("@CommandChosen", &[]), out), reserved)]
            }
            (_, "alias") => {
                let alias = out.list(&self.rewrite(&call.generics, true));
                vec![(out.write("@AliasOf<#, #>", &[&kind, &alias]), reserved)]
            }
            (Effect::AddsParameter, _) | (_, "suboptions") => {
                let pieces =
                    [written(0, "'_'").then_some("Short"), written(1, "()").then_some("Long")];
                pieces
                    .into_iter()
                    .flatten()
                    .map(|piece| (of_element(piece), of_element("Form")))
                    .collect()
            }
            (Effect::AddsPart | Effect::AddsOther, _) => {
                vec![(of_element("Long"), of_element("Form"))]
            }
            _ => return,
        };
        let (parts, list) = (out.ident(&scope.parts), out.ident(&scope.keys));
        for (key, form) in keys {
            gathered.own_keys += 1;
            let number = out.number(gathered.own_keys);
            gathered.declarations.extend(out.write(
                "@KeyList::declare(#, #, <# as @MaybeKey>::ID);",
                &[&self.out.ident("_argkey_keys"), &number, &key],
            ));
            self.inside.extend(out.write(
                "impl @Keyed<#> for # { type Bucket = <# as @Enter<#, @Chained<#, { #.next(#) }>>>::Bucket; }",
                &[&number, &parts, &key, &form, &parts, &list, &number],
            ));
        }
    }

    /// The statements that demand the keys which these calls name. For a group that is in sight, they
    /// are those of its calls.
    fn required(&mut self, calls: &[Call], kind: &[TokenTree], scope: &Scope) -> Tokens {
        let mut statements = Tokens::new();
        for call in calls {
            let out = self.out.at(call.method.span());
            let group = call.part.as_ref().filter(|_| call.name == "group").map(|part| {
                let item = self.items.iter().find(|item| {
                    part.path.len() == 1 && is_word(part.path.last(), &item.name.to_string())
                });
                item.filter(|item| {
                    item.chain.elements.iter().flatten().all(|call| call.name != "group")
                })
                .map_or(part, |item| &item.chain)
            });
            for element in group.iter().flat_map(|group| &group.elements) {
                statements.extend(self.required(element, kind, scope));
            }
            if matches!(call.effect, Effect::Relates | Effect::AddsOther) {
                for keys in self.rewrite(&call.generics, true) {
                    let open = match scope.continued {
                        true => out.ident("true"),
                        false => out
                            .write("@is_open::<<# as @Chain>::Head>()", &[&out.ident(&scope.base)]),
                    };
                    statements.extend(out.write(
                        "#.require(<# as @Listed>::IDS, #);",
                        &[
                            &out.ident(&scope.keys),
                            &through(&out.ident(&text(kind)), &keys, out),
                            &open,
                        ],
                    ));
                }
            }
        }
        statements
    }

    /// Writes the items that tie a command's elements together.
    fn declaration(
        &mut self,
        scope: &Scope,
        gathered: Gathered,
        list: &[TokenTree],
        last: &[TokenTree],
        out: Writer<'_>,
    ) {
        let [public, parts, keys, base] =
            [&scope.public, &scope.parts, &scope.keys, &scope.base].map(|name| out.ident(name));
        let is_small = gathered.own_keys <= FEW_KEYS;
        let bucket =
            |byte| out.write("@Chained<#, { #.first(#) }>", &[&parts, &keys, &out.number(byte)]);
        let mut rows = Tokens::new();
        for row in 0..16 {
            let buckets = match is_small {
                true => bucket(row * 16),
                false => {
                    let buckets: Vec<_> = (0..16).map(|column| bucket(row * 16 + column)).collect();
                    out.write("@Buckets<#>", &[&out.list(&buckets)])
                }
            };
            rows.extend(out.write("type # = #;", &[&out.ident(&format!("R{row}")), &buckets]));
        }
        let (own, mask) =
            (out.number(gathered.own_keys), out.number(if is_small { 0xf0 } else { 0xff }));
        let (local, cells) = (self.out.ident("_argkey_keys"), out.number(gathered.own_keys + 1));
        self.outside.extend(out.write(
            "##[doc(hidden)]
            ##[allow(missing_copy_implementations, missing_debug_implementations, unreachable_pub, clippy::exhaustive_enums)]
            pub enum # {}",
            &[&public],
        ));
        self.inside.extend(out.write(
            "const #: &@KeyList<{ # # }> = &{ let mut _argkey_all = @KeyList::new(#, #); let # = &mut _argkey_all; # _argkey_all };
            enum # {}
            impl<Parts: @Declaration> @Declared for # where #: @Is<This = Parts> { type Parts = Parts; }",
            &[&keys, &cells, &gathered.cells, &own, &mask, &local, &gathered.declarations, &parts, &public, &parts],
        ));
        self.inside.extend(out.write(
            "impl @Declaration for # {
                type Head = @Through<(@Gate<{ #.compiles() }>, #), <# as @Chain>::Head>;
                type List = #; type Last = #; type Pending = #; type Groups = #; #
            }",
            &[
                &parts,
                &keys,
                &out.list(&gathered.gates),
                &base,
                list,
                last,
                &out.tree("(#, #)", &gathered.pending),
                &out.tree("@Both<#, #>", &gathered.groups),
                &rows,
            ],
        ));
    }
}

impl Calls {
    /// The type after these calls on a `start`.
    fn after(&self, start: &[TokenTree], out: Writer<'_>) -> Tokens {
        let step = |before: Tokens, (span, step): &(Span, Tokens)| {
            out.at(*span).write("@Then<#, #>", &[&before, step])
        };
        self.steps.iter().fold(start.to_vec(), step)
    }
}

impl Gathered {
    /// Takes in the keys of the chain `kind`, which has a table of its own.
    fn include(&mut self, kind: &[TokenTree], keys: &[TokenTree], out: Writer<'_>) {
        let list = out.write("<# as @Chain>::List", &[kind]);
        self.cells.extend(out.write("+ @cells_for::<#>()", &[&list]));
        self.declarations.extend(out.write("@KeyList::include::<#>(#);", &[&list, keys]));
        self.groups.push(out.write("<# as @Chain>::Map", &[kind]));
    }
}

/// A gate that opens if these calls on `start` type-check. They are never reached, so the compiler does
/// no more than that.
fn gate(start: &[TokenTree], calls: &[TokenTree], out: Writer<'_>) -> Tokens {
    out.write("@Gate<{ loop { break true; let _ = # #; } }>", &[start, calls])
}

fn through(gate: &[TokenTree], kind: &[TokenTree], out: Writer<'_>) -> Tokens {
    out.write("@Through<#, #>", &[gate, kind])
}

/// The type and the value of a list of these elements, in which none is deep.
fn balanced(list: &[(Tokens, Tokens)], out: Writer<'_>) -> (Tokens, Tokens) {
    let (kinds, values): (Vec<_>, Vec<_>) = match list.len() {
        ..=FOLD => list.iter().cloned().unzip(),
        _ => list
            .chunks(FOLD)
            .map(|chunk| balanced(chunk, out))
            .map(|(kind, value)| {
                (out.write("@Folded<@Members<#>>", &[&kind]), out.write("@Folded(#)", &[&value]))
            })
            .unzip(),
    };
    (out.tree("@Link<#, #>", &kinds), out.tree("@Link { earlier: #, last: # }", &values))
}
