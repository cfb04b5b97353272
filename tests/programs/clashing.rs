//! Must not compile: the name of the option that `completions` adds is taken.

fn main() {
    let _ =
        argkey::parser("clashing").flag::<'c', argkey::name!("completions")>("Mine").completions();
}
