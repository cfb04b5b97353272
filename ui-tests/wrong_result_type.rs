use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .named::<'n', name!("times"), u32>("How often")
        .parse_or_exit();
    let _: u32 = args.get::<'n'>();
    //~ Option<u32>
}
