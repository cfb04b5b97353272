use argkey::Short;

argkey::declare! {
    #[continued]
    const BASE = argkey::parser("demo").flag::<'q', ()>("Say less").conflicts_with::<Short<'x'>>();
}

fn main() {
    let _ = BASE.flag::<'v', ()>("Say more").parse_or_exit();
    //~ a rule names the key
    //~ Short<'x'>`
}
