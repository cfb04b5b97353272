//! Lists, rules, variables, subcommands, groups and sub-options.

mod declare;
mod effects;
mod examples;
mod groups;
mod has;
mod lists;
mod named_types;
mod occurrences;
mod ownership;
mod rules;
mod scale;
mod subcommands;
mod suboptions;
mod trailing;
mod variables;
