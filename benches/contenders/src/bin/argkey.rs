//! argkey, with the parser built by a plain chain in `main`.

use common::{argkey_parser, argkey_values};
use contenders::{argkey_main, read};

argkey_main!(argkey_parser!(f64), |args| read(argkey_values!(args), args.get::<'p'>()));
