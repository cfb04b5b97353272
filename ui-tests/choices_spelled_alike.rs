argkey::choices! { enum Speed { Fast = "fast", Quick = "fast" } }
//~ two choices have the same spelling

fn main() {

}
