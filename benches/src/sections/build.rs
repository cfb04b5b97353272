//! Build time, of a user's crate and of argkey itself.

use std::fs;
use std::process::Command;

use anyhow::Result;

use crate::cargo;
use crate::contender::{ARGKEY, CLAP, Contender};
use crate::generate::{self, Crate, argkey_keys, argkey_read, long_name, short_key};
use crate::process::{attempt, cpu_seconds, run, scratch};
use crate::table::{self, Targets};

/// Numbers of parameters, each with the most that argkey's time may be over clap's.
const SIZES: [(usize, f64); 3] = [(10, 1.0), (30, 1.0), (100, 2.0)];
const RUNS: usize = 3;

const CLAP_DERIVE: &str = r#"clap = { version = "4", features = ["derive"] }"#;
const THISERROR: &str = r#"thiserror = { version = "2", default-features = false }"#;

/// A kind of parameter in both libraries. A generated crate takes the kinds in turn.
struct Kind {
    /// `KEYS` stands for the two keys.
    argkey: &'static str,
    clap_attributes: &'static str,
    clap_type: &'static str,
}

const KINDS: [Kind; 5] = [
    Kind { argkey: r#".flag::<KEYS>("Some help")"#, clap_attributes: "", clap_type: "bool" },
    Kind {
        argkey: r#".named::<KEYS, u32>("Some help").default(10)"#,
        clap_attributes: ", default_value_t = 10",
        clap_type: "u32",
    },
    Kind {
        argkey: r#".named::<KEYS, str>("Some help")"#,
        clap_attributes: "",
        clap_type: "Option<String>",
    },
    Kind {
        argkey: r#".named::<KEYS, f64>("Some help")"#,
        clap_attributes: "",
        clap_type: "Option<f64>",
    },
    Kind {
        argkey: r#".named::<KEYS, str>("Some help").many()"#,
        clap_attributes: "",
        clap_type: "Vec<String>",
    },
];

/// A line that every generated program accepts.
const LINE: [&str; 5] = ["-a", "--log-level", "3", "-e", "text"];

pub fn print(contenders: &[Contender]) -> Result<()> {
    let mut argkey = None;
    let mut clap = None;
    if contenders.contains(&ARGKEY) {
        argkey = Some(user_crates(ARGKEY, generate::ARGKEY, argkey_source)?);
    }
    if contenders.contains(&CLAP) {
        clap = Some(user_crates(CLAP, CLAP_DERIVE, clap_source)?);
    }
    if argkey.is_none() && clap.is_none() {
        return Ok(());
    }

    println!(
        "\n## Build time\n\n\
         CPU seconds for a debug build of a user's crate alone, linking included, with parameters \
         of five kinds, all read. Incremental compilation is off; the best of {RUNS} runs."
    );
    let mut rows = Vec::new();
    for (name, builds) in [("argkey", &argkey), ("clap derive", &clap)] {
        if let Some(builds) = builds {
            let times = builds.iter().map(|build| format!("{:.2}", build.seconds));
            rows.push([name.into()].into_iter().chain(times).collect());
        }
    }
    table::print(1, &["Contender", "10 parameters", "30", "100"], &rows);

    let Some(argkey) = argkey else { return Ok(()) };
    let mut targets = Targets::default();
    for ((ours, theirs), (parameters, limit)) in argkey.iter().zip(clap.iter().flatten()).zip(SIZES)
    {
        let what = format!("argkey / clap derive, {parameters} parameters");
        targets.at_most(&what, ours.seconds / theirs.seconds, limit);
    }
    let fits = argkey.iter().all(|build| build.fits_small_stack);
    let what = "argkey's debug programs run on a 1 MB stack";
    targets.add(what, if fits { "yes" } else { "no" }, "yes", fits);

    let ours = clean_build("argkey", generate::ARGKEY)?;
    let floor = clean_build("thiserror", THISERROR)?;
    let rows = [("argkey", ours), ("thiserror alone", floor)]
        .map(|(name, seconds)| vec![name.into(), format!("{seconds:.2}")]);
    table::print(1, &["Clean debug build, with dependencies", "CPU seconds"], &rows);
    let what = format!("Clean build, seconds over thiserror ({:.2} times it)", ours / floor);
    targets.at_most(&what, ours - floor, 1.0);
    targets.print();
    Ok(())
}

struct UserBuild {
    seconds: f64,
    fits_small_stack: bool,
}

/// Builds `target/generated/build-CONTENDER-PARAMETERS` at each size.
fn user_crates(
    contender: Contender,
    dependency: &str,
    source: fn(usize) -> String,
) -> Result<Vec<UserBuild>> {
    let measure = |(parameters, _)| {
        let name = format!("build-{}-{parameters}", contender.name);
        let generated = Crate::write(&name, dependency, &source(parameters))?;
        run(&mut generated.build())?;

        // Cargo's own time grows with the number of dependencies, which would count against clap.
        let idle = best(|| cpu_seconds(&mut generated.build()))?;
        let busy = best(|| {
            generated.touch()?;
            cpu_seconds(&mut generated.build())
        })?;

        let program = generated.program("debug");
        run(Command::new(&program).args(LINE))?;
        let limited = ["-c", r#"ulimit -s 1024 && exec "$@""#, "sh"];
        let output = attempt(Command::new("sh").args(limited).arg(program).args(LINE))?;
        Ok(UserBuild { seconds: busy - idle, fits_small_stack: output.status.success() })
    };
    SIZES.into_iter().map(measure).collect()
}

/// Builds an empty program with one dependency, from nothing.
fn clean_build(name: &str, dependency: &str) -> Result<f64> {
    let generated = Crate::write(&format!("clean-{name}"), dependency, "fn main() {}\n")?;
    best(|| {
        let target = scratch("generated/clean-target")?;
        fs::remove_dir_all(&target)?;
        cpu_seconds(&mut cargo::build(&generated.directory, &target))
    })
}

fn best(seconds: impl Fn() -> Result<f64>) -> Result<f64> {
    (0..RUNS).try_fold(f64::INFINITY, |best, _| Ok(best.min(seconds()?)))
}

fn argkey_source(parameters: usize) -> String {
    let (mut chain, mut reads) = (String::new(), String::new());
    for (index, kind) in KINDS.iter().cycle().take(parameters).enumerate() {
        chain += &format!("        {}\n", kind.argkey.replace("KEYS", &argkey_keys(index)));
        reads += &argkey_read(index);
    }
    format!(
        "use std::hint::black_box;

use argkey::name;

fn main() {{
    let args = argkey::parser(\"build\")
{chain}        .parse_or_exit();
{reads}}}
"
    )
}

fn clap_source(parameters: usize) -> String {
    let (mut fields, mut reads) = (String::new(), String::new());
    for (index, kind) in KINDS.iter().cycle().take(parameters).enumerate() {
        let field = long_name(index).replace('-', "_");
        let short = short_key(index).map_or(String::new(), |key| format!(", short = {key:?}"));
        fields += &format!(
            "    /// Some help\n    #[arg(long{short}{})]\n    {field}: {},\n",
            kind.clap_attributes, kind.clap_type
        );
        reads += &format!("    black_box(&args.{field});\n");
    }
    format!(
        "use std::hint::black_box;

use clap::Parser;

#[derive(Parser)]
struct Args {{
{fields}}}

fn main() {{
    let args = Args::parse();
{reads}}}
"
    )
}
