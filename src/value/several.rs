//! Values with parts: arrays and `KEY=VALUE` pairs.

use core::marker::PhantomData;

use super::{Convert, Hints, Input, More, Preset, Single, expected};
use crate::error::{Detail, ErrorKind};
use crate::table::bit;
use crate::text::{Pen, Word, cut};

/// The bits that describe a part's errors, without those that promise it has none.
const fn of_part(bits: u64) -> u64 {
    bits & !(bit::ANY_TEXT | bit::ANY_BYTES)
}

impl<T: Single, const N: usize> Convert for [T; N] {
    type Plain = Self;
    type Output<'w> = [T::Output<'w>; N];
    type View<'w> = [T::Output<'w>; N];
    const BITS: u64 = bit::ARRAY | of_part(T::BITS);
    const WORDS: u8 = {
        assert!(N >= 1 && N <= 255, "an array value has 1 to 255 words: use `.many()` for more");
        N as u8
    };
    const HINTS: Hints = T::HINTS;

    fn read<'w>(
        input: &mut Input<'w>,
        mut more: More<'_, 'w>,
    ) -> Result<Self::Output<'w>, ErrorKind> {
        let mut fault = None;
        let parts: [Option<T::Output<'w>>; N] = core::array::from_fn(|at| {
            if at > 0 {
                input.word = more.as_mut().filter(|_| fault.is_none())?.next_word()?;
            }
            T::parse(&mut input.word, &mut input.why).map_err(|kind| fault = Some(kind)).ok()
        });
        all_present(parts).ok_or(fault.unwrap_or(ErrorKind::MissingValue))
    }

    fn view<'a, 'w>(value: &'a Self::Output<'w>) -> &'a Self::View<'w> {
        value
    }
}

/// `array::try_map`, which is not stable.
#[inline(always)]
fn all_present<T, const N: usize>(parts: [Option<T>; N]) -> Option<[T; N]> {
    let unwrap = |part: Option<T>| part.unwrap_or_else(|| crate::raw::impossible());
    parts.iter().all(Option::is_some).then(|| parts.map(unwrap))
}

impl<T: Single + Preset, const N: usize> Preset for [T; N]
where
    for<'w> T: Convert<Output<'w> = <T as Single>::Output<'w>>,
{
    type Literal = [T::Literal; N];

    fn output<'w>(literal: Self::Literal) -> Self::Output<'w> {
        literal.map(T::output)
    }

    fn copy<'w>(value: &Self::Output<'w>) -> Self::Output<'w> {
        value.each_ref().map(T::copy)
    }

    fn show(literal: &Self::Literal, pen: &mut Pen<'_, '_>) {
        for (at, part) in literal.iter().enumerate() {
            pen.put(if at == 0 { "" } else { " " });
            T::show(part, pen);
        }
    }
}

/// The value type for `KEY=VALUE`, split at the first `=` and read as a pair.
///
/// ```
/// use argkey::KeyValue;
///
/// let cli = argkey::parser("cc").named::<'D', (), KeyValue<str, u32>>("Define").many();
/// let args = cli.parse(&["-DLEVEL=3", "-D", "MASK=0xff"])?;
/// assert!(args.get::<'D'>().eq([("LEVEL", 3), ("MASK", 255)]));
/// # Ok::<(), argkey::Error>(())
/// ```
#[derive(Debug)]
pub struct KeyValue<K: ?Sized, V: ?Sized>(PhantomData<K>, PhantomData<V>);

impl<K: Single + ?Sized, V: Single + ?Sized> Single for KeyValue<K, V> {
    type Plain = KeyValue<K::Plain, V::Plain>;
    type Output<'w> = (K::Output<'w>, V::Output<'w>);
    type View<'w> = Self::Output<'w>;
    const BITS: u64 = of_part(K::BITS | V::BITS) | bit::VALUE_NAME;
    const HINTS: Hints = Hints { pair: true, ..Hints::NONE };

    fn parse<'w>(word: &mut Word<'w>, why: &mut Detail<'w>) -> Result<Self::Output<'w>, ErrorKind> {
        let whole = *word;
        let (key, Some(value)) = cut(whole.as_bytes(), |byte| byte == b'=') else {
            return Err(expected("KEY=VALUE", why));
        };
        *word = whole.part(key);
        let key = K::parse(word, why)?;
        *word = whole.part(value);
        let value = V::parse(word, why)?;
        *word = whole;
        Ok((key, value))
    }

    fn view<'a, 'w>(value: &'a Self::Output<'w>) -> &'a Self::View<'w> {
        value
    }
}
