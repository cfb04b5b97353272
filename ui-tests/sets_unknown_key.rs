use argkey::{Short, name};

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("loud")>("Shout")
        .sets::<Short<'x'>>(1)
        //~ declared: no parameter has the key 'x'
        //~ no parameter has the key
        //~ Short<'x'>`
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
