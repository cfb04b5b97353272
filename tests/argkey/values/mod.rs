//! Value types with a grammar of their own.

mod duration;
mod non_zero;
mod own;
mod size;

/// The text of the one default in a page of help.
fn default_in(help: &str) -> String {
    let after = help.split_once("default:").unwrap().1.trim_start();
    after.split([']', ')', ',', ';']).next().unwrap().to_owned()
}
