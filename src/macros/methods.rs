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
        | "footer"
        | "help_text"
        | "version"
        | "no_help"
        | "sorted_help"
        | "name_from_process"
        | "argument_files"
        | "argument_file_format"
        | "default_arguments" => (Effect::Describes, 0),
        "prompt_missing" => (Effect::Switches, 0),
        "dialect" => (Effect::Switches, 1),
        "flag" | "counter" | "named" | "optionally_named" | "positional" | "setting" => {
            (Effect::AddsParameter, 1)
        }
        "command" | "group" | "suboptions" => (Effect::AddsPart, 1),
        "command_required" | "exactly_one_of" | "at_least_one_of" | "at_most_one_of"
        | "completions" | "manual" => (Effect::AddsOther, 0),
        "required" | "many" | "greedy" | "allow_empty" | "trailing" | "alias" | "negatable"
        | "once" | "global" | "attached" | "separate" | "hidden" | "shows_help"
        | "shows_version" | "default_command" => (Effect::Modifies, 0),
        "default" | "default_text" | "implicit" | "env" | "range" | "choices" | "check"
        | "delimiter" | "value_name" | "heading" | "deprecated" | "complete_with" => {
            (Effect::Modifies, 1)
        }
        "conflicts_with" | "requires" | "clears" | "toggles" => (Effect::Relates, 0),
        "sets" => (Effect::Relates, 1),
        _ => (Effect::Unknown, 0),
    }
}
