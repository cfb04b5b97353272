//! The modifiers that make a list, and say where its items end.

use core::marker::PhantomData;

use super::calls::{calls, modifiers, on_last};
use super::head::OfWords;
use super::{Parser, resettled};
use crate::table::bit;
use crate::ty::{Is, Link, Param};
use crate::types::shape::fit::{IsNamedList, TakesDelimiter, TakesMany, TakesTrailing};
use crate::types::shape::modifier::{Delimiter, Marked};

on_last! {
    /// # Modifiers: lists
    {
        /// Takes any number of values, one for each occurrence. They are read as a [`List`](crate::List).
        ///
        /// An item is converted twice: in the parse, to check it, and when the list is read, where no
        /// constraint applies again. If it then no longer converts, as when a file has gone, reading
        /// panics and names it; firmware skips it. For a type whose conversion has effects, make a
        /// list of `Path` or `str` and convert the items yourself.
        ///
        /// ```
        /// let cli = argkey::parser("cc").named::<'I', (), str>("Include folder").many();
        /// assert!(cli.parse(&["-Ia", "-I", "b"])?.get::<'I'>().eq(["a", "b"]));
        /// # Ok::<(), argkey::Error>(())
        /// ```
        fn many[Fit: TakesMany](self) as () => Param<S, L, Role, Fit::Form, Settings>, Map, Pending
        where [(Role, Form): Is<This = Fit>,] also [] checks [Head: OfWords,] {
            resettled!(self, self.items.last.settings)
        }
    }
}

modifiers! {{
    /// After [`many`](Self::many): also splits each value at this character.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'d', (), i32>("Numbers").many().delimiter(',');
    /// assert!(cli.parse(&["-d", "1,-2", "-d3"])?.get::<'d'>().eq([1, -2, 3]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    fn delimiter(delimiter: char): TakesDelimiter => Delimiter = Delimiter(delimiter);

    /// After [`many`](Self::many): also takes the following words, up to the next option.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'g', (), str>("Groups").many().greedy();
    /// assert!(cli.parse(&["-g", "a", "b", "-g", "c"])?.get::<'g'>().eq(["a", "b", "c"]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    fn greedy(): IsNamedList => Marked<{ bit::GREEDY }> = Marked;

    /// After [`many`](Self::many): lets the option come with no value at all. With
    /// [`greedy`](Self::greedy), it takes zero or more words.
    ///
    /// ```
    /// let cli = argkey::parser("demo").named::<'g', (), str>("Groups").many().greedy().allow_empty();
    /// let args = cli.parse(&["-g"])?;
    /// assert!(args.was_provided::<'g'>() && args.get::<'g'>().len() == 0);
    /// # Ok::<(), argkey::Error>(())
    /// ```
    fn allow_empty(): IsNamedList => Marked<{ bit::EMPTY }> = Marked;

    /// After [`many`](Self::many): takes the rest of the line, options and all.
    ///
    /// A positional list starts once the positional parameters before it have their words, or
    /// with none before it at the first bare word. A named one starts at its option.
    ///
    /// A `--` just where the list starts is taken as the end of the options, and dropped. To pass
    /// a command line on unchanged, take it all as one list, with the command as its first item.
    ///
    /// ```
    /// let cli = argkey::parser("run")
    ///     .flag::<'v', ()>("Say more")
    ///     .positional::<'c', (), str>("Command")
    ///     .positional::<'a', (), str>("Its arguments")
    ///     .many()
    ///     .trailing();
    /// let args = cli.parse(&["ls", "-v", "--", "x"])?;
    /// assert!(!args.get::<'v'>() && args.get::<'a'>().eq(["-v", "--", "x"]));
    /// # Ok::<(), argkey::Error>(())
    /// ```
    fn trailing(): TakesTrailing => Marked<{ bit::TRAILING }> = Marked;
}}
