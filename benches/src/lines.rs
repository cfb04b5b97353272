//! The command lines that are parsed, and what must come of them.

/// Which declaration a line is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Tool {
    /// Flags, numbers, texts and paths. Every contender has it.
    Files,
    Ls,
    Commands,
}

impl Tool {
    /// What the names of its programs start with.
    pub fn prefix(self) -> &'static str {
        match self {
            Self::Files => "",
            Self::Ls => "ls-",
            Self::Commands => "commands-",
        }
    }

    /// Lines that every contender must refuse, so that none gains by skipping a check.
    pub fn bad_lines(self) -> &'static [&'static str] {
        match self {
            Self::Files => &[
                "a.txt",
                "a.txt --number",
                "--number many",
                "--number 1 --ratio half",
                "--number 1 a.txt --unknown",
            ],
            Self::Ls => &["--sort=colour", "-w", "--unknown"],
            Self::Commands => &["-v", "commit --amend --fixup", "log --amend", "push"],
        }
    }
}

/// A command line, and what a measured program prints for it.
pub struct Line {
    pub name: String,
    pub tool: Tool,
    pub words: String,
    pub values: String,
}

impl Line {
    fn new(name: &str, tool: Tool, words: &str, values: &str, paths: &str) -> Self {
        let paths: String = paths.split(' ').map(|path| format!(" {path:?}")).collect();
        Self { name: name.into(), tool, words: words.into(), values: format!("{values}{paths}") }
    }
}

/// The lines on which contenders are compared.
pub fn compared() -> [Line; 4] {
    let ls = Line::new(
        "ls",
        Tool::Ls,
        "-lah --color=auto --sort=time -r src docs",
        "([true, true, true, true], (Some(Auto), Some(Time)))",
        "src docs",
    );
    let subcommand = Line::new(
        "subcommand",
        Tool::Commands,
        "commit -v -m fix --amend a.txt b.txt c.txt",
        "(true, Some(\"fix\"), true, false)",
        "a.txt b.txt c.txt",
    );
    [typical(0), mixed(), ls, subcommand]
}

/// The typical line, with this many more paths after its own three.
pub fn typical(more_paths: usize) -> Line {
    let more: String = (0..more_paths).map(|n| format!(" src/file{n:06}.rs")).collect();
    let paths = format!("a.txt b.txt c.txt{more}");
    Line::new(
        &if more_paths == 0 { "typical".into() } else { format!("{more_paths}-paths") },
        Tool::Files,
        &format!("-v -f --number 42 --width=80 -o out.txt -t 8 --ratio 0.5 --name demo {paths}"),
        "Values { verbose: true, quiet: false, force: true, recursive: false, number: 42, \
         width: 80, output: Some(\"out.txt\"), threads: 8, ratio: Some(0.5), name: Some(\"demo\") }",
        &paths,
    )
}

/// What the typical line leaves out: defaults, the other flags, paths among options, and `--`.
fn mixed() -> Line {
    Line::new(
        "mixed",
        Tool::Files,
        "a.txt b.txt --quiet -n 7 --output out.txt -r c.txt -- -v d.txt",
        "Values { verbose: false, quiet: true, force: false, recursive: true, number: 7, \
         width: 10, output: Some(\"out.txt\"), threads: 1, ratio: None, name: None }",
        "a.txt b.txt c.txt -v d.txt",
    )
}
