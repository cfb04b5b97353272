//! What each of the builder's methods does to a chain.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// It describes the command, and leaves the chain's type as it is.
    Describes,
    /// It changes the type of the chain's head.
    Switches,
    /// It adds a parameter, whose keys are its first two generic arguments.
    AddsParameter,
    /// It adds the chain that it is given.
    AddsPart,
    /// It adds a rule about the keys in its generic argument, if it has one, or a ready-made option.
    AddsOther,
    /// It changes the last element.
    Modifies,
    /// It changes the last element, and needs the other parameters: any in its generic argument.
    Relates,
    /// There is no such method. Calling it gives the error.
    Unknown,
}

/// The method's effect, and how many arguments it takes.
pub fn method(name: &str) -> (Effect, usize) {
    match name {
        "about"
        | "argument_file_format"
        | "argument_files"
        | "default_arguments"
        | "footer"
        | "help_text"
        | "multicall"
        | "name_from_process"
        | "no_help"
        | "sorted_help"
        | "styles"
        | "version" => (Effect::Describes, 0),
        "prompt_missing" => (Effect::Switches, 0),
        "dialect" => (Effect::Switches, 1),
        "counter" | "flag" | "named" | "optionally_named" | "positional" | "setting" => {
            (Effect::AddsParameter, 1)
        }
        "command" | "group" | "suboptions" => (Effect::AddsPart, 1),
        "at_least_one_of" | "at_most_one_of" | "command_required" | "completions"
        | "exactly_one_of" | "help_when_empty" | "manual" => (Effect::AddsOther, 0),
        "usage" => (Effect::AddsOther, 1),
        "alias" | "allow_empty" | "attached" | "chooses_color" | "default_command"
        | "ends_lists" | "excludes_arguments" | "external" | "folder" | "global" | "greedy"
        | "hidden" | "hidden_alias" | "last" | "lifts_requirements" | "many" | "negatable"
        | "next_word" | "once" | "require_equals" | "required" | "separate" | "shows_help"
        | "shows_version" | "trailing" | "verbatim" => (Effect::Modifies, 0),
        "check" | "check_with" | "choices" | "complete_with" | "configured" | "count"
        | "default" | "default_text" | "delimiter" | "deprecated" | "details" | "env"
        | "heading" | "hide" | "hyphen_values" | "implicit" | "range" | "terminator"
        | "value_name" | "value_names" => (Effect::Modifies, 1),
        "clears" | "conflicts_with" | "overrides_with" | "required_if" | "requires" | "toggles" => {
            (Effect::Relates, 0)
        }
        "default_if" | "is" | "sets" => (Effect::Relates, 1),
        _ => (Effect::Unknown, 0),
    }
}

/// Whether the method needs the type of the parameter that it names, and not only its key.
pub fn needs_types(name: &str) -> bool {
    name == "toggles" || method(name) == (Effect::Relates, 1)
}
