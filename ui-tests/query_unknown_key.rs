use argkey::Short;

fn main() {
    let _ = argkey::parser("demo").flag::<'a', ()>("All").parse_configured_or_exit(|query| {
        let _ = query.word_of::<Short<'c'>>();
        //~ no parameter has the key
        None
    });
}
