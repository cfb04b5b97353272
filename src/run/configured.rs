//! Parsing with the program's own configuration to fall back on.

use core::fmt;

use super::finished::{ArgsOf, Runnable, Undeclared};
use super::parse::run;
use crate::declare::Parser;
use crate::engine::fill::{Configuration, Configured, Outside};
use crate::engine::scan::{Cursor, Given, Line, Token};
use crate::error::Error;
use crate::raw::slots::Compiled;
use crate::text::Word;
use crate::types::key::verdict::{AllDeclared, Known};
use crate::types::key::{Find, Found, Key};
use crate::words::{AsWord, Source};

type Variables<'a, 'w> = &'a dyn Fn(&str) -> Option<Word<'w>>;

/// What a parse by the program `P` asks of its configuration. See [`Parser::parse_configured`] for
/// an example.
pub struct Query<'a, 'w, P> {
    key: &'static str,
    parser: &'a P,
    line: Line<'w>,
    variables: Variables<'a, 'w>,
}

impl<'w, P: Runnable> Query<'_, 'w, P> {
    /// The key that was given to [`configured`](Parser::configured).
    #[must_use]
    pub fn key(&self) -> &'static str {
        self.key
    }

    /// The word for the program's option `K`, such as the path after `--config`: from the command
    /// line, or else its variable or its [`default_text`](Parser::default_text). The parse is not
    /// over, so there is no typed value yet, nor a typed default.
    ///
    /// ```
    /// use argkey::{Configured, name};
    ///
    /// let cli = argkey::parser("serve")
    ///     .named::<'_', name!("profile"), str>("Which settings")
    ///     .named::<'p', name!("port"), u16>("Port")
    ///     .configured("port");
    /// let args = cli.parse_configured(&["--profile=test"], |_| None, |query| {
    ///     let is_test = query.word_of::<name!("profile")>()?.as_bytes() == b"test";
    ///     is_test.then(|| Configured::word("8080", "the test profile"))
    /// })?;
    /// assert_eq!(args.get::<'p'>(), Some(8080));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    #[must_use]
    pub fn word_of<K: Key>(&self) -> Option<Word<'w>>
    where
        P::Map: Find<K::Hashed>,
        Found<P::Map, K>: Known<K::Shown>,
    {
        let number = const { Compiled::<P::Params>::locate(K::ID) }.number;
        typed_word(&self.line, number).or_else(|| {
            let texts = self.parser.description().root.about(number)?.texts;
            let set = texts.variable.and_then(self.variables);
            set.filter(|word| !word.as_bytes().is_empty()).or(texts.default.map(Word::text))
        })
    }
}

/// The value on the line that counts for the program's option in this row.
fn typed_word<'w>(line: &Line<'w>, number: usize) -> Option<Word<'w>> {
    let (mut cursor, mut found) = (Cursor::new(line), None);
    loop {
        let token = cursor.advance();
        if token == Token::End || (found.is_some() && line.dialect.keeps_first()) {
            return found;
        }
        if token == Token::Option && (cursor.hit.depth, cursor.hit.number) == (0, number) {
            found = Some(cursor.value).filter(|_| cursor.given != Given::Alone);
        }
    }
}

impl<P> fmt::Debug for Query<'_, '_, P> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Query").field("key", &self.key).finish_non_exhaustive()
    }
}

/// The caller's look-up, and what goes into its queries.
pub(super) struct Asking<'a, 'w, P, LookUp> {
    parser: &'a P,
    line: Option<Line<'w>>,
    variables: Variables<'a, 'w>,
    look_up: LookUp,
}

impl<'a, 'w, P, LookUp> Asking<'a, 'w, P, LookUp> {
    pub fn new(parser: &'a P, variables: Variables<'a, 'w>, look_up: LookUp) -> Self {
        Self { parser, line: None, variables, look_up }
    }
}

impl<'w, P, LookUp> Configuration<'w> for Asking<'_, 'w, P, LookUp>
where
    LookUp: FnMut(Query<'_, 'w, P>) -> Option<Configured<'w>>,
{
    fn start(&mut self, line: Line<'w>) {
        self.line = Some(line);
    }

    fn get(&mut self, key: &'static str) -> Option<Configured<'w>> {
        let Self { parser, variables, .. } = *self;
        (self.look_up)(Query { key, parser, line: self.line?, variables })
    }
}

/// # Parsing with a configuration
impl<Head, Map, Done, Last, Pending> Parser<Head, Map, Done, Last, Pending>
where
    Self: Runnable,
{
    /// As [`parse_with_env`](Self::parse_with_env), and asks `look_up` about each
    /// [`configured`](Self::configured) parameter that is still absent. It is not asked before the
    /// words are found good, so `--help` works whatever the state of a file.
    ///
    /// # Errors
    /// As for [`parse`](Self::parse).
    ///
    /// ```
    /// use argkey::Configured;
    ///
    /// let cli = argkey::parser("serve").named::<'p', (), u16>("Port").configured("port").range(1..).default(80);
    /// let parse = |port| {
    ///     cli.parse_configured::<&str>(&[], |_| None, |query| (query.key() == "port").then(|| Configured::word(port, "serve.toml")))
    /// };
    /// assert_eq!(parse("8080")?.get::<'p'>(), 8080);
    ///
    /// let error = parse("0").unwrap_err();
    /// assert_eq!(error.to_string(), "invalid value '0' for '-p' in serve.toml: must be at least 1");
    /// assert_eq!(error.place(), Some("serve.toml"));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    pub fn parse_configured<'w, W: AsWord>(
        &self,
        words: &'w [W],
        variables: impl Fn(&str) -> Option<&'w str>,
        look_up: impl FnMut(Query<'_, 'w, Self>) -> Option<Configured<'w>>,
    ) -> Result<ArgsOf<'w, Self>, Error<'w>>
    where
        Undeclared<Self>: AllDeclared,
    {
        let variables = |name: &str| variables(name).map(Word::text);
        let (variable, asking) = (&mut &variables, &mut Asking::new(self, &variables, look_up));
        let outside =
            Outside { variable: Some(variable), configuration: Some(asking), ..Outside::default() };
        run::<_, false>(self, Source::slice(words), outside)
    }

    /// [`parse_or_exit`](Self::parse_or_exit), with a look-up as for
    /// [`parse_configured`](Self::parse_configured). `examples/settings.rs` reads a TOML file so.
    ///
    /// ```
    /// let cli = argkey::parser("serve").named::<'p', (), u16>("Port").configured("port").required();
    /// let args = cli.parse_configured_or_exit(|_| Some(argkey::Configured::word("81", "serve.toml")));
    /// assert_eq!(args.get::<'p'>(), 81);
    /// ```
    #[cfg(feature = "std")]
    pub fn parse_configured_or_exit(
        &self,
        look_up: impl FnMut(Query<'_, 'static, Self>) -> Option<Configured<'static>>,
    ) -> ArgsOf<'static, Self>
    where
        Undeclared<Self>: AllDeclared,
    {
        self.process_or_exit(Some(&mut Asking::new(
            self,
            &crate::words::process::variable,
            look_up,
        )))
    }
}
