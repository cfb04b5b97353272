use argkey::name;

fn main() {
    let args = argkey::parser("demo")
        .named::<'a', name!("value-0"), u32>("A value")
        .flag::<'b', name!("flag-1")>("A flag")
        .named::<'c', name!("value-2"), u32>("A value")
        .flag::<'d', name!("flag-3")>("A flag")
        .named::<'e', name!("value-4"), u32>("A value")
        .flag::<'f', name!("flag-5")>("A flag")
        .named::<'g', name!("value-6"), u32>("A value")
        .flag::<'h', name!("flag-7")>("A flag")
        .named::<'i', name!("value-8"), u32>("A value")
        .flag::<'j', name!("flag-9")>("A flag")
        .named::<'k', name!("value-10"), u32>("A value")
        .flag::<'l', name!("flag-11")>("A flag")
        .named::<'m', name!("value-12"), u32>("A value")
        .flag::<'n', name!("flag-13")>("A flag")
        .named::<'o', name!("value-14"), u32>("A value")
        .flag::<'p', name!("flag-15")>("A flag")
        .named::<'q', name!("value-16"), u32>("A value")
        .flag::<'r', name!("flag-17")>("A flag")
        .named::<'s', name!("value-18"), u32>("A value")
        .flag::<'t', name!("flag-19")>("A flag")
        .named::<'u', name!("value-20"), u32>("A value")
        .flag::<'v', name!("flag-21")>("A flag")
        .named::<'w', name!("value-22"), u32>("A value")
        .flag::<'y', name!("flag-23")>("A flag")
        .named::<'z', name!("value-24"), u32>("A value")
        .flag::<'A', name!("flag-25")>("A flag")
        .named::<'B', name!("value-26"), u32>("A value")
        .flag::<'C', name!("flag-27")>("A flag")
        .named::<'D', name!("value-28"), u32>("A value")
        .flag::<'E', name!("flag-29")>("A flag")
        .parse_or_exit();
    let _ = args.get::<'x'>();
    //~ no parameter has the key 'x'
}
