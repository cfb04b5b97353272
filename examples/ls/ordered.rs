//! The settings on which an option's effect depends on its value, or on the options before it.

use std::io::{IsTerminal, stdout};

use argkey::{ArgsOf, name};

use super::cli::CLI;
use super::values::{Format, Indicators, When};

pub struct Ordered {
    pub format: Option<Format>,
    pub indicators: Option<Indicators>,
}

impl Ordered {
    pub fn of(args: &ArgsOf<'_, CLI>) -> Self {
        Self { format: format(args), indicators: indicators(args) }
    }
}

fn format(args: &ArgsOf<'_, CLI>) -> Option<Format> {
    args.occurrences().fold(None, |so_far, one| {
        let long = so_far == Some(Format::Long);
        match (one.parameter().short(), one.parameter().long()) {
            (Some('l' | 'g' | 'o' | 'n'), _) | (_, Some("full-time")) => Some(Format::Long),
            (Some('C'), _) => Some(Format::Vertical),
            (Some('x'), _) => Some(Format::Across),
            (Some('m'), _) => Some(Format::Commas),
            (Some('1'), _) | (_, Some("zero")) if !long => Some(Format::SingleColumn),
            (Some('f'), _) if long => None,
            _ => one.get_by::<name!("format")>().or(so_far),
        }
    })
}

fn indicators(args: &ArgsOf<'_, CLI>) -> Option<Indicators> {
    let is_now =
        |when: &When| *when == When::Always || *when == When::Auto && stdout().is_terminal();
    let chosen = args.occurrences().filter_map(|one| {
        one.get_by::<name!("indicator-style")>()
            .or(one.get::<'p'>().and(Some(Indicators::Slash)))
            .or(one.get_by::<name!("file-type")>().and(Some(Indicators::FileType)))
            .or(one.get::<'F'>().and(Some(Indicators::Classify)))
            .or(one.get_by::<name!("classify")>().filter(is_now).and(Some(Indicators::Classify)))
    });
    chosen.last()
}
