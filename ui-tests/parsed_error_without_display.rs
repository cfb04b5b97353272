#[derive(Clone)]
struct Even;

impl std::str::FromStr for Even {
    type Err = ();

    fn from_str(_: &str) -> Result<Self, ()> {
        Err(())
    }
}

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', (), argkey::Parsed<Even>>("A number")
        //~ cannot be the type of a parameter
        //~ write `ParsedQuietly<U>`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
