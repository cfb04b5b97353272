//! The options of `examples/ls` in getargs-derive, which has no abbreviations, optional values or
//! flags that set other parameters, and so does less.

use std::hint::black_box;
use std::path::Path;

use contenders::{getargs_derive_main, read};
use getargs_derive::{GetArgs, ValueEnum};

#[derive(Clone, Copy, Debug, ValueEnum)]
enum When {
    Always,
    Never,
    Auto,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Sort {
    None,
    Time,
    Size,
    Extension,
    Version,
    Width,
}

#[derive(GetArgs)]
#[command(name = "ls", disable_help_flag)]
#[allow(dead_code, reason = "`black_box` stands for reading them")]
struct Cli<'a> {
    #[arg(short = 'f')]
    lower_f: bool,
    #[arg(short = 'g')]
    lower_g: bool,
    #[arg(short = 'o')]
    lower_o: bool,
    #[arg(short = 'n', long)]
    numeric_uid_gid: bool,
    #[arg(long)]
    full_time: bool,
    #[arg(long)]
    zero: bool,
    #[arg(short = 'a', long)]
    all: bool,
    #[arg(short = 'A', long)]
    almost_all: bool,
    #[arg(short = 'B', long)]
    ignore_backups: bool,
    #[arg(short = 'd', long)]
    directory: bool,
    #[arg(short = 'R', long)]
    recursive: bool,
    #[arg(short = 'L', long)]
    dereference: bool,
    #[arg(short = 'H', long)]
    dereference_command_line: bool,
    #[arg(long)]
    dereference_command_line_symlink_to_dir: bool,
    #[arg(short = 'S')]
    upper_s: bool,
    #[arg(short = 't')]
    lower_t: bool,
    #[arg(short = 'v')]
    lower_v: bool,
    #[arg(short = 'X')]
    upper_x: bool,
    #[arg(short = 'U')]
    upper_u: bool,
    #[arg(short = 'r', long)]
    reverse: bool,
    #[arg(long)]
    group_directories_first: bool,
    #[arg(short = 'u')]
    lower_u: bool,
    #[arg(short = 'c')]
    lower_c: bool,
    #[arg(short = 'l')]
    lower_l: bool,
    #[arg(short = 'C')]
    upper_c: bool,
    #[arg(short = 'x')]
    lower_x: bool,
    #[arg(short = 'm')]
    lower_m: bool,
    #[arg(short = '1')]
    one: bool,
    #[arg(short = 'D', long)]
    dired: bool,
    #[arg(short = 'i', long)]
    inode: bool,
    #[arg(short = 's', long)]
    size: bool,
    #[arg(short = 'Z', long)]
    context: bool,
    #[arg(long)]
    author: bool,
    #[arg(short = 'G', long)]
    no_group: bool,
    #[arg(short = 'h', long)]
    human_readable: bool,
    #[arg(long)]
    si: bool,
    #[arg(short = 'k', long)]
    kibibytes: bool,
    #[arg(short = 'N', long)]
    literal: bool,
    #[arg(short = 'b', long)]
    escape: bool,
    #[arg(short = 'Q', long)]
    quote_name: bool,
    #[arg(short = 'q', long)]
    hide_control_chars: bool,
    #[arg(long)]
    show_control_chars: bool,
    #[arg(short = 'p')]
    lower_p: bool,
    #[arg(long)]
    file_type: bool,
    #[arg(short = 'F')]
    upper_f: bool,
    #[arg(long, value_enum)]
    sort: Option<Sort>,
    #[arg(long)]
    time: Option<&'a str>,
    #[arg(long)]
    time_style: Option<&'a str>,
    #[arg(long)]
    format: Option<&'a str>,
    #[arg(short = 'w', long)]
    width: Option<u128>,
    #[arg(short = 'T', long)]
    tabsize: Option<u128>,
    #[arg(long)]
    block_size: Option<&'a str>,
    #[arg(long)]
    quoting_style: Option<&'a str>,
    #[arg(long)]
    indicator_style: Option<&'a str>,
    #[arg(long, value_enum)]
    classify: Option<When>,
    #[arg(long, value_enum)]
    color: Option<When>,
    #[arg(long, value_enum)]
    hyperlink: Option<When>,
    #[arg(short = 'I', long)]
    ignore: Vec<&'a str>,
    #[arg(long)]
    hide: Vec<&'a str>,
    files: Vec<&'a Path>,
}

getargs_derive_main!(|cli| {
    black_box(&cli);
    let flags = [cli.lower_l, cli.all, cli.human_readable, cli.reverse];
    read((flags, (cli.color, cli.sort)), cli.files.iter().copied())
});
