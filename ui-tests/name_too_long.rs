use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'l', name!("a-name-that-goes-on-and-on-for-more-than-48-bytes")>("Long")
        //~ is too long: use at most 48 bytes
        .flag::<'q', ()>("Quiet")
        .parse_or_exit();
    let _ = args.get::<'q'>();
}
