//! Must not compile: one key is declared twice, and one is read without being declared.

fn main() {
    let _ = argkey::parser("twice").flag::<'a', ()>("All").flag::<'a', ()>("Again");
    let _ = argkey::parser("unknown").flag::<'b', ()>("Brief").parse_or_exit().get::<'x'>();
}
