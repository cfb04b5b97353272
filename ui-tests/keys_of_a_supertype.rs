use argkey::{FromWord, Parser, Word};

#[derive(Clone)]
struct Hook<F>(Option<F>);

impl<F: 'static> FromWord for Hook<F> {
    type Error = &'static str;

    fn from_word(_: Word<'_>) -> Result<Self, Self::Error> {
        Ok(Self(None))
    }
}

fn first<H, Keys, D, L, OtherD, OtherL, P>(
    one: Parser<H, Keys, D, L, P>,
    _: Parser<H, Keys, OtherD, OtherL, P>,
) -> Parser<H, Keys, D, L, P> {
    one
}

fn main() {
    let any = argkey::parser("any").named::<'a', (), Hook<for<'a> fn(&'a str)>>("").flag::<'z', ()>("");
    let fixed = argkey::parser("fixed").named::<'a', (), Hook<fn(&'static str)>>("").flag::<'z', ()>("");
    let _ = first(fixed, any);
    //~ one type is more general than the other
}
