//! A function that takes a result, and names only the keys it reads.

use argkey::{Has, List, Short, ValueSource, command, name};

fn summary<'w>(
    args: &(
         impl Has<Short<'n'>, u32> + Has<name!("who"), Option<&'w str>> + Has<Short<'l'>, List<'w, u8>>
     ),
) -> String {
    let who = args.get_by::<name!("who")>().unwrap_or("nobody");
    format!("{who} {} {:?}", args.get::<'n'>(), args.get::<'l'>())
}

fn origin(args: &impl Has<Short<'n'>, u32>) -> (bool, Option<ValueSource>) {
    (args.was_provided::<'n'>(), args.source::<Short<'n'>>())
}

#[test]
fn one_function_reads_the_results_of_different_declarations() {
    let cli = argkey::parser("demo")
        .named::<'n', (), u32>("")
        .default(1)
        .named::<'w', name!("who"), str>("")
        .named::<'l', (), u8>("")
        .many()
        .command(
            command::<name!("sub")>("")
                .positional::<'_', name!("who"), &str>("")
                .positional::<'l', (), u8>("")
                .many()
                .counter::<'n', ()>(""),
        );
    let args = cli.parse(&["-l7", "sub", "Ada", "-nn", "8", "9"]).unwrap();
    let sub = args.command::<name!("sub")>().unwrap();
    assert_eq!((summary(&args), summary(sub)), ("nobody 1 [7]".into(), "Ada 2 [8, 9]".into()));
    assert_eq!(origin(&args), (false, Some(ValueSource::Default)));
    assert_eq!(origin(sub), (true, Some(ValueSource::CommandLine)));
}
