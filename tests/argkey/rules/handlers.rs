//! Handlers that await.

use argkey::{command, name};

argkey::declare! {
    const CLI = argkey::parser("")
        .command(command::<name!("a")>("").positional::<'t', (), str>("").required())
        .command(command::<name!("b")>(""));
}

async fn log(words: &[&str]) -> Vec<String> {
    let mut log = Vec::new();
    let args = CLI.parse(words).unwrap();
    args.dispatch()
        .on_async::<name!("a")>(async |a| {
            tokio::task::yield_now().await;
            log.push(a.get::<'t'>().to_owned());
        })
        .await
        .on_async::<name!("b")>(async |_| log.push("b".into()))
        .await
        .otherwise(|| log.push("none".into()));
    log
}

#[tokio::test]
async fn only_the_chosen_one_runs_and_each_may_borrow_the_same_thing() {
    for (words, expected) in [(&["a", "x"][..], "x"), (&["b"], "b"), (&[], "none")] {
        // A task has to be `Send`.
        assert_eq!(tokio::spawn(log(words)).await.unwrap(), [expected]);
    }
}
