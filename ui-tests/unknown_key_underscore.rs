use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .flag::<'_', name!("loud")>("Shout")
        .parse_or_exit();
    let _ = args.get::<'_'>();
    //~ read a parameter declared with '_' by `get_by
}
