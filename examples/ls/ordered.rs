//! The settings on which an option's effect depends on its value, or on the options before it.

use std::io::{IsTerminal, stdout};

use argkey::{ArgsOf, name};

use super::cli::CLI;
use super::values::{Format, Indicators, When};

#[derive(Default)]
pub struct Ordered {
    pub format: Option<Format>,
    pub indicators: Option<Indicators>,
}

impl Ordered {
    pub fn of(args: &ArgsOf<'_, CLI>) -> Self {
        let Self { mut format, mut indicators } = Self::default();
        for one in args.occurrences() {
            let long = format == Some(Format::Long);
            let one_a_line = one.get::<'1'>().or(one.get_by::<name!("zero")>()).is_some();
            if let Some(chosen) = one.get_by::<name!("format")>() {
                format = Some(chosen);
            } else if one_a_line && !long {
                format = Some(Format::SingleColumn);
            } else if one.get::<'f'>().is_some() && long {
                format = None;
            }

            let classify = match one.get_by::<name!("classify")>() {
                Some(When::Always) => true,
                Some(When::Auto) => stdout().is_terminal(),
                Some(When::Never) | None => false,
            };
            let chosen = one.get_by::<name!("indicator-style")>();
            indicators = chosen.or(classify.then_some(Indicators::Classify)).or(indicators);
        }
        Self { format, indicators }
    }
}
