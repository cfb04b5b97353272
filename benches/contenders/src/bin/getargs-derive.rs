//! getargs-derive, with any number of paths in a `Vec`.

use common::{getargs_derive_cli, values_of};
use contenders::{getargs_derive_main, read};

getargs_derive_cli!(ratio: f64, paths: Vec<&'a str>);

getargs_derive_main!(|cli| read(values_of!(cli), cli.paths.iter().copied()));
