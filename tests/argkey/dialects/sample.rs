//! One declaration to try in each dialect.

use argkey::{ArgsOf, Dialect, Error, name};

argkey::declare! {
    pub const fn sample(dialect: Dialect) {
        argkey::parser("demo")
            .dialect(dialect)
            .version("1.0")
            .flag::<'a', name!("all")>("Everything")
            .flag::<'v', ()>("Say more")
            .named::<'p', name!("print"), str>("Field to show")
            .named::<'n', name!("count"), i32>("How many")
            .named::<'c', name!("color"), str>("When to colour")
            .implicit("always")
            .positional::<'f', name!("file"), str>("What to read")
            .many()
    }
}

/// Each value as `key=value`, then the bare words in brackets; or the error's message.
pub fn shown(result: Result<ArgsOf<'_, sample>, Error<'_>>) -> String {
    let args = match result {
        Ok(args) => args,
        Err(error) => return format!("error: {error}"),
    };
    let options = [
        args.get::<'a'>().then(|| "a".into()),
        args.get::<'v'>().then(|| "v".into()),
        args.get::<'p'>().map(|field| format!("p={field}")),
        args.get::<'n'>().map(|count| format!("n={count}")),
        args.get::<'c'>().map(|when| format!("c={when}")),
    ];
    let files = args.get::<'f'>().map(|file| format!("[{file}]"));
    options.into_iter().flatten().chain(files).collect::<Vec<_>>().join(" ")
}

pub fn words(line: &str) -> Vec<&str> {
    line.split_whitespace().collect()
}

#[track_caller]
pub fn check(dialect: Dialect, line: &str, expected: &str) {
    assert_eq!(shown(sample(dialect).parse(&words(line))), expected, "{line}");
}
