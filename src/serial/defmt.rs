//! Errors in a `defmt` log. Each is sent as the text that `Display` gives.

use defmt::{Display2Format, Format, Formatter};

use crate::error::{Error, ErrorKind};

macro_rules! as_displayed {
    ($type:ty) => {
        impl Format for $type {
            fn format(&self, out: Formatter<'_>) {
                defmt::write!(out, "{}", Display2Format(self));
            }
        }
    };
}

as_displayed!(Error<'_>);
as_displayed!(ErrorKind);
#[cfg(feature = "alloc")]
as_displayed!(crate::error::OwnedError);
