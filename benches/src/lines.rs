//! The command lines that are parsed, and what must come of them.

/// A command line, and what a measured program prints for it.
pub struct Line {
    pub words: String,
    pub values: String,
}

/// Lines that every contender must refuse, so that none gains by skipping a check.
pub const BAD: [&str; 5] = [
    "a.txt",
    "a.txt --number",
    "--number many",
    "--number 1 --ratio half",
    "--number 1 a.txt --unknown",
];

/// The typical line, with this many more paths after its own three.
pub fn typical(more_paths: usize) -> Line {
    let more: String = (0..more_paths).map(|n| format!(" src/file{n:06}.rs")).collect();
    let paths = format!("a.txt b.txt c.txt{more}");
    Line {
        words: format!(
            "-v -f --number 42 --width=80 -o out.txt -t 8 --ratio 0.5 --name demo {paths}"
        ),
        values: format!(
            "Values {{ verbose: true, quiet: false, force: true, recursive: false, number: 42, \
             width: 80, output: Some(\"out.txt\"), threads: 8, ratio: Some(0.5), \
             name: Some(\"demo\") }} {paths}"
        ),
    }
}

/// What the typical line leaves out: defaults, the other flags, paths among options, and `--`.
pub fn sparse() -> Line {
    Line {
        words: "a.txt --quiet -n 7 b.txt -r -- -v".into(),
        values: "Values { verbose: false, quiet: true, force: false, recursive: true, number: 7, \
                 width: 10, output: None, threads: 1, ratio: None, name: None } a.txt b.txt -v"
            .into(),
    }
}
