//! Different roads to a result arrive at the same one.

use super::generate::check;
use super::laws::Case;

#[test]
fn every_source_gives_the_same() {
    check(Case::every_source_gives_the_same);
}

#[test]
fn the_default_dialect_is_no_dialect() {
    check(Case::the_default_dialect_is_no_dialect);
}

#[test]
fn leniency_changes_only_what_is_refused() {
    check(Case::leniency_changes_only_what_is_refused);
}
