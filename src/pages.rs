//! Has the Rust code in the README and the look-up pages run as doctests.

macro_rules! pages {
    ($($name:ident $path:literal)*) => {$(
        #[doc = include_str!(concat!("../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme "README.md"
    architecture "docs/architecture.md"
    benchmarks "docs/benchmarks.md"
    compile_errors "docs/compile-errors.md"
    dialects "docs/dialects.md"
    firmware "docs/firmware.md"
    grammar "docs/grammar.md"
    output "docs/output.md"
    porting "docs/porting.md"
    rules "docs/rules.md"
    scripts "docs/scripts.md"
    sources "docs/sources.md"
}
