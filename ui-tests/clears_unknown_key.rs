use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .clears::<Short<'x'>>()
        //~ declared: no parameter has the key 'x'
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
        //~ a rule names the key
        //~ Short<'x'>`
    let _ = args.get::<'q'>();
}
