//! Integers that cannot be zero.

use std::num::NonZero;

#[test]
fn a_wide_type_gives_its_top_only_to_a_number_above_it() {
    let cli = argkey::parser("t").named::<'j', (), NonZero<u32>>("");
    let reason = |word| cli.parse(&[word]).unwrap_err().reason().unwrap().to_string();
    assert_eq!(["-j0", "-j-2", "-j0x0"].map(reason), ["must be at least 1"; 3]);
    assert_eq!(reason("-j4294967296"), "must be from 1 to 4294967295");
}
