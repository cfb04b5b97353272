//! Flash and static RAM on a Cortex-M3, for each image in `firmware/src/bin`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::cargo;
use crate::contender::Contender;
use crate::process::{in_crate, run, scratch};
use crate::table::{self, whole};

const TARGET: &str = "thumbv7m-none-eabi";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

/// One image, in bytes over the empty one.
pub struct Image {
    pub name: String,
    contents: String,
    pub flash: f64,
    pub ram: f64,
}

pub fn print(contenders: &[Contender]) -> Result<()> {
    let images = measure(contenders)?;
    if images.is_empty() {
        return Ok(());
    }
    let rustc = if has_target()? { "rustc" } else { DEBIAN_RUSTC };
    println!(
        "\n## Flash\n\n\
         Bytes over an empty `cortex-m-rt` image for `{TARGET}`, at `opt-level = \"s\"` with LTO, \
         built by {}. Static RAM is `.data` and `.bss`. Here `--ratio` is a `u32`.",
        cargo::rustc_version(rustc)?
    );

    let flash_of = |name: &str| Some(images.iter().find(|image| image.name == name)?.flash);
    let is_ours = |image: &Image| image.name.starts_with("argkey-");
    let cells = |image: &Image| {
        let base = flash_of("argkey-parse").filter(|_| is_ours(image));
        vec![
            image.name.clone(),
            image.contents.clone(),
            whole(image.flash),
            base.map_or(String::new(), |base| whole(image.flash - base)),
            whole(image.ram),
        ]
    };
    let header = ["Image", "Contents", "Flash", "Over argkey-parse", "Static RAM"];
    table::print(2, &header, &images.iter().map(cells).collect::<Vec<_>>());
    Ok(())
}

/// Builds every image whose name starts with a contender's.
pub fn measure(contenders: &[Contender]) -> Result<Vec<Image>> {
    let entries = fs::read_dir(in_crate("firmware/src/bin"))?;
    let mut files = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    files.sort();

    let (empty_flash, empty_ram) = size(&build(&["empty"], "")?.join("empty"))?;
    let mut images: Vec<Image> = Vec::new();
    for contender in contenders {
        let names = files.iter().filter_map(|file| file.file_stem()?.to_str());
        let is_new = |name: &str| images.iter().all(|image| image.name != name);
        let names: Vec<_> =
            names.filter(|name| name.starts_with(contender.name) && is_new(name)).collect();
        if names.is_empty() {
            continue;
        }
        let built = build(&names, contender.library)?;
        for name in names {
            let source = fs::read_to_string(in_crate(&format!("firmware/src/bin/{name}.rs")))?;
            let contents = source.lines().next().and_then(|line| line.strip_prefix("//! "));
            let contents =
                contents.with_context(|| format!("{name} must start with a `//!` line"))?;
            let (flash, ram) = size(&built.join(name))?;
            images.push(Image {
                name: name.into(),
                contents: contents.trim_end_matches('.').into(),
                flash: flash - empty_flash,
                ram: ram - empty_ram,
            });
        }
    }
    Ok(images)
}

/// Builds images with one library alone, and returns the folder that holds them.
pub fn build(names: &[&str], library: &str) -> Result<PathBuf> {
    eprintln!("building {}", names.join(", "));
    let target = scratch("firmware")?;
    let mut build = cargo::build(&in_crate("firmware"), &target);
    build
        .args(["--release", "--target", TARGET, "--no-default-features", "--features", library])
        .args(names.iter().flat_map(|name| ["--bin", name]));
    if !has_target()? {
        // Debian has no `core` for the target, but it has the source to build one from.
        build
            .arg("-Zbuild-std=core")
            .env("RUSTC", DEBIAN_RUSTC)
            .env("RUSTC_BOOTSTRAP", "1")
            .env("CARGO_TARGET_THUMBV7M_NONE_EABI_LINKER", "ld.lld");
    }
    run(&mut build)?;
    Ok(target.join(TARGET).join("release"))
}

/// The flash and the static RAM of an image.
pub fn size(image: &Path) -> Result<(f64, f64)> {
    let report = run(Command::new("size").arg(image))?;
    let figures: Vec<f64> =
        report.split_whitespace().filter_map(|word| word.parse().ok()).collect();
    let [text, data, bss, ..] = figures[..] else {
        bail!("cannot read the output of size:\n{report}")
    };
    Ok((text + data, data + bss))
}

fn has_target() -> Result<bool> {
    let directory =
        run(Command::new("rustc").args(["--print", "target-libdir", "--target", TARGET]))?;
    Ok(Path::new(directory.trim()).exists())
}
