//! One command: what its elements add up to, and the items that tie them together.

use std::collections::BTreeSet;

use proc_macro::{Span, TokenTree};

use crate::calls::through;
use crate::chain::Chain;
use crate::keys::Plain;
use crate::tokens::{Tokens, Writer};

/// A row with more keys than this has a bucket for each column.
const UNDIVIDED: usize = 4;

/// What a command's table is made of.
#[derive(Clone, Default)]
pub struct Contents {
    /// The keys that are written as literals, each with what stands for its form.
    plain: Vec<(Plain, Tokens)>,
    /// The tables that are asked in turn for the others.
    groups: Vec<Tokens>,
}

/// One command: the names of its hidden items, and what its elements add up to.
pub struct Scope<'a> {
    pub out: Writer<'a>,
    pub public: Tokens,
    pub parts: String,
    pub head: String,
    pub keys: String,
    /// The three rounds of gates.
    pub own_gate: String,
    pub keys_gate: String,
    pub whole_gate: String,
    pub own_gates: BTreeSet<String>,
    pub whole_gates: Vec<Tokens>,
    pub may_be_group: bool,
    /// Whether another chain goes on from it, and may declare what its rules name.
    pub continued: bool,
    /// Whether it is known to be a chain that takes every kind of element.
    pub takes_words: bool,
    pub claims: Vec<Tokens>,
    pub pending: Vec<Tokens>,
    /// The type and the value of each element.
    pub list: Vec<(Tokens, Tokens)>,
    /// The statements that fill its `KeyList`, those that look for a clash, and those that look for
    /// the keys of rules.
    declarations: Vec<Tokens>,
    verifications: Tokens,
    requirements: Tokens,
    contents: Contents,
    /// How many of its keys are not written as literals, and their impls.
    chained: usize,
    links: Tokens,
    /// The sum of the cells that its groups need.
    cells: Tokens,
}

impl<'a> Scope<'a> {
    pub fn new(
        public: Tokens,
        names: [String; 6],
        chain: &Chain,
        continued: bool,
        out: Writer<'a>,
    ) -> Self {
        let [parts, head, keys, own_gate, keys_gate, whole_gate] = names;
        let (own_gates, whole_gates, claims, pending, list) = Default::default();
        let (declarations, verifications, requirements, contents, chained, links, cells) =
            Default::default();
        Self {
            out,
            public,
            parts,
            head,
            keys,
            own_gate,
            keys_gate,
            whole_gate,
            own_gates,
            whole_gates,
            may_be_group: chain.may_be_group(),
            continued,
            takes_words: chain.is_argkeys() && chain.start() != Some("suboptions"),
            claims,
            pending,
            list,
            declarations,
            verifications,
            requirements,
            contents,
            chained,
            links,
            cells,
        }
    }

    fn add_keys(&mut self, statement: Tokens, call: Span) {
        self.declarations.push(statement);
        let out = self.out.at(call);
        let number = out.number(self.declarations.len());
        self.verifications.extend(out.write("#.verify(#);", &[&out.ident(&self.keys), &number]));
    }

    /// Takes in a key that is written as a literal.
    pub fn declare(&mut self, key: &Plain, form: Tokens, call: Span) {
        self.add_keys(self.out.write("argkey_keys.declare(#);", &[&key.id(self.out)]), call);
        self.contents.plain.push((key.clone(), form));
    }

    /// Takes in any other key.
    pub fn chain(&mut self, key: &[TokenTree], form: &[TokenTree], call: Span) {
        self.chained += 1;
        let (out, number) = (self.out, self.out.number(self.chained));
        self.add_keys(
            out.write("argkey_keys.chain(#, <# as @MaybeKey>::ID);", &[&number, key]),
            call,
        );
        let parts = out.ident(&self.parts);
        self.links.extend(out.write(
            "impl @Keyed<#> for # { type Bucket = <# as @Enter<@Ready<#>, @Chained<#, { #.next(#) }>>>::Bucket; }",
            &[&number, &parts, key, form, &parts, &out.ident(&self.keys), &number],
        ));
    }

    /// Takes in the keys of a chain that has a table of its own. If its `contents` are known they go in
    /// this table, so that a look-up need not ask each group.
    pub fn include(&mut self, chain: &[TokenTree], contents: Option<&Contents>, call: Span) {
        let list = self.out.write("<# as @Chain>::List", &[chain]);
        self.cells.extend(self.out.write("+ @cells_for::<#>()", &[&list]));
        self.add_keys(self.out.write("argkey_keys.include::<#>();", &[&list]), call);
        match contents {
            Some(Contents { plain, groups }) => {
                self.contents.plain.extend_from_slice(plain);
                self.contents.groups.extend_from_slice(groups);
            }
            None => self.contents.groups.push(self.out.write("<# as @Mapped>::Map", &[chain])),
        }
        let pending = self.out.write("<# as @Chain>::Pending", &[chain]);
        self.claims.push(pending.clone());
        self.pending.push(pending);
    }

    /// What its table is made of, if another can take that in.
    pub fn into_contents(self) -> Option<Contents> {
        (self.may_be_group && self.chained == 0).then_some(self.contents)
    }

    /// Takes in keys that a call names; with `own`, a call of this command.
    pub fn require(&mut self, keys: &[TokenTree], own: bool, call: Span) {
        let out = self.out.at(call);
        let open = match self.continued {
            true => out.ident("true"),
            false => out.write("@is_open::<#>()", &[&out.ident(&self.head)]),
        };
        let listed = through(&out.ident(&self.own_gate), keys, out);
        self.requirements.extend(out.write(
            "#.require(<# as @Listed>::IDS, #);",
            &[&out.ident(&self.keys), &listed, &open],
        ));
        if own {
            let keys = through(&self.out.ident(&self.whole_gate), keys, self.out);
            self.pending.push(self.out.write("<# as @Listed>::Tree", &[&keys]));
        }
    }

    /// One row of the table of keys.
    fn row(&self, row: u8) -> Tokens {
        let out = self.out;
        let end = match self.chained {
            0 => out.write("()", &[]),
            _ => out.ident(&format!("{}R{row}", self.parts)),
        };
        let keys: Vec<_> =
            self.contents.plain.iter().filter(|(key, _)| key.place() >> 4 == row).collect();
        let bucket = |column: Option<u8>| {
            let own = keys
                .iter()
                .filter(|(key, _)| column.is_none_or(|column| key.place() & 15 == column));
            own.fold(end.clone(), |rest, (key, form)| {
                let column = out.write(&format!("@D{}", key.place() & 15), &[]);
                out.write("@Entry<(#, #), #, #>", &[&column, &key.print(out), form, &rest])
            })
        };
        match keys.len() {
            ..=UNDIVIDED => out.write("@Undivided<#>", &[&bucket(None)]),
            _ => out.write(
                "@Buckets<#>",
                &[&out.list(&(0..16).map(Some).map(bucket).collect::<Vec<_>>())],
            ),
        }
    }

    /// The gate of each round, and the list of keys.
    pub fn checks(&self) -> Tokens {
        let (out, keys) = (self.out, self.out.ident(&self.keys));
        let [own, keyed, whole] =
            [&self.own_gate, &self.keys_gate, &self.whole_gate].map(|name| out.ident(name));
        let mut items = out.write(
            "type # = @Gate<{ @all::<(#)>() }>;
            type # = @Gate<{ # # @all::<#>() }>;
            type # = @Gate<{ @all::<(#, #)>() }>;",
            &[
                &own,
                &out.list(&self.own_gates.iter().map(|gate| out.ident(gate)).collect::<Vec<_>>()),
                &keyed,
                &self.verifications,
                &self.requirements,
                &own,
                &whole,
                &keyed,
                &out.list(&self.whole_gates),
            ],
        );
        let cells = out.number(1 + self.contents.plain.len() + self.chained);
        items.extend(out.write(
            "const #: &@KeyList<{ # # }> = &{ let mut argkey_keys = @KeyList::new(#); # argkey_keys };",
            &[&keys, &cells, &self.cells, &out.number(self.chained), &self.declarations.concat()],
        ));
        items
    }

    /// The impls of the command's type.
    pub fn declaration(&self, list: &[TokenTree], last: &[TokenTree]) -> Tokens {
        let (out, public) = (self.out, &self.public);
        let [parts, keys, head, whole] =
            [&self.parts, &self.keys, &self.head, &self.whole_gate].map(|name| out.ident(name));
        let (mut items, mut rows) = (self.links.clone(), Tokens::new());
        for row in 0..16 {
            if self.chained > 0 {
                let (end, number) =
                    (out.ident(&format!("{}R{row}", self.parts)), out.number(row.into()));
                items.extend(out.write(
                    "type # = @Chained<#, { #.first(#) }>;",
                    &[&end, &parts, &keys, &number],
                ));
            }
            rows.extend(
                out.write("type # = #;", &[&out.ident(&format!("R{row}")), &self.row(row)]),
            );
        }
        items.extend(out.write(
            "enum # {}
            impl<Parts: @Declaration> @Declared for # where #: @Is<This = Parts> { type Parts = Parts; }",
            &[&parts, public, &parts],
        ));
        let tables = [&[out.write("@Defined<#>", &[public])], &self.contents.groups[..]].concat();
        let (pending, tables) =
            (out.tree("(#, #)", &self.pending), out.tree("@Both<#, #>", &tables));
        items.extend(out.write(
            "impl @Declaration for # { type Head = #; type List = #; type Last = #; type Pending = #; type Claims = #; type Tables = #; # }",
            &[&parts, &through(&whole, &head, out), list, last, &pending, &out.tree("(#, #)", &self.claims), &tables, &rows],
        ));
        items
    }
}
