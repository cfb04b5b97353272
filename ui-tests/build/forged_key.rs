use argkey::__private::{HashedName, Spelled, hash_byte, packed};
use argkey::name;

type Forged = Spelled<
    (),
    HashedName<
        { hash_byte("text", 0) },
        { hash_byte("text", 1) },
        { hash_byte("text", 2) },
        { hash_byte("text", 3) },
        { packed("number", 0) },
        0,
        0,
    >,
>;

fn main() {
    let args = argkey::parser("demo")
        .named::<'_', name!("text"), String>("Text")
        .named::<'_', name!("number"), usize>("Number")
        .parse_or_exit();
    let _ = args.get_by::<Forged>();
    //~ spell a name with `name!`
}
