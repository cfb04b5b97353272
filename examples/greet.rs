//! The smallest whole program: `cargo run --example greet -- -n2 --loud Ada`.

use argkey::name;

fn main() {
    let args = argkey::parser("greet")
        .about("Greets somebody")
        .version("1.0")
        .flag::<'l', name!("loud")>("Shout")
        .named::<'n', name!("times"), u32>("How often")
        .default(1)
        .optionally_named::<'w', name!("who"), str>("Whom to greet")
        .default("world")
        .parse_or_exit();

    let times: u32 = args.get::<'n'>();
    let who: &str = args.get::<'w'>();
    let loud: bool = args.get_by::<name!("loud")>();

    for _ in 0..times {
        println!("Hello, {who}{}", if loud { "!!!" } else { "." });
    }
}
