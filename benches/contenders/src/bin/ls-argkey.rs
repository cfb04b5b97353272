//! The declaration of `examples/ls`.

#[path = "../../../../examples/ls"]
#[allow(dead_code, reason = "the example's own checks are not run")]
mod ls {
    pub mod cli;
    pub mod values;
}

use std::hint::black_box;

use argkey::name;
use contenders::{argkey_main, read};

use ls::cli::CLI;

macro_rules! read_each {
    ($args:ident: $($short:literal)*; $($long:literal)*) => {
        black_box(&($($args.get::<$short>(),)* $($args.get_by::<name!($long)>(),)*));
    };
}

argkey_main!(CLI, |args| {
    read_each! { args:
        'f' 'g' 'o' 'n' 'a' 'A' 'B' 'd' 'R' 'L' 'H' 'S' 't' 'v' 'X' 'U' 'r' 'u' 'c' 'l' 'C'
        'x' 'm' '1' 'w' 'T' 'D' 'i' 's' 'Z' 'G' 'h' 'k' 'N' 'b' 'Q' 'q' 'p' 'F';
        "full-time" "zero" "dot-files" "follow" "dereference-command-line-symlink-to-dir"
        "sort" "group-directories-first" "time" "time-style" "format" "author" "block-size"
        "si" "quoting-style" "show-control-chars" "indicator-style" "file-type" "classify"
        "color" "hyperlink"
    }
    args.get::<'I'>().for_each(|pattern| _ = black_box(pattern));
    args.get_by::<name!("hide")>().for_each(|pattern| _ = black_box(pattern));
    let flags = [args.get::<'l'>(), args.get::<'a'>(), args.get::<'h'>(), args.get::<'r'>()];
    let choices = (args.get_by::<name!("color")>(), args.get_by::<name!("sort")>());
    read((flags, choices), args.get_by::<name!("file")>())
});
