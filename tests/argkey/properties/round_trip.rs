//! Values that are written out as words are parsed back unchanged.

use super::generate::seeds;
use super::valid::Valid;

#[test]
fn values_come_back() {
    for valid in seeds().map(Valid::new) {
        let case = valid.case();
        let read = case.outcome().unwrap_or_else(|refusal| panic!("{}: {case}", refusal.message));
        for value in &valid.values {
            assert_eq!(read.values.iter().find(|read| read.0 == value.0), Some(value), "{case}");
        }
    }
}

#[test]
fn values_come_back_from_every_source() {
    for valid in seeds().step_by(8).map(Valid::new) {
        valid.case().every_source_gives_the_same();
    }
}
