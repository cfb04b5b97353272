//! Which colour each kind of text has.

use anstyle::AnsiColor::{Green, Red, Yellow};

use super::Style;

/// The colours of help, errors and warnings, for [`Parser::styles`](crate::Parser::styles). It needs
/// the feature `terminal`.
///
/// ```
/// use argkey::Styles;
/// use argkey::anstyle::AnsiColor;
///
/// let styles = Styles::DEFAULT.heading(AnsiColor::Blue.on_default().bold());
/// argkey::parser("demo").styles(styles).parse_or_exit();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Styles {
    heading: anstyle::Style,
    literal: anstyle::Style,
    error: anstyle::Style,
    fault: anstyle::Style,
    tip: anstyle::Style,
}

macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident)*) => {$(
        $(#[$doc])*
        pub const fn $name(mut self, style: anstyle::Style) -> Self {
            self.$name = style;
            self
        }
    )*};
}

impl Styles {
    /// Bold and underlined headings, bold literals, red errors, yellow faults and green tips.
    pub const DEFAULT: Self = Self {
        heading: anstyle::Style::new().bold().underline(),
        literal: anstyle::Style::new().bold(),
        error: Red.on_default().bold(),
        fault: Yellow.on_default(),
        tip: Green.on_default(),
    };

    /// No style for anything.
    pub const PLAIN: Self = {
        let none = anstyle::Style::new();
        Self { heading: none, literal: none, error: none, fault: none, tip: none }
    };

    setters! {
        /// For `Usage:` and the title of each section.
        heading
        /// For what is typed as it stands: options, subcommands and variables.
        literal
        /// For `error:`.
        error
        /// For the word at fault, and for `warning:`.
        fault
        /// For `tip:`, and what a tip or an error suggests.
        tip
    }

    pub(super) fn of(&self, style: Style) -> anstyle::Style {
        match style {
            Style::Plain => anstyle::Style::new(),
            Style::Heading => self.heading,
            Style::Literal => self.literal,
            Style::Error => self.error,
            Style::Fault => self.fault,
            Style::Tip => self.tip,
        }
    }
}

impl Default for Styles {
    fn default() -> Self {
        Self::DEFAULT
    }
}
