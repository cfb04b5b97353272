//! Lists, rules, variables, subcommands, groups and sub-options.
