//! What a parameter is and does, as bits.
//!
//! A [`Row`](super::Row) has those of its parameter. Their union over a program, with those that
//! only a whole program has, is its [`Uses`], by which the compiler drops the code for all else.

/// It has a spelling on the command line: `-x`, `--name`.
pub const OPTION: u64 = 1 << 0;
/// A bare word can fill it.
pub const BARE: u64 = 1 << 1;
/// It takes a value.
pub const VALUE: u64 = 1 << 2;
pub const REQUIRED: u64 = 1 << 3;
pub const MANY: u64 = 1 << 4;
/// No valid UTF-8 is refused as its value.
pub const ANY_TEXT: u64 = 1 << 5;
/// No bytes are refused as its value.
pub const ANY_BYTES: u64 = 1 << 6;
/// Its value is a `bool` that says whether it is on.
pub const FLAG: u64 = 1 << 7;
pub const COMMAND: u64 = 1 << 8;
pub const DEFAULT_COMMAND: u64 = 1 << 9;
/// The row is another spelling of the row that it links to.
pub const ALIAS: u64 = 1 << 10;
pub const GREEDY: u64 = 1 << 11;
pub const TRAILING: u64 = 1 << 12;
pub const IMPLICIT: u64 = 1 << 13;
pub const NEGATABLE: u64 = 1 << 14;
pub const ONCE: u64 = 1 << 15;
pub const GLOBAL: u64 = 1 << 16;
pub const ATTACHED: u64 = 1 << 17;
pub const SEPARATE: u64 = 1 << 18;
pub const HELP: u64 = 1 << 19;
pub const VERSION: u64 = 1 << 20;
pub const HIDDEN: u64 = 1 << 21;
pub const DEPRECATED: u64 = 1 << 22;
pub const VARIABLE: u64 = 1 << 23;
pub const DEFAULT_TEXT: u64 = 1 << 24;
pub const DELIMITED: u64 = 1 << 25;
/// Its value is a list of sub-options.
pub const NESTED: u64 = 1 << 26;
/// One value is several words.
pub const ARRAY: u64 = 1 << 27;
/// It sets, clears or toggles another parameter.
pub const EFFECT: u64 = 1 << 28;
/// It states a rule between parameters.
pub const RULES: u64 = 1 << 29;
/// It is a sub-option.
pub const INNER: u64 = 1 << 30;
/// The option may come without a value, and then adds no item to its list.
pub const EMPTY: u64 = 1 << 31;

pub const DEFAULT: u64 = 1 << 32;
pub const RANGE: u64 = 1 << 33;
pub const CHOICES: u64 = 1 << 34;
pub const CHECK: u64 = 1 << 35;
/// Its type explains a refusal through `Display`.
pub const EXPLAINED: u64 = 1 << 36;
pub const GROUP: u64 = 1 << 37;
pub const DIALECT: u64 = 1 << 38;
pub const PROMPT: u64 = 1 << 39;
pub const LENIENT: u64 = 1 << 40;
pub const SEVERAL_REQUIRED: u64 = 1 << 41;
/// A list takes bare words.
pub const BARE_LIST: u64 = 1 << 42;
/// Something takes bare words after such a list.
pub const AFTER_LIST: u64 = 1 << 43;
/// A list takes options.
pub const NAMED_LIST: u64 = 1 << 44;
/// A single value comes from a bare word.
pub const BARE_SINGLE: u64 = 1 << 45;
/// A digit is an option's key.
pub const DIGIT: u64 = 1 << 46;
/// Help calls a value by something other than the parameter's name.
pub const VALUE_NAME: u64 = 1 << 47;
/// A parameter has no long name.
pub const NAMELESS: u64 = 1 << 48;
/// It holds longer text for `--help`, or its command's own usage line.
pub const DETAILS: u64 = 1 << 58;
/// Help leaves out some of its notes.
pub const UNLISTED: u64 = 1 << 59;
/// Its value names a folder.
pub const FOLDER: u64 = 1 << 60;
/// It says whether argkey's own text has colour.
#[cfg(feature = "terminal")]
pub const COLOUR: u64 = 1 << 61;

/// It says for itself whether it takes words that look like options.
pub const HYPHEN: u64 = 1 << 49;
pub const TERMINATED: u64 = 1 << 50;
/// The number of its values has bounds.
pub const COUNTED: u64 = 1 << 51;
/// It takes the words after `--`.
pub const LAST: u64 = 1 << 52;

// The bits are all taken, so each of these is a pair, to be tested with `has_all!`: this one, and
// one that no row has otherwise. In a program's `Uses` that may only switch on more code.
pub const PAIRED: u64 = 1 << 53;
/// A value follows only `=`.
pub const EQUALS: u64 = PAIRED | SEVERAL_REQUIRED;
/// Its optional value may be the next word.
pub const NEXT_WORD: u64 = PAIRED | BARE_LIST;
/// The trailing list keeps a `--` at its start, and names no argument files.
pub const VERBATIM: u64 = PAIRED | AFTER_LIST;
/// The trailing list holds a subcommand that is not declared.
pub const EXTERNAL: u64 = PAIRED | NAMED_LIST;
/// The subcommand's name ends a greedy list.
pub const ENDS_LISTS: u64 = PAIRED | BARE_SINGLE;
/// The row says that no words at all ask for help.
pub const WHEN_EMPTY: u64 = PAIRED | DIGIT;
/// Some command has both a required positional parameter and subcommands.
pub const LEADING: u64 = PAIRED | NAMELESS;

/// It has a setting that the scanner needs, and that is not in the table.
pub const EXTENT: u64 = HYPHEN | TERMINATED | COUNTED;
/// The scanner may give it word after word.
pub const FED: u64 = GREEDY | TRAILING | LAST;

/// It overrides other parameters, or they it.
pub const OVERRIDES: u64 = 1 << 54;
/// It states a rule or a default with a condition, or is a subcommand that changes its parent's rules.
pub const CONDITION: u64 = 1 << 55;
/// Its value may come from the program's configuration. Such a row has `VARIABLE` too.
pub const CONFIGURED: u64 = 1 << 56;

/// What a parse has to attend to once the words are scanned, even if the parameter was not given.
pub const AGENDA: u64 = BARE | REQUIRED | DEFAULT | DEFAULT_TEXT | VARIABLE | NESTED | RULES;

/// Whether flash counts for more than speed. It leaves out the hash index, the memory of where bare
/// words are, the work on many bytes at once, and second copies in line. None of those changes a
/// result; `--cfg argkey_small` lets the tests show that on any machine.
pub const SMALL: bool = cfg!(any(target_os = "none", argkey_small));

/// Which features does a program use?
///
/// A bit only ever switches code off: code that runs with every bit set gives the same result.
pub trait Uses {
    const BITS: u64;
    /// The number of its parameters, if the parse is to have code of its own for each.
    const UNROLLED: usize = 0;
}

/// Every feature, for code that is compiled once for all programs.
pub struct Everything;

impl Uses for Everything {
    const BITS: u64 = u64::MAX;
}

/// Whether `$uses` has one of the bits. A constant, so the branch it guards is never generated.
macro_rules! uses {
    ($uses:ty, $($bit:ident)|+) => {
        const { <$uses as $crate::table::Uses>::BITS & ($($crate::table::bit::$bit)|+) != 0 }
    };
}
pub(crate) use uses;

/// Whether `$row` has one of the bits, tested only in a program where some row has.
macro_rules! has {
    ($uses:ty, $row:expr, $($bit:ident)|+) => {
        ($crate::table::uses!($uses, $($bit)|+) && $row.is($($crate::table::bit::$bit)|+))
    };
}
pub(crate) use has;

/// Whether `$uses` has both bits of a pair.
macro_rules! uses_all {
    ($uses:ty, $pair:ident) => {
        const { !<$uses as $crate::table::Uses>::BITS & $crate::table::bit::$pair == 0 }
    };
}
pub(crate) use uses_all;

/// [`has!`], for a pair of bits.
macro_rules! has_all {
    ($uses:ty, $row:expr, $pair:ident) => {
        ($crate::table::uses_all!($uses, $pair) && $row.is_all($crate::table::bit::$pair))
    };
}
pub(crate) use has_all;
