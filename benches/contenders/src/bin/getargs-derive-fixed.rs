//! getargs-derive, with room for eight paths and no allocation.

use common::{getargs_derive_cli, values_of};
use contenders::{getargs_derive_main, read};
use getargs_derive::Values;

getargs_derive_cli!(ratio: f64, paths: Values<&'a str, 8>);

getargs_derive_main!(|cli| read(values_of!(cli), cli.paths.iter().copied()));
