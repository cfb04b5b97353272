//! The command line in argkey. These are macros so that each program holds the chain itself, as a
//! user's would, and so that this crate need not depend on argkey.

/// The parser, with `--ratio` of the given type. A program may chain more onto it.
#[macro_export]
macro_rules! argkey_parser {
    ($ratio:ty) => {{
        use argkey::name;
        argkey::parser("bench")
            .about("Processes some files")
            .flag::<'v', name!("verbose")>("Say more")
            .flag::<'q', name!("quiet")>("Say less")
            .flag::<'f', name!("force")>("Overwrite files")
            .flag::<'r', name!("recursive")>("Enter directories")
            .named::<'n', name!("number"), u32>("How many to take")
            .required()
            .named::<'w', name!("width"), u32>("Columns of output")
            .default(10)
            .named::<'o', name!("output"), str>("Where to write")
            .named::<'t', name!("threads"), usize>("How many workers")
            .default(1)
            .named::<'_', name!("ratio"), $ratio>("Share to keep")
            .named::<'_', name!("name"), str>("Name of the job")
            .positional::<'p', name!("paths"), str>("Files to process")
            .many()
    }};
}

/// The [`Values`](crate::Values) of that parser's result.
#[macro_export]
macro_rules! argkey_values {
    ($args:ident) => {
        $crate::Values {
            verbose: $args.get::<'v'>(),
            quiet: $args.get::<'q'>(),
            force: $args.get::<'f'>(),
            recursive: $args.get::<'r'>(),
            number: $args.get::<'n'>(),
            width: $args.get::<'w'>(),
            output: $args.get::<'o'>(),
            threads: $args.get::<'t'>(),
            ratio: $args.get_by::<argkey::name!("ratio")>(),
            name: $args.get_by::<argkey::name!("name")>(),
        }
    };
}
