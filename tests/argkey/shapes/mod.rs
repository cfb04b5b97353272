//! Lists, rules, variables, subcommands, groups and sub-options.

mod declare;
mod effects;
mod examples;
mod groups;
mod has;
mod lists;
mod occurrences;
mod ownership;
mod rules;
mod same_types;
mod scale;
mod sizes;
mod subcommands;
mod suboptions;
mod surroundings;
mod trailing;
mod variables;
