//! Variables that an interpreter acts on. A word in one of those would not be data: zsh runs
//! commands from `$path`, and bash evaluates what is put in `$RANDOM`.

/// Those of zsh, fish, csh, rc, Tcl and the shells' own functions that have a small letter, and
/// awk's keywords.
const RESERVED: &str = "
    aliases argv builtins cdpath commands dirstack fignore fpath funcstack functions galiases
    histchars history historywords jobdirs jobstates jobtexts keymaps mailpath manpath module_path
    modules nameddirs options parameters path pipestatus prompt psvar reswords saliases signals
    status userdirs usergroups watch widgets
    hostname pwd umask version
    autologout cwd echo echo_style gid group home noclobber noglob nonomatch owd savehist shell
    shlvl tcsh term time uid user verbose backslash_quote argkey_line_break
    apid apids bqstatus ifs noexport pid argkey_last_byte
    argc argv0 auto_path env errorCode errorInfo
    atan2 break close continue cos delete do else exit exp fflush for func function getline gsub if
    in index int length log match next nextfile print printf rand return sin split sprintf sqrt
    srand sub substr system tolower toupper while";

/// Whether some language gives this variable, which starts with `prefix`, a meaning of its own.
pub fn is_reserved(variable: &str, prefix: &str) -> bool {
    // Names in capitals are the environment's, unless a prefix has made room for them.
    let in_capitals = variable.len() > 1 && !variable.contains(|it: char| it.is_ascii_lowercase());
    let is_theirs = || {
        ["BASH_", "ZSH_", "LC_", "LD_", "fish_", "zsh_", "tcl_"]
            .iter()
            .any(|own| variable.starts_with(own))
            || RESERVED.split_ascii_whitespace().any(|name| name == variable)
    };
    prefix != "arg_" && (variable == "_" || (in_capitals && !prefix.ends_with('_')) || is_theirs())
}
