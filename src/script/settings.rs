//! A member of a declaration, in the part that a chain's modifiers play.
//!
//! Flags, counters and `bool`s have the library's own forms. All other types share two forms here,
//! whose slots hold a [`Datum`].

use super::datum::Datum;
use super::declaration::Member;
use crate::engine::facts::{Action, Relation, Texts};
use crate::engine::notes::Show;
use crate::error::{Detail, ErrorKind};
use crate::raw::Captured;
use crate::raw::slots::{
    About, Command, DeclaredValue, Field, Fills, ListLayout, SlotOf, Stored, Tag, Tagged,
    ValueLayout,
};
use crate::table::bit;
use crate::text::{Pen, Word};
use crate::ty::Forgets;
use crate::types::shape::modifier::Choices;
use crate::types::shape::settings::Modifier;
use crate::value::{Convert, Hints, Input, More, Preset};

/// A member, and what has been made of it for the engine.
pub struct MemberSettings {
    pub member: &'static Member,
    pub texts: Texts,
    pub value_names: &'static [&'static str],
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

/// The hooks that a member may need. Its row's bits say which it does.
const HOOKS: u64 = bit::DEFAULT | bit::IMPLICIT | bit::VARIABLE | bit::CHOICES | bit::EFFECT;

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

    /// Gives `other` the value of the relation at this position.
    fn apply(&self, position: u8, other: Field<'_, '_>) -> bool {
        let mut bonds = self.member.bonds.iter().filter(|bond| !bond.is_alias());
        match bonds.nth(position.into()).and_then(|bond| bond.value.as_ref()) {
            Some(Datum::Bool(on)) => other.set::<bool>(*on),
            Some(value) => other.set::<AnyValue>(value.clone()),
            None => false,
        }
    }

    fn describe<'p>(&'p self, about: &mut About<'p>) {
        let member = self.member;
        about.heading = member.text("heading").unwrap_or(&member.group);
        about.value_name = member.text("value_name").unwrap_or_default();
        about.details = member.details.as_deref().unwrap_or_default();
        (about.value_names, about.unlisted) = (self.value_names, member.unlisted);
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

    fn apply(&self, position: u8, other: Field<'_, '_>, _: &mut Option<Captured>) -> bool {
        MemberSettings::apply(self, position, other)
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

/// The form of one value of any type.
pub struct OneDatum;
/// The form of a list of any type.
pub struct ManyData;

impl Stored for OneDatum {
    type Layout = ValueLayout<AnyValue, Forgets>;

    fn clear(slot: &mut SlotOf<'_, Self>) {
        slot.earlier = Tagged::Absent;
    }
}

impl Stored for ManyData {
    type Layout = ListLayout<AnyValue, Forgets>;
}

/// The items of `Fills` that both forms leave to the settings.
macro_rules! by_settings {
    () => {
        const BITS: u64 = HOOKS;
        const WORDS: u8 = 1;
        const RELATIONS: Option<&'static Relation> = None;
        const DESCRIBES: bool = true;

        fn texts(settings: &SettingsRef) -> Texts {
            settings.texts
        }

        fn apply(
            settings: &SettingsRef,
            position: u8,
            other: Field<'_, '_>,
            _: &mut Option<Captured>,
        ) -> bool {
            MemberSettings::apply(settings, position, other)
        }

        fn describe<'p>(settings: &'p SettingsRef, about: &mut About<'p>) {
            MemberSettings::describe(settings, about);
        }
    };
}

impl Fills<SettingsRef> for OneDatum {
    by_settings!();

    fn take<'w>(
        settings: &SettingsRef,
        slot: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        let value = settings.convert(input, more)?;
        if let Some(slot) = slot {
            slot.earlier = Tagged::Named(value);
        }
        Ok(())
    }

    fn preset(settings: &SettingsRef, slot: &mut SlotOf<'_, Self>) {
        slot.earlier = settings.member.default.clone().map_or(Tagged::Absent, Tagged::Default);
    }
}

impl Fills<SettingsRef> for ManyData {
    by_settings!();

    fn take<'w>(
        settings: &SettingsRef,
        _: Option<&mut SlotOf<'w, Self>>,
        input: &mut Input<'w>,
        more: More<'_, 'w>,
    ) -> Result<(), ErrorKind> {
        settings.convert(input, more).map(drop)
    }

    fn preset(_: &SettingsRef, slot: &mut SlotOf<'_, Self>) {
        (slot.earlier.tag, slot.earlier.items.len) = (Tag::Default, 1);
    }
}
