//! The declaration: a group for each heading of the help.

use std::ffi::OsStr;
use std::path::Path;

use argkey::{Abbreviated, Dialect, Short, name};

use super::values::{
    BlockSize, Columns, DotFiles, Follow, Format, Indicators, Quotes, Sort, Time, When,
};

argkey::declare! {
    pub const CLI = argkey::parser("ls")
        .about("Reads the command line of GNU ls, and prints what it asks for")
        .version("9.1")
        .dialect(Dialect::GNU)
        .positional::<'_', name!("file"), Path>("What to list; the current directory if none")
        .many()
        .group(SELECTION)
        .group(LINKS)
        .group(SORTING)
        .group(TIMES)
        .group(LAYOUT)
        .group(COLUMNS)
        .group(SIZES)
        .group(NAMES)
        .group(MARKS)
        .flag::<'_', name!("help")>("Print help")
        .shows_help()
        .flag::<'_', name!("version")>("Print version")
        .shows_version()
        // These reach into several groups, which a group's own flags cannot.
        .flag::<'f', ()>("As -aU, and undo an earlier -l, -s, --color or --hyperlink")
        .heading("Which entries")
        .sets::<name!("dot-files")>(DotFiles::All)
        .sets::<name!("sort")>(Sort::None)
        .clears::<Short<'s'>>()
        .clears::<name!("color")>()
        .clears::<name!("hyperlink")>()
        .flag::<'g', ()>("As -l, without the owner")
        .heading("Details")
        .flag::<'o', ()>("As -lG")
        .heading("Details")
        .sets::<Short<'G'>>(true)
        .flag::<'n', name!("numeric-uid-gid")>("As -l, with numbers for the owner and group")
        .heading("Details")
        .flag::<'_', name!("full-time")>("As -l --time-style=full-iso")
        .heading("Times")
        .sets::<name!("time-style")>("full-iso")
        .flag::<'_', name!("zero")>("As -1N, with a NUL byte for each line break")
        .heading("Layout")
        .sets::<name!("quoting-style")>(Quotes::Literal)
        .clears::<Short<'q'>>()
        .clears::<name!("color")>()
        .footer("Long names and listed values can be cut to any prefix that fits only one.");

    const SELECTION = argkey::group("Which entries")
        .setting::<'_', name!("dot-files"), DotFiles>("Which names with a leading dot are shown")
        .flag::<'a', name!("all")>("Include names with a leading dot")
        .sets::<name!("dot-files")>(DotFiles::All)
        .flag::<'A', name!("almost-all")>("As -a, except for . and ..")
        .sets::<name!("dot-files")>(DotFiles::AlmostAll)
        .flag::<'B', name!("ignore-backups")>("Skip names that end in ~")
        .named::<'I', name!("ignore"), OsStr>("Skip names that match")
        .value_name("GLOB")
        .many()
        .named::<'_', name!("hide"), OsStr>("As -I, unless -a or -A is given")
        .value_name("GLOB")
        .many()
        .flag::<'d', name!("directory")>("Treat a directory like any other file")
        .flag::<'R', name!("recursive")>("Descend into every directory");

    const LINKS = argkey::group("Symbolic links")
        .setting::<'_', name!("follow"), Follow>("Which links are followed")
        .flag::<'L', name!("dereference")>("Follow every link")
        .sets::<name!("follow")>(Follow::Always)
        .flag::<'H', name!("dereference-command-line")>("Follow a link given as FILE")
        .sets::<name!("follow")>(Follow::Operands)
        .flag::<'_', name!("dereference-command-line-symlink-to-dir")>("As -H, for directories only")
        .sets::<name!("follow")>(Follow::Directories);

    const SORTING = argkey::group("Order")
        .named::<'_', name!("sort"), Abbreviated<Sort>>("What to sort by, if not the name")
        .value_name("KEY")
        .flag::<'S', ()>("Big files first")
        .sets::<name!("sort")>(Sort::Size)
        .flag::<'t', ()>("Recent files first")
        .sets::<name!("sort")>(Sort::Time)
        .flag::<'v', ()>("Compare runs of digits as numbers")
        .sets::<name!("sort")>(Sort::Version)
        .flag::<'X', ()>("Compare what follows the last dot")
        .sets::<name!("sort")>(Sort::Extension)
        .flag::<'U', ()>("Keep the order on disk")
        .sets::<name!("sort")>(Sort::None)
        .flag::<'r', name!("reverse")>("Turn the order around")
        .flag::<'_', name!("group-directories-first")>("Put directories at the top");

    const TIMES = argkey::group("Times")
        .named::<'_', name!("time"), Abbreviated<Time>>("Which time counts, if not the last write")
        .value_name("WHICH")
        .flag::<'u', ()>("Use the time of the last read")
        .sets::<name!("time")>(Time::Access)
        .flag::<'c', ()>("Use the time of the last change to the inode")
        .sets::<name!("time")>(Time::Change)
        .named::<'_', name!("time-style"), OsStr>("full-iso, long-iso, iso, locale or +FORMAT")
        .value_name("STYLE")
        .env("TIME_STYLE");

    const LAYOUT = argkey::group("Layout")
        .named::<'_', name!("format"), Abbreviated<Format>>("How to arrange the entries")
        .flag::<'l', ()>("A line of details for each entry")
        .flag::<'C', ()>("A grid, filled downwards")
        .flag::<'x', ()>("A grid, filled from left to right")
        .flag::<'m', ()>("Running text, with commas")
        .flag::<'1', ()>("A line for each entry; keeps an earlier -l")
        .named::<'w', name!("width"), Columns>("How long a line may be; 0 for any length")
        .value_name("COLUMNS")
        .named::<'T', name!("tabsize"), Columns>("How far apart tab stops are")
        .value_name("COLUMNS")
        .check(|size| if size.0 <= isize::MAX as u128 { Ok(()) } else { Err("is too large") })
        .flag::<'D', name!("dired")>("With -l, add the offsets that Emacs reads");

    const COLUMNS = argkey::group("Details")
        .flag::<'i', name!("inode")>("Add the inode number")
        .flag::<'s', name!("size")>("Add the space taken on disk")
        .flag::<'Z', name!("context")>("Add the security label")
        .flag::<'_', name!("author")>("With -l, add the author")
        .flag::<'G', name!("no-group")>("With -l, leave out the group");

    const SIZES = argkey::group("Sizes")
        .named::<'_', name!("block-size"), BlockSize>("The unit of sizes, such as 512, K or 4MB")
        .value_name("SIZE")
        .flag::<'h', name!("human-readable")>("Pick a power of 1024 to suit each size")
        .sets::<name!("block-size")>(BlockSize::HumanReadable)
        .flag::<'_', name!("si")>("Pick a power of 1000 to suit each size")
        .sets::<name!("block-size")>(BlockSize::Si)
        .flag::<'k', name!("kibibytes")>("Count disk space in KiB, if no unit is given");

    const NAMES = argkey::group("Quoting")
        .named::<'_', name!("quoting-style"), Abbreviated<Quotes>>("How to write awkward names")
        .value_name("STYLE")
        .flag::<'N', name!("literal")>("As they are")
        .sets::<name!("quoting-style")>(Quotes::Literal)
        .flag::<'b', name!("escape")>("With backslashes")
        .sets::<name!("quoting-style")>(Quotes::Escape)
        .flag::<'Q', name!("quote-name")>("As C strings")
        .sets::<name!("quoting-style")>(Quotes::C)
        .flag::<'q', name!("hide-control-chars")>("Write ? for what cannot be printed")
        .flag::<'_', name!("show-control-chars")>("Undo -q")
        .clears::<Short<'q'>>();

    const MARKS = argkey::group("Marking the kind of file")
        .named::<'_', name!("indicator-style"), Abbreviated<Indicators>>("Which signs follow names")
        .value_name("STYLE")
        .flag::<'p', ()>("Only / after a directory")
        .flag::<'_', name!("file-type")>("All signs but * after a program")
        .flag::<'F', ()>("All signs")
        .named::<'_', name!("classify"), Abbreviated<When>>("When to act as -F")
        .value_name("WHEN")
        .implicit(When::Always)
        .named::<'_', name!("color"), Abbreviated<When>>("When to colour names")
        .value_name("WHEN")
        .implicit(When::Always)
        .named::<'_', name!("hyperlink"), Abbreviated<When>>("When to make names clickable")
        .value_name("WHEN")
        .implicit(When::Always);
}
