argkey::declare! {
    const LOGGING = argkey::group("Logging").flag::<'v', ()>("Say more");
}

type Logging<'w> = argkey::ArgsOf<'w, LOGGING>;
struct Holder<'w>(Logging<'w>);
//~ take `&impl Has<Key, T>`

fn main() {

}
