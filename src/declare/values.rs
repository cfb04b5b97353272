//! The modifiers that say which values a parameter takes, and where else they come from.

use core::marker::PhantomData;

use super::head::OfWords;
use super::range::{Bounds, within};
use super::{Parser, modified, resettled};
use crate::table::bit;
use crate::types::marker::Is;
use crate::types::shape::fit::{
    TakesCheck, TakesChoices, TakesDefault, TakesDefaultText, TakesDelimiter, TakesImplicit,
    TakesMany, TakesRange, TakesRequired, TakesVariable,
};
use crate::types::shape::modifier::{
    Check, Checker, Choices, DefaultText, Delimiter, Fallback, Implicit, Marked, Variable, Within,
};
use crate::types::shape::{Link, Param};
use crate::value::{Preset, Ranged};

/// The parser after a modifier that stores a `$modifier`.
///
/// `Fit` is always `(Role, Form)`, but inferred. Were it written out, a modifier that does not fit
/// would be reported as a missing method, or at the start of the chain.
macro_rules! after {
    ($modifier:ty) => {
        Parser<Head, Table, Done, Param<S, L, Role, Fit::Form, Link<Settings, $modifier>>, Pending>
    };
}
pub(super) use after;

/// # Modifiers: values
///
/// A modifier applies to the parameter before it. One that makes no sense there does not compile.
impl<Head: Copy, Table, Done: Copy, S, L, Role, Form, Settings: Copy, Pending>
    Parser<Head, Table, Done, Param<S, L, Role, Form, Settings>, Pending>
{
    /// The value when none is given, shown in help. The parameter is then read as `T`.
    ///
    /// Text and paths take a string literal. A list gets it as its one item. It is not held to
    /// the parameter's constraints.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'w', (), str>("Whom to greet").default("world");
    /// assert_eq!(cli.parse::<&str>(&[])?.get::<'w'>(), "world");
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn default<Fit: TakesDefault>(
        self,
        value: <Fit::Value as Preset>::Literal,
    ) -> after!(Fallback<Fit::Value>)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, crate::types::shape::modifier::Literal(value))
    }

    /// A default written as the user would type it, for types that [`default`](Self::default)
    /// cannot hold and for lists of several items. It is parsed and checked when it is needed.
    ///
    /// ```
    /// let cli = argkey::parser("scan").named::<'p', (), u16>("Ports").many().delimiter(',').default_text("80,443");
    /// assert!(cli.parse::<&str>(&[])?.get::<'p'>().eq([80, 443]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn default_text<Fit: TakesDefaultText>(
        self,
        text: &'static str,
    ) -> after!(DefaultText)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, DefaultText(text))
    }

    /// Makes the parameter's absence an error. It is then read as `T`.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'n', (), u32>("How many").required();
    /// assert_eq!(cli.parse(&["-n", "2"])?.get::<'n'>(), 2);
    /// assert!(cli.parse::<&str>(&[]).is_err());
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn required<Fit: TakesRequired>(self) -> after!(Marked<{ bit::REQUIRED }>)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, Marked)
    }

    /// Takes any number of values, one for each occurrence. They are read as a [`List`](crate::List).
    ///
    /// ```
    /// let cli = argkey::parser("cc").named::<'I', (), str>("Include folder").many();
    /// assert!(cli.parse(&["-Ia", "-I", "b"])?.get::<'I'>().eq(["a", "b"]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn many<Fit: TakesMany>(
        self,
    ) -> Parser<Head, Table, Done, Param<S, L, Role, Fit::Form, Settings>, Pending>
    where
        (Role, Form): Is<Fit>,
        Head: OfWords,
    {
        resettled!(self, self.items.last.settings)
    }

    /// After [`many`](Self::many): also splits each value at this character.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'d', (), i32>("Numbers").many().delimiter(',');
    /// assert!(cli.parse(&["-d", "1,-2", "-d3"])?.get::<'d'>().eq([1, -2, 3]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn delimiter<Fit: TakesDelimiter>(self, delimiter: char) -> after!(Delimiter)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, Delimiter(delimiter))
    }

    /// Lets the value be left out; it is then this one. A value that is given must be attached.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'g', argkey::name!("debug"), u8>("Debug level").implicit(1);
    /// assert_eq!(cli.parse(&["--debug"])?.get::<'g'>(), Some(1));
    /// assert_eq!(cli.parse(&["--debug=3"])?.get::<'g'>(), Some(3));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn implicit<Fit: TakesImplicit>(
        self,
        value: <Fit::Value as Preset>::Literal,
    ) -> after!(Implicit<Fit::Value>)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, crate::types::shape::modifier::Literal(value))
    }

    /// Reads this variable when the command line gives no value. An empty one counts as unset.
    ///
    /// [`parse_or_exit`](Self::parse_or_exit) reads the process's variables, and
    /// [`parse_with_env`](Self::parse_with_env) asks the caller. For a flag the variable holds a
    /// `bool`, for a counter a number.
    ///
    /// ```
    /// let cli = argkey::parser("serve").named::<'p', (), u16>("Port").env("PORT").default(80);
    /// let args = cli.parse_with_env::<&str>(&[], |name| (name == "PORT").then_some("8080"))?;
    /// assert_eq!(args.get::<'p'>(), 8080);
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[inline]
    pub const fn env<Fit: TakesVariable>(self, variable: &'static str) -> after!(Variable)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, Variable(variable))
    }

    /// Refuses numbers outside this range: `a..=b`, `a..b`, `a..`, `..=b` or `..b`.
    ///
    /// ```
    /// let cli = argkey::parser("serve").named::<'p', (), u16>("Port").range(1..=1023);
    /// let error = cli.parse(&["-p0"]).unwrap_err();
    /// assert_eq!(error.to_string(), "invalid value '0' for '-p': must be from 1 to 1023");
    /// ```
    #[inline]
    pub const fn range<Fit: TakesRange>(
        self,
        range: impl Bounds<<Fit::Value as Ranged>::Bound>,
    ) -> after!(Within<<Fit::Value as Ranged>::Bound>)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, within(range))
    }

    /// Refuses all words but these. [`choices!`](crate::choices) gives an enum to match on instead.
    ///
    /// ```
    /// let cli = argkey::parser("get").named::<'t', (), str>("Protocol").choices(&["http", "ftp"]);
    /// let error = cli.parse(&["-t", "ssh"]).unwrap_err();
    /// assert_eq!(error.to_string(), "invalid value 'ssh' for '-t': expected one of http, ftp");
    /// ```
    #[inline]
    pub const fn choices<Fit: TakesChoices>(
        self,
        choices: &'static [&'static str],
    ) -> after!(Choices)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, Choices(choices))
    }

    /// Refuses a value for which `check` returns a reason. It is given a `&T`; for `String` and
    /// `PathBuf`, a `&str` and a `&Path`.
    ///
    /// ```
    /// let cli = argkey::parser("demo")
    ///     .named::<'n', (), u32>("Pages")
    ///     .check(|pages| if pages % 2 == 0 { Ok(()) } else { Err("must be even") });
    /// let error = cli.parse(&["-n3"]).unwrap_err();
    /// assert_eq!(error.to_string(), "invalid value '3' for '-n': must be even");
    /// ```
    #[inline]
    pub const fn check<Fit: TakesCheck>(
        self,
        check: Checker<Fit::Value>,
    ) -> after!(Check<Fit::Value>)
    where
        (Role, Form): Is<Fit>,
    {
        modified!(self, Check(check))
    }
}
