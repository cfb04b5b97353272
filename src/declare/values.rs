//! The modifiers that say which values a parameter takes, and where else they come from.

use core::marker::PhantomData;

use super::Parser;
use super::calls::{calls, modifiers};
use crate::raw::{Bounds, bounds_of};
use crate::table::bit;
use crate::ty::{Link, Param};
use crate::types::shape::conditional::{
    CheckWith, Checkable, ConfigurationKey, TakesCheckWith, TakesConfigured,
};
use crate::types::shape::fit::{
    TakesCheck, TakesChoices, TakesDefault, TakesDefaultText, TakesImplicit, TakesRange,
    TakesRequired, TakesVariable,
};
use crate::types::shape::modifier::{
    Check, Choices, DefaultText, Fallback, Implicit, Literal, Marked, Variable, Within,
};
use crate::value::{Preset, Ranged};

modifiers! {
    /// # Modifiers: values
    ///
    /// A modifier applies to the parameter before it. One that makes no sense there does not compile.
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
        fn default(value: <Fit::Value as Preset>::Literal): TakesDefault => Fallback<Fit::Value> = Literal(value);

        /// A default written as the user would type it, for types that [`default`](Self::default)
        /// cannot hold and for lists of several items. It is parsed and checked when it is needed.
        ///
        /// ```
        /// let cli = argkey::parser("scan").named::<'p', (), u16>("Ports").many().delimiter(',').default_text("80,443");
        /// assert!(cli.parse::<&str>(&[])?.get::<'p'>().eq([80, 443]));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn default_text(text: &'static str): TakesDefaultText => DefaultText = DefaultText(text);

        /// Makes the parameter's absence an error. It is then read as `T`.
        ///
        /// ```
        /// let cli = argkey::parser("demo").named::<'n', (), u32>("How many").required();
        /// assert_eq!(cli.parse(&["-n", "2"])?.get::<'n'>(), 2);
        /// assert!(cli.parse::<&str>(&[]).is_err());
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn required(): TakesRequired => Marked<{ bit::REQUIRED }> = Marked;

        /// Lets the value be left out; it is then this one. A value that is given must be attached.
        ///
        /// ```
        /// let cli = argkey::parser("demo").named::<'g', argkey::name!("debug"), u8>("Debug level").implicit(1);
        /// assert_eq!(cli.parse(&["--debug"])?.get::<'g'>(), Some(1));
        /// assert_eq!(cli.parse(&["--debug=3"])?.get::<'g'>(), Some(3));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn implicit(value: <Fit::Value as Preset>::Literal): TakesImplicit => Implicit<Fit::Value> = Literal(value);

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
        fn env(variable: &'static str): TakesVariable => Variable = Variable(variable);

        /// Asks the program's own configuration for this key, when neither the command line nor a
        /// variable gives a value. The answer is converted and checked like any word.
        ///
        /// See [`parse_configured`](Self::parse_configured) for an example. The other ways of parsing
        /// have no configuration.
        fn configured(key: &'static str): TakesConfigured => ConfigurationKey = ConfigurationKey(key);

        /// Refuses numbers outside this range: `a..=b`, `a..b`, `a..`, `..=b` or `..b`.
        ///
        /// ```
        /// let cli = argkey::parser("serve").named::<'p', (), u16>("Port").range(1..=1023);
        /// let error = cli.parse(&["-p0"]).unwrap_err();
        /// assert_eq!(error.to_string(), "invalid value '0' for '-p': must be from 1 to 1023");
        /// ```
        fn range(range: impl Bounds<<Fit::Value as Ranged>::Bound>): TakesRange
            => Within<<Fit::Value as Ranged>::Bound> = Within::new(bounds_of(range));

        /// Refuses all words but these. [`choices!`](crate::choices) gives an enum to match on instead.
        ///
        /// ```
        /// let cli = argkey::parser("get").named::<'t', (), str>("Protocol").choices(&["http", "ftp"]);
        /// let error = cli.parse(&["-t", "ssh"]).unwrap_err();
        /// assert_eq!(error.to_string(), "invalid value 'ssh' for '-t': expected one of http, ftp");
        /// ```
        fn choices(choices: &'static [&'static str]): TakesChoices => Choices = Choices(choices);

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
        fn check(check: <Fit::Value as Checkable>::Checker): TakesCheck => Check<Fit::Value> = Check(check);

        /// As [`check`](Self::check), for a reason that is formatted: it refuses a value by writing one.
        ///
        /// Nothing is allocated. It is called again when the error is shown, and only then is the
        /// text made.
        ///
        /// ```
        /// let cli = argkey::parser("demo").named::<'b', (), u32>("Block size").check_with(|size, reason| match size % 512 {
        ///     0 => Ok(()),
        ///     rest => write!(reason, "must be whole sectors, such as {}", size - rest),
        /// });
        /// let error = cli.parse(&["-b1030"]).unwrap_err();
        /// assert_eq!(error.to_string(), "invalid value '1030' for '-b': must be whole sectors, such as 1024");
        /// ```
        fn check_with(check: <Fit::Value as Checkable>::Objector): TakesCheckWith => CheckWith<Fit::Value> = CheckWith(check);
    }
}
