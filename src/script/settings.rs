//! A member of a declaration, in the part that a chain's modifiers play.
//!
//! Flags, counters and `bool`s have the library's own forms. All other types share the two in
//! `forms`.

use core::fmt;

use super::datum::Datum;
use super::declaration::Member;
use crate::engine::facts::{Action, Relation, Texts};
use crate::engine::notes::Show;
use crate::error::{Detail, ErrorKind};
use crate::raw::slots::{About, Command, DeclaredValue, Field};
use crate::raw::{Captured, Wording};
use crate::table::bit;
use crate::text::{Drawn, Pen, Word};
use crate::types::shape::modifier::Choices;
use crate::types::shape::settings::Modifier;
use crate::value::{Convert, Hints, Input, More, Preset};

/// A member, and what has been made of it for the engine.
pub struct MemberSettings {
    pub member: &'static Member,
    pub texts: Texts,
    pub value_names: &'static [&'static str],
    pub terminator: Option<&'static str>,
    pub choices: Option<Choices>,
    pub default: Option<Written>,
    pub implicit: Option<Written>,
    pub relations: Option<&'static Relation>,
    pub inner: Option<Command<'static>>,
}

pub type SettingsRef = &'static MemberSettings;

/// The words of a value as the declaration has them, which is how help shows it.
pub struct Written(pub std::vec::Vec<&'static str>);

impl Show for Written {
    fn show(&self, pen: &mut Pen<'_, '_>) {
        for (at, word) in self.0.iter().enumerate() {
            pen.put(if at == 0 { "" } else { " " });
            <str as Preset>::show(word, pen);
        }
    }
}

/// The value that a condition asks for, as the declaration has it.
#[derive(Clone, Copy)]
struct AskedText(&'static str);

impl Wording for AskedText {
    fn write(self, _: &[u8], out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "'{}'", Drawn::by(|pen| <str as Preset>::show(&self.0, pen)))
    }
}

/// The hooks that a member may need. Its row's bits say which it does.
pub const HOOKS: u64 = bit::DEFAULT | bit::IMPLICIT | bit::VARIABLE | bit::CHOICES | bit::EFFECT;

impl MemberSettings {
    /// Converts and checks a value.
    pub fn convert<'w>(
        &self,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<Datum<'w>, ErrorKind> {
        match (&self.member.implicit, &self.member.value_type) {
            (Some(implicit), _) if input.alone => Ok(implicit.clone()),
            (_, Some(value_type)) => {
                let (word, value) = (input.word, value_type.convert(input, more));
                self.choose::<AnyValue>(word, value, &mut input.why)
            }
            (_, None) => Err(ErrorKind::UnexpectedValue),
        }
    }

    fn choose<'w, T: Convert>(
        &self,
        word: Word<'w>,
        value: Result<T::Output<'w>, ErrorKind>,
        why: &mut Detail<'w>,
    ) -> Result<T::Output<'w>, ErrorKind> {
        match &self.choices {
            Some(choices) => Modifier::<T>::judge(choices, word, value, why),
            None => value,
        }
    }

    /// Gives `other` the value of the relation at this position, or at an odd one compares it.
    pub fn apply(&self, position: u8, other: Field<'_, '_>, shown: &mut Option<Captured>) -> bool {
        let mut bonds = self.member.bonds.iter().filter(|bond| !bond.is_alias());
        let (bond, compares) = (bonds.nth(usize::from(position / 2)), position % 2 == 1);
        let operand =
            bond.and_then(|bond| if compares { &bond.narrowed } else { &bond.value }.as_ref());
        let Some(operand) = operand else { return false };
        if compares {
            *shown = Some(Captured::new(AskedText(&operand.written.text)));
        }
        match (&operand.datum, compares) {
            (Datum::Bool(on), false) => other.set::<bool>(*on),
            (Datum::Bool(on), true) => other.holds::<bool, _>(|held, on| held == on, on),
            (datum, false) => other.set::<AnyValue>(datum.clone()),
            (datum, true) => other.holds::<AnyValue, _>(|held, datum| held == datum, datum),
        }
    }

    pub fn describe<'p>(&'p self, about: &mut About<'p>) {
        let member = self.member;
        about.heading = member.text("heading").unwrap_or(&member.group);
        about.value_name = member.text("value_name").unwrap_or_default();
        about.details = member.details.as_deref().unwrap_or_default();
        (about.value_names, about.unlisted) = (self.value_names, member.unlisted);
        (about.count, about.terminator) = (member.count.as_ref(), self.terminator.as_ref());
        about.hyphens = member.text("hyphen_values").is_some_and(|on| on != "false");
        (about.texts, about.inner) = (self.texts, self.inner);
        about.default = self.default.as_ref().map(|written| written as _);
        about.implicit = self.implicit.as_ref().map(|written| written as _);
        about.relations = self.relations.filter(|_| member.is(bit::RULES));
        if let Some(value_type) = &member.value_type {
            (about.hints, about.range) = (value_type.hints(), value_type.range());
        }
        if let Some(choices) = &self.choices {
            Modifier::<AnyValue>::describe(choices, about);
        }
        if let (false, Some(rule)) =
            (member.is(bit::OPTION | bit::VALUE | bit::COMMAND), self.relations)
        {
            (about.set, about.needs_one) = (rule.keys, rule.action != Action::AtMostOne);
        }
    }
}

/// A type whose values have one of the library's own forms.
pub trait Native: Convert + Sized {
    fn of<'w>(datum: &Datum<'_>) -> Option<DeclaredValue<Self::Output<'w>>>;
}

impl Native for bool {
    fn of<'w>(datum: &Datum<'_>) -> Option<DeclaredValue<Self::Output<'w>>> {
        Some(DeclaredValue { value: *datum == Datum::Bool(true), copy: |on| *on })
    }
}

/// That of a counter, which has no value to declare.
impl Native for u32 {
    fn of<'w>(_: &Datum<'_>) -> Option<DeclaredValue<Self::Output<'w>>> {
        None
    }
}

impl<T: Native> Modifier<T> for SettingsRef {
    const BITS: u64 = HOOKS;
    const DESCRIBES: bool = true;

    fn default<'w>(&self) -> Option<DeclaredValue<T::Output<'w>>> {
        T::of(self.member.default.as_ref()?)
    }

    fn implicit<'w>(&self) -> Option<DeclaredValue<T::Output<'w>>> {
        T::of(self.member.implicit.as_ref()?)
    }

    fn judge<'w>(
        &self,
        word: Word<'w>,
        value: Result<T::Output<'w>, ErrorKind>,
        why: &mut Detail<'w>,
    ) -> Result<T::Output<'w>, ErrorKind> {
        self.choose::<T>(word, value, why)
    }

    fn texts(&self, texts: &mut Texts) {
        *texts = self.texts;
    }

    fn apply(&self, position: u8, other: Field<'_, '_>, shown: &mut Option<Captured>) -> bool {
        MemberSettings::apply(self, position, other, shown)
    }

    fn describe<'p>(&'p self, about: &mut About<'p>) {
        MemberSettings::describe(self, about);
    }
}

/// The type of every value that is a [`Datum`]. Only the settings know how to read one.
pub struct AnyValue;

impl Convert for AnyValue {
    type Plain = Self;
    type Output<'w> = Datum<'w>;
    type View<'w> = Datum<'w>;
    const BITS: u64 = 0;
    const WORDS: u8 = 1;
    const HINTS: Hints = Hints::NONE;

    fn read<'w>(_: &mut Input<'w>, _: More<'_, 'w>) -> Result<Datum<'w>, ErrorKind> {
        Err(ErrorKind::InvalidValue)
    }

    fn view<'a, 'w>(value: &'a Self::Output<'w>) -> &'a Self::View<'w> {
        value
    }
}
