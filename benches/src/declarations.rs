//! The programs whose build time is measured, in argkey and in clap derive.

use crate::generate::{long_name, short_key};

/// The start of every help text. The first is the one that is edited.
pub const EDITED: &str = "What it does";

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Inline,
    Declared,
    Groups,
    /// Each has a function of its own that reads it.
    Subcommands,
}

/// How many parts a command line has, and how many parameters each of those.
pub struct Case(Layout, usize, usize);

pub const CASES: [Case; 7] = [
    Case(Layout::Inline, 1, 30),
    Case(Layout::Inline, 1, 100),
    Case(Layout::Declared, 1, 60),
    Case(Layout::Declared, 1, 250),
    Case(Layout::Groups, 5, 20),
    Case(Layout::Subcommands, 40, 12),
    Case(Layout::Subcommands, 200, 12),
];

/// The kinds of parameter, which a program takes in turn: argkey's method, type and modifiers, then
/// clap's attributes and type. `NAME` is the parameter's own name, and `BEFORE` that of the last one.
const KINDS: [[&str; 5]; 8] = [
    ["flag", "", "", "", "bool"],
    ["named", ", u32", ".default(10)", ", default_value_t = 10", "u32"],
    ["named", ", str", r#".value_name("TEXT")"#, r#", value_name = "TEXT""#, "Option<String>"],
    ["flag", "", r#".alias::<name!("old-NAME")>()"#, r#", visible_alias = "old-NAME""#, "bool"],
    ["named", ", Path", ".many()", "", "Vec<PathBuf>"],
    [
        "flag",
        "",
        r#".conflicts_with::<name!("BEFORE")>()"#,
        r#", conflicts_with = "BEFORE""#,
        "bool",
    ],
    [
        "named",
        ", u16",
        ".range(1..).default(8)",
        ", value_parser = clap::value_parser!(u16).range(1..), default_value_t = 8",
        "u16",
    ],
    ["counter", "", "", ", action = clap::ArgAction::Count", "u8"],
];

struct Parameter {
    name: String,
    /// Every third has none, and is read by its name; so are all once the letters run out.
    short: Option<char>,
    kind: [String; 5],
}

fn name(index: usize) -> String {
    match index / 100 {
        0 => long_name(index),
        hundreds => format!("{}{hundreds}", long_name(index % 100)),
    }
}

impl Case {
    pub fn title(&self) -> String {
        let Self(layout, parts, size) = self;
        match layout {
            Layout::Inline => format!("inline, {size}"),
            Layout::Declared => format!("`declare!`, {size}"),
            Layout::Groups => format!("`declare!`, {parts} groups of {size}"),
            Layout::Subcommands => format!("`declare!`, {parts} subcommands of {size}"),
        }
    }

    /// A line that the program accepts.
    pub fn line(&self) -> Vec<&'static str> {
        let command = Some("part0").filter(|_| self.0 == Layout::Subcommands);
        command.into_iter().chain(["-a", "-b", "3"]).collect()
    }

    fn parameters(&self, part: usize) -> Vec<Parameter> {
        let Self(layout, _, size) = *self;
        let parameter = |at: usize| {
            // Subcommands have the same short keys, but not the same names.
            let key = if layout == Layout::Subcommands { at } else { part * size + at };
            let index = if layout == Layout::Subcommands { (part * 7 + at) % 100 } else { key };
            let before =
                if layout == Layout::Subcommands { (index + 99) % 100 } else { index.max(1) - 1 };
            let fill =
                |text: &str| text.replace("NAME", &name(index)).replace("BEFORE", &name(before));
            let short = short_key(key).filter(|_| key % 3 != 2);
            Parameter { name: name(index), short, kind: KINDS[at % KINDS.len()].map(fill) }
        };
        (0..size).map(parameter).collect()
    }

    fn each(&self, text: impl Fn(usize) -> String) -> String {
        (0..self.1).map(text).collect()
    }

    pub fn argkey(&self) -> String {
        let each = |part, line: fn(&Parameter) -> String| {
            self.parameters(part).iter().map(line).collect::<String>()
        };
        let chain = |part| {
            each(part, |Parameter { name, short, kind: [method, value, modifiers, ..] }| {
                format!(
                    "\n.{method}::<{:?}, name!({name:?}){value}>(\"{EDITED}\")\n{modifiers}",
                    short.unwrap_or('_')
                )
            })
        };
        let reads = |part| {
            each(part, |Parameter { name, short, .. }| match short {
                Some(key) => format!("black_box(&args.get::<{key:?}>());\n"),
                None => format!("black_box(&args.get_by::<name!({name:?})>());\n"),
            })
        };
        let (start, parse) = ("argkey::parser(\"build\")", "let args = CLI.parse_or_exit();");
        let body = match self.0 {
            Layout::Inline => format!(
                "fn main() {{\nlet args = {start}{}.parse_or_exit();\n{}}}",
                chain(0),
                reads(0)
            ),
            Layout::Declared => format!(
                "argkey::declare! {{ const CLI = {start}{}; }}\nfn main() {{\n{parse}\n{}}}",
                chain(0),
                reads(0)
            ),
            Layout::Groups => format!(
                "argkey::declare! {{\n{}const CLI = {start}{};\n}}\nfn main() {{\n{parse}\n{}}}",
                self.each(|part| format!(
                    "const PART{part} = argkey::group(\"Part {part}\"){};\n",
                    chain(part)
                )),
                self.each(|part| format!("\n.group(PART{part})")),
                self.each(reads),
            ),
            Layout::Subcommands => format!(
                "argkey::declare! {{\n{}const CLI = {start}{}\n.command_required();\n}}\n{}\
                 fn main() {{\n{parse}\nargs.dispatch(){}.run();\n}}",
                self.each(|part| format!(
                    "const PART{part} = argkey::command::<name!(\"part{part}\")>(\"A part\"){};\n",
                    chain(part)
                )),
                self.each(|part| format!("\n.command(PART{part})")),
                self.each(|part| format!(
                    "fn part{part}(args: &argkey::ArgsOf<'_, PART{part}>) {{\n{}}}\n",
                    reads(part)
                )),
                self.each(|part| format!("\n.on::<name!(\"part{part}\")>(part{part})")),
            ),
        };
        format!("use std::hint::black_box;\nuse std::path::Path;\nuse argkey::name;\n{body}\n")
    }

    pub fn clap(&self) -> String {
        let each = |part, line: fn(&Parameter) -> String| {
            self.parameters(part).iter().map(line).collect::<String>()
        };
        let parts = self.each(|part| {
            let fields = each(part, |Parameter { name, short, kind: [.., attributes, value] }| {
                let short = short.map_or(String::new(), |key| format!(", short = {key:?}"));
                format!("/// {EDITED}\n#[arg(id = {name:?}, long{short}{attributes})]\n{}: {value},\n", name.replace('-', "_"))
            });
            let reads = each(part, |Parameter { name, .. }| format!("black_box(&args.{});\n", name.replace('-', "_")));
            format!("#[derive(Parser)]\nstruct Part{part} {{\n{fields}}}\nfn part{part}(args: &Part{part}) {{\n{reads}}}\n")
        });
        let main = match self.0 {
            Layout::Inline | Layout::Declared => "fn main() { part0(&Part0::parse()); }".into(),
            Layout::Groups => format!(
                "#[derive(Parser)]\nstruct Cli {{\n{}}}\nfn main() {{\nlet args = Cli::parse();\n{}}}",
                self.each(|part| format!("#[command(flatten)]\npart{part}: Part{part},\n")),
                self.each(|part| format!("part{part}(&args.part{part});\n")),
            ),
            Layout::Subcommands => format!(
                "#[derive(Parser)]\nenum Cli {{\n{}}}\nfn main() {{\nmatch Cli::parse() {{\n{}}}\n}}",
                self.each(|part| format!("/// A part\nPart{part}(Part{part}),\n")),
                self.each(|part| format!("Cli::Part{part}(args) => part{part}(&args),\n")),
            ),
        };
        format!(
            "use std::hint::black_box;\nuse std::path::PathBuf;\nuse clap::Parser;\n{parts}{main}\n"
        )
    }
}
