use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .exactly_one_of::<(Short<'l'>, Short<'x'>)>()
        //~ declared: no parameter has the key 'x'
        .parse_or_exit();
        //~ a rule names the key
        //~ Short<'x'>`
    let _ = args.get::<'l'>();
}
