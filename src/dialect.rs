//! The settings by which a grammar departs from the default one.

/// What an option starts with.
///
/// ```
/// use argkey::{Dialect, Prefix, name};
///
/// let cli = argkey::parser("dd")
///     .dialect(Dialect::DEFAULT.long_prefixes(&[Prefix::None]))
///     .named::<'_', name!("if"), str>("Input file");
/// assert_eq!(cli.parse(&["if=disk.img"])?.get_by::<name!("if")>(), Some("disk.img"));
/// # Ok::<(), argkey::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Prefix {
    /// `--`
    DoubleDash,
    /// `-`
    Dash,
    /// `/`
    Slash,
    /// `+`
    Plus,
    /// Nothing: a word is an option if it spells a declared key exactly, and bare otherwise.
    None,
}

/// A set of prefixes in the low five bits, and above them the one that help shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Prefixes(u8);

impl Prefixes {
    const fn of(mut prefixes: &[Prefix]) -> Self {
        let (mut set, mut shown) = (0, 0);
        while let [earlier @ .., prefix] = prefixes {
            (set, shown) = (set | (1 << *prefix as u8), *prefix as u8);
            prefixes = earlier;
        }
        Self(set | (shown << 5))
    }

    #[inline]
    pub(crate) const fn has(self, prefix: Prefix) -> bool {
        self.0 & (1 << prefix as u8) != 0
    }

    /// The prefix that help shows, unless the set is empty.
    #[inline]
    pub(crate) const fn shown(self) -> Option<&'static str> {
        match self.0 >> 5 {
            _ if self.0 == 0 => None,
            0 => Some("--"),
            1 => Some("-"),
            2 => Some("/"),
            3 => Some("+"),
            _ => Some(""),
        }
    }
}

/// When the word after an option may be its value.
///
/// ```
/// use argkey::{Dialect, SeparateValue};
///
/// let cli = argkey::parser("demo")
///     .dialect(Dialect::DEFAULT.separate_values(SeparateValue::NotOptionLike))
///     .named::<'f', (), str>("File");
/// assert!(cli.parse(&["-f-arg"]).is_ok());
/// assert!(cli.parse(&["-f", "-arg"]).is_err());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SeparateValue {
    /// Always, whatever it looks like.
    Any,
    /// Always, with a [warning](crate::Parser::warnings) if it spells a declared option.
    Warn,
    /// Unless it looks like an option, declared or not.
    NotOptionLike,
    /// Never: every value is attached.
    Never,
}

/// How a line of text is split into words.
///
/// ```
/// use argkey::{Quoting, split};
///
/// let mut text = br#"copy "C:\My Files\\" D:\"#.to_vec();
/// let words: Vec<&[u8]> = split(&mut text, Quoting::Windows).unwrap().collect();
/// assert_eq!(words, [&b"copy"[..], br"C:\My Files\", br"D:\"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quoting {
    /// As a POSIX shell does, with nothing expanded: both kinds of quote, backslashes, comments.
    Posix,
    /// As Microsoft's C runtime does: double quotes, with backslashes special only before one.
    Windows,
}

/// A variant of the grammar, given to [`Parser::dialect`](crate::Parser::dialect).
///
/// Start from a constant and adjust it. The settings are independent of each other.
///
/// ```
/// use argkey::{Dialect, Prefix, Quoting, name};
///
/// const MINE: Dialect = Dialect::DEFAULT
///     .long_prefixes(&[Prefix::DoubleDash, Prefix::Plus])
///     .short_prefixes(&[Prefix::Dash, Prefix::Slash])
///     .abbreviations(true)
///     .ignore_case(true)
///     .first_wins(true)
///     .options_first(true)
///     .clusters(false)
///     .colon(true)
///     .short_equals(true)
///     .negative_numbers(true)
///     .posixly_correct(false)
///     .quoting(Quoting::Posix);
///
/// let cli = argkey::parser("demo").dialect(MINE).named::<'c', name!("count"), u32>("How many");
/// assert_eq!(cli.parse(&["+COU", "3", "/c:4"])?.get::<'c'>(), Some(3));
/// # Ok::<(), argkey::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Dialect {
    pub(crate) long: Prefixes,
    pub(crate) short: Prefixes,
    pub(crate) separate: SeparateValue,
    pub(crate) quoting: Quoting,
    pub(crate) posixly_correct: bool,
    switches: [u8; 2],
}

macro_rules! switches {
    ($($(#[$doc:meta])* $bit:literal $setter:ident $getter:ident;)*) => {$(
        $(#[$doc])*
        ///
        /// See [`Dialect`] for an example.
        pub const fn $setter(mut self, on: bool) -> Self {
            let others = self.switches[$bit / 8] & !(1 << ($bit % 8));
            self.switches[$bit / 8] = others | ((on as u8) << ($bit % 8));
            self
        }

        #[inline]
        pub(crate) const fn $getter(self) -> bool {
            self.switches[$bit / 8] & (1 << ($bit % 8)) != 0
        }
    )*};
}

impl Dialect {
    /// The default grammar, as a base for adjustments.
    pub const DEFAULT: Self = Self {
        long: Prefixes::of(&[Prefix::DoubleDash]),
        short: Prefixes::of(&[Prefix::Dash]),
        separate: SeparateValue::Any,
        quoting: Quoting::Posix,
        posixly_correct: false,
        switches: [0; 2],
    }
    .clusters(true)
    .short_equals(true)
    .negative_numbers(true);

    /// glibc's `getopt_long`: unique prefixes, `-o=x` keeps its `=`, `-5` is an option, and
    /// `POSIXLY_CORRECT` puts options first.
    pub const GNU: Self = Self::DEFAULT
        .abbreviations(true)
        .short_equals(false)
        .negative_numbers(false)
        .posixly_correct(true);

    /// [`GNU`](Self::GNU) with options first: they end at the first bare word.
    pub const POSIX: Self = Self::GNU.options_first(true);

    /// `/p`, `/print:x` and `/?` in any letter case, with Windows quoting.
    pub const WINDOWS: Self = Self::DEFAULT
        .long_prefixes(&[Prefix::Slash])
        .short_prefixes(&[Prefix::Slash])
        .clusters(false)
        .colon(true)
        .ignore_case(true)
        .quoting(Quoting::Windows);

    /// `-key value` and `-key=value`, with no clusters. `--key` works as well.
    pub const SINGLE_DASH: Self =
        Self::DEFAULT.long_prefixes(&[Prefix::Dash, Prefix::DoubleDash]).clusters(false);

    /// As the crate clap reads a line by default: a word that looks like an option, `-5` included,
    /// is no value, an attached value ends a greedy list, `-d=` gives the empty value, and options
    /// go on up to a trailing list's first item.
    ///
    /// ```
    /// let cli = argkey::parser("demo").dialect(argkey::Dialect::CLAP).named::<'g', (), str>("Groups").many().greedy().positional::<'f', (), str>("File");
    /// let args = cli.parse(&["-g=", "-ga", "b"])?;
    /// assert!(args.get::<'g'>().eq(["", "a"]) && args.get::<'f'>() == Some("b"));
    /// assert!(cli.parse(&["-g", "-5"]).is_err());
    /// # Ok::<(), argkey::Error>(())
    /// ```
    pub const CLAP: Self = Self::DEFAULT
        .separate_values(SeparateValue::NotOptionLike)
        .negative_numbers(false)
        .attached_ends_list(true)
        .empty_after_equals(true)
        .rest_from_first_item(true);

    /// What a long name may follow; help shows the first. With none, long names are not accepted.
    ///
    /// See [`Dialect`] for an example.
    pub const fn long_prefixes(mut self, prefixes: &[Prefix]) -> Self {
        self.long = Prefixes::of(prefixes);
        self
    }

    /// What a short key may follow; help shows the first. With none, short keys are not accepted.
    ///
    /// See [`Dialect`] for an example.
    pub const fn short_prefixes(mut self, prefixes: &[Prefix]) -> Self {
        self.short = Prefixes::of(prefixes);
        self
    }

    /// When the word after an option may be its value. See [`SeparateValue`] for an example.
    pub const fn separate_values(mut self, when: SeparateValue) -> Self {
        self.separate = when;
        self
    }

    /// How [`parse_line`](crate::Parser::parse_line) splits a line.
    ///
    /// See [`Dialect`] for an example.
    pub const fn quoting(mut self, quoting: Quoting) -> Self {
        self.quoting = quoting;
        self
    }

    switches! {
        /// Whether short keys cluster (`-xvf`) and take joined values (`-n3`).
        0 clusters has_clusters;
        /// Whether a unique prefix stands for a long name.
        1 abbreviations has_abbreviations;
        /// Whether options and subcommands match in any ASCII letter case. An exact match wins.
        2 ignore_case ignores_case;
        /// Whether options end at the first bare word.
        3 options_first has_options_first;
        /// Whether the first value of a repeated option counts. The later ones are still checked.
        4 first_wins keeps_first;
        /// Whether a negative number is a bare word, so long as no digit is a short key.
        5 negative_numbers has_negative_numbers;
        /// Whether one `=` between a short key and its joined value is dropped.
        6 short_equals drops_short_equals;
        /// Whether `:` attaches a value, as `=` does.
        7 colon has_colon;
        /// Whether a subcommand may be cut to any start that fits only one. It is off in every preset.
        ///
        /// ```
        /// use argkey::{Dialect, command, name};
        ///
        /// let cli = argkey::parser("vc").dialect(Dialect::DEFAULT.command_abbreviations(true)).command(command::<name!("status")>("Show changes"));
        /// assert_eq!(cli.parse(&["st"])?.command_name(), Some("status"));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        8 command_abbreviations abbreviates_commands;
        /// Whether a value in the option's own word is the only one that a greedy list takes there.
        /// See [`CLAP`](Self::CLAP) for an example.
        9 attached_ends_list ends_list_at_attached;
        /// Whether `-d=` gives the empty value and not `=`, where one `=` is dropped at all. See
        /// [`CLAP`](Self::CLAP) for an example.
        10 empty_after_equals has_empty_after_equals;
        /// Whether a positional list that is `trailing`, or has `hyphen_values(true)`, takes the rest of
        /// the line from its own first item on. When off, the one starts as soon as the parameters
        /// before it are filled, and the other never takes a declared option.
        ///
        /// ```
        /// let cli = argkey::parser("run").flag::<'v', ()>("Say more").positional::<'c', (), str>("Command").positional::<'a', (), str>("Its words").many().trailing();
        /// let args = cli.dialect(argkey::Dialect::DEFAULT.rest_from_first_item(true)).parse(&["ls", "-v", "src", "-l"])?;
        /// assert!(args.get::<'v'>() && args.get::<'a'>().eq(["src", "-l"]));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        11 rest_from_first_item has_rest_from_first_item;
    }

    /// Whether the variable `POSIXLY_CORRECT` puts options first, when variables are read.
    ///
    /// See [`Dialect`] for an example.
    pub const fn posixly_correct(mut self, on: bool) -> Self {
        self.posixly_correct = on;
        self
    }

    /// Whether `typed` is the start, or all, of `negation` followed by `name`.
    pub(crate) fn starts(self, typed: &[u8], negation: &str, name: &str) -> bool {
        let mut spelled = negation.bytes().chain(name.bytes());
        typed.iter().all(|typed| {
            spelled.next().is_some_and(|byte| {
                byte == *typed || (self.ignores_case() && byte.eq_ignore_ascii_case(typed))
            })
        })
    }

    /// Whether `byte` parts a key from its attached value.
    #[inline]
    pub(crate) const fn attaches(self, byte: u8) -> bool {
        byte == b'=' || (byte == b':' && self.has_colon())
    }

    /// Whether several short keys may follow this prefix.
    #[inline]
    pub(crate) const fn clusters_after(self, prefix: Prefix) -> bool {
        self.short.has(prefix) && self.has_clusters() && !matches!(prefix, Prefix::None)
    }

    /// Whether every option starts with a dash.
    #[inline]
    pub(crate) const fn has_only_dashes(self) -> bool {
        let any = Prefixes(self.long.0 | self.short.0);
        !any.has(Prefix::Slash) && !any.has(Prefix::Plus) && !any.has(Prefix::None)
    }
}

impl Default for Dialect {
    fn default() -> Self {
        Self::DEFAULT
    }
}
