//! Lists, rules, variables, subcommands, groups and sub-options.

mod effects;
mod lists;
mod occurrences;
mod rules;
mod subcommands;
mod suboptions;
mod trailing;
mod variables;
