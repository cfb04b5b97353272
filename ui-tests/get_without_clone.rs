struct Key;

impl std::str::FromStr for Key {
    type Err = &'static str;

    fn from_str(_: &str) -> Result<Self, Self::Err> {
        Ok(Self)
    }
}

fn main() {
    let args = argkey::parser("demo")
        .named::<'k', (), argkey::Parsed<Key>>("Key")
        .parse_or_exit();
    let _ = args.get::<'k'>();
    //~ use `get_ref` or `take`
}
