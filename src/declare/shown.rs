//! The modifiers that say how a parameter is shown.

use core::marker::PhantomData;

use super::Parser;
use super::calls::{calls, modifiers};
use crate::table::bit;
use crate::ty::{Link, Param};
use crate::types::shape::fit::{IsFlag, IsShown, ShowsValue};
use crate::types::shape::modifier::{Completes, Deprecated, Heading, Marked, ValueName};

modifiers! {
    /// # Modifiers: help and completion
    {
        /// What help calls the value. Without this it is the long name in capitals.
        ///
        /// ```
        /// let cli = argkey::parser("demo").named::<'o', (), str>("Where to write").value_name("FILE");
        /// assert!(cli.help().to_string().contains("-o <FILE>"));
        /// ```
        fn value_name(name: &'static str): ShowsValue => ValueName = ValueName(name);

        /// Lists the parameter or subcommand under this heading in help, as a [`group`](Self::group) does
        /// for several.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'v', ()>("Say more").heading("Logging");
        /// assert!(cli.help().to_string().ends_with("Logging:\n  -v  Say more\n"));
        /// ```
        fn heading(heading: &'static str): IsShown => Heading = Heading(heading);

        /// Leaves the parameter or subcommand out of help, suggestions, completion and the manual.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'X', ()>("Secret").hidden();
        /// assert!(cli.parse(&["-X"]).is_ok() && !cli.help().to_string().contains("-X"));
        /// ```
        fn hidden(): IsShown => Marked<{ bit::HIDDEN }> = Marked;

        /// Marks the parameter or subcommand in help, and gives a [warning](Self::warnings) with this
        /// text when it is used.
        ///
        /// ```
        /// let cli = argkey::parser("demo").flag::<'o', ()>("The old way").deprecated("use -n");
        /// assert!(cli.help().to_string().contains("[deprecated: use -n]"));
        /// ```
        fn deprecated(why: &'static str): IsShown => Deprecated = Deprecated(why);

        /// Computes the value's completions at run time. `completer` is given what has been typed so
        /// far, and offers values; those that do not start with it are left out.
        ///
        /// ```
        /// let cli = argkey::parser("vc")
        ///     .named::<'b', (), str>("Branch")
        ///     .complete_with(|_typed, offer| ["main", "next"].into_iter().for_each(offer));
        /// let mut found = Vec::new();
        /// cli.complete(b"-b ma", |candidate| found.push(candidate.to_string()));
        /// assert_eq!(found, ["main"]);
        /// ```
        fn complete_with(completer: fn(&str, &mut dyn FnMut(&str))): ShowsValue => Completes = Completes(completer);

        /// Makes a flag ask for help, beside the built-in `-h` and `--help`.
        ///
        /// ```
        /// let cli = argkey::parser("get").named::<'h', (), str>("Host").flag::<'?', ()>("Print help").shows_help();
        /// assert_eq!(cli.parse(&["-?"]).unwrap_err().kind(), argkey::ErrorKind::Help);
        /// ```
        fn shows_help(): IsFlag => Marked<{ bit::HELP }> = Marked;

        /// Makes a flag ask for the version, in place of the built-in `-V` and `--version`.
        ///
        /// ```
        /// let cli = argkey::parser("demo").version("1.0").flag::<'v', ()>("Print version").shows_version();
        /// assert_eq!(cli.parse(&["-v"]).unwrap_err().kind(), argkey::ErrorKind::Version);
        /// ```
        fn shows_version(): IsFlag => Marked<{ bit::VERSION }> = Marked;
    }
}
