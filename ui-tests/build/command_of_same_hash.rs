use argkey::{command, name};

// The two names have the same hash.
fn main() {
    let args = argkey::parser("demo").command(command::<name!("eaxswr")>("Go")).parse_or_exit();
    let _ = args.command::<name!("sefukl")>();
    //~ nothing is declared with this name
}
