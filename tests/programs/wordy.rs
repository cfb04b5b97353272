//! A program whose every text comes from a variable.

use argkey::{group, name};

argkey::choices! {
    enum Pace {
        Slow = "slow-and-careful" => "Checks every byte before it goes on to the next one",
        Fast = "fast",
    }
}

fn main() {
    let text = |name| &*std::env::var(name).unwrap().leak();
    argkey::parser("wordy")
        .about(text("A"))
        .footer(text("B"))
        .named::<'c', name!("coordinates"), [u8; 3]>(text("C"))
        .named::<'n', name!("name"), str>(text("A"))
        .default(text("D"))
        .env("THE_NAME_TO_USE")
        .alias::<name!("title")>()
        .alias::<name!("what-to-call-it")>()
        .named::<'p', (), Pace>(text("B"))
        .named::<'l', (), u32>("Level")
        .range(1000..=1_000_000)
        .deprecated(text("D"))
        .group(group(text("D")).named::<'k', (), str>(text("C")).choices(&["tar", "a zip file"]))
        .suboptions(argkey::suboptions::<'o', ()>("Settings").flag::<'_', name!("sync")>(text("A")))
        .positional::<'f', name!("file"), str>(text("B"))
        .exactly_one_of::<(name!("coordinates"), name!("name"), name!("file"))>()
        .parse_or_exit();
}
