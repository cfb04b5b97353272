//! Deepsea's cmdline: long keys after one dash, the first occurrence, and dispatch on a value.

use argkey::{Dialect, Error, name};

use super::check;

argkey::choices! {
    enum Algorithm { Sum = "sum", Max = "max" }
}

fn bench<'w>(words: &'w [&'w str]) -> Result<String, Error<'w>> {
    let args = argkey::parser("bench")
        .dialect(Dialect::SINGLE_DASH.first_wins(true))
        .named::<'x', (), i64>("One number")
        .default(0)
        .named::<'y', (), i64>("Another")
        .default(0)
        .named::<'_', name!("mykey"), str>("Label")
        .default("result")
        .named::<'_', name!("algo"), Algorithm>("What to compute")
        .default(Algorithm::Sum)
        .parse(words)?;
    let (x, y) = (args.get::<'x'>(), args.get::<'y'>());
    let result = match args.get_by::<name!("algo")>() {
        Algorithm::Sum => x + y,
        Algorithm::Max => x.max(y),
    };
    Ok(format!("{} {result}", args.get_by::<name!("mykey")>()))
}

#[test]
fn lines() {
    check(bench, "-x 45 -y 9999", "result 10044");
    check(bench, "-mykey bar", "bar 0");
    check(bench, "-x 45 -algo max -y 7 -x 1 -algo sum", "result 45");
    check(bench, "-algo min", "error: invalid value 'min' for '-algo': expected one of sum, max");
}
