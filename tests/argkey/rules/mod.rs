//! Rules with overrides, conditions and every source of values.

mod conditions;
mod configuration;
mod counts;
mod default_arguments;
mod examples;
mod formatted;
mod handlers;
mod overrides;
mod property;
mod setters;
mod subcommands;
mod variables;

/// Defines `fn $says(line, message)`, for a line that the parser refuses.
macro_rules! messages {
    ($says:ident, $parser:expr) => {
        #[track_caller]
        fn $says(line: &str, message: &str) {
            let line = $crate::grammar::check::Line::new(line);
            let words = line.texts();
            let error = $parser.parse_with_env(&words, |name| line.variable(name)).unwrap_err();
            assert_eq!(error.to_string(), message);
        }
    };
}
use messages;
