//! What the command line left open: variables, the configuration, defaults, questions, and required parameters.

use super::conditions::waits;
use super::given::{Rank, is_void};
use super::rivals::{displace, is_outranked};
use super::unroll::each_param;
use super::{Field, Filled, Filler, Frame, Question, Stopped, Tag};
use crate::error::{Detail, ErrorKind, NOWHERE};
use crate::table::{Uses, bit, has, uses};
use crate::text::Word;

impl<'w> Filler<'_, 'w> {
    /// Finishes a command, or a set of sub-options, whose words have all been stored.
    #[inline(always)]
    pub(super) fn settle<U: Uses>(&mut self, frame: Frame<'_, 'w>) -> Filled {
        let table = frame.view().table();
        #[cfg(feature = "std")]
        if let (true, Some((_, parting))) = (has!(U, table, RULES), self.outside.defaults) {
            (parting.displace)(frame);
        }
        if has!(U, table, OVERRIDES) {
            displace::<U>(frame);
        }
        if has!(U, table, VARIABLE) {
            // First, because a flag that a variable turns on may set any other parameter.
            each_param::<U>(
                frame,
                bit::VARIABLE,
                #[inline(always)]
                |param| self.read_variable::<U>(param),
            )?;
        }
        if has!(U, table, CONFIGURED) {
            each_param::<U>(frame, bit::CONFIGURED, |param| self.read_configuration::<U>(param))?;
        }
        self.finish::<U>(frame)
    }

    /// Fills in what no source has given, and checks the rules.
    #[inline(always)]
    pub(super) fn finish<U: Uses>(&mut self, frame: Frame<'_, 'w>) -> Filled {
        let open = bit::REQUIRED | bit::DEFAULT | bit::DEFAULT_TEXT | bit::NESTED;
        each_param::<U>(
            frame,
            open & U::BITS,
            #[inline(always)]
            |param| match has!(U, param.row(), CONDITION) && waits(param) {
                true => Ok(()),
                false => self.complete::<U>(param),
            },
        )?;
        if has!(U, frame.view().table(), RULES) { self.check_rules::<U>(frame) } else { Ok(()) }
    }

    /// Gives an absent parameter its default, and refuses a required one that has no value.
    #[inline(always)]
    pub(super) fn complete<U: Uses>(&mut self, param: Field<'_, 'w>) -> Filled {
        if param.tag() == Tag::Absent && !(uses!(U, DEFAULT) && param.apply_default()) {
            self.fall_back::<U>(param.frame(), param)?;
        }
        let required = uses!(U, VARIABLE | EFFECT) && param.row().is(bit::REQUIRED);
        if required && is_void::<U>(param) && !param.row().is(bit::NEGATABLE) {
            return Err(self.blame_nothing(ErrorKind::MissingRequired, Some(param.row())));
        }
        if has!(U, param.row(), NESTED) && param.tag() != Tag::Absent {
            self.settle_suboptions::<U>(param)?;
        }
        Ok(())
    }

    #[inline]
    fn read_variable<U: Uses>(&mut self, param: Field<'_, 'w>) -> Filled {
        let (Some(lookup), Some(name)) = (&mut self.outside.variable, param.texts().variable)
        else {
            return Ok(());
        };
        let value = if param.tag() == Tag::Absent { lookup(name) } else { None };
        let Some(value) = value.filter(|value| !value.as_bytes().is_empty()) else { return Ok(()) };
        self.fault.variable = Some(name);
        self.present(NOWHERE, value);
        self.adopt::<U>(param, Tag::Variable, Rank::Variable)?;
        self.fault.variable = None;
        Ok(())
    }

    /// Gives `param` the input, which is from outside the line, unless a stronger source excludes it.
    #[inline]
    pub(super) fn adopt<U: Uses>(&mut self, param: Field<'_, 'w>, tag: Tag, rank: Rank) -> Filled {
        let is_displaced = is_outranked::<U>(param, rank);
        // A flag that is turned off excludes nothing, and may be what keeps its default away.
        if !is_displaced || param.row().is(bit::FLAG) {
            self.store::<U>(param, tag, true, None)?;
        }
        if is_displaced && param.is_on() {
            param.withdraw(usize::MAX);
        } else if has!(U, param.row(), EFFECT) && param.is_on() {
            self.act::<U>(param, tag, false);
        }
        Ok(())
    }

    /// Fills an absent parameter that has no typed default, if it has to be filled.
    #[inline(always)]
    fn fall_back<U: Uses>(&mut self, frame: Frame<'_, 'w>, param: Field<'_, 'w>) -> Filled {
        if !param.row().is(bit::REQUIRED) && !has!(U, param.row(), DEFAULT_TEXT) {
            return Ok(());
        }
        if uses!(U, DEFAULT_TEXT) {
            if let Some(text) = param.texts().default {
                self.present(NOWHERE, Word::text(text));
                self.store::<U>(param, Tag::Default, true, None)?;
            }
        }
        if uses!(U, PROMPT)
            && param.row().is(bit::VALUE)
            && !param.row().is(bit::ARRAY | bit::NESTED)
        {
            self.ask::<U>(param);
        }
        // `get` relies on this check: such a parameter is read without an `Option`.
        if !uses!(U, DEFAULT_TEXT | PROMPT) || param.tag() == Tag::Absent {
            if uses!(U, SEVERAL_REQUIRED) && !param.row().is(bit::INNER) {
                self.note_also_missing(frame, param.number());
            }
            return Err(self.blame_nothing(ErrorKind::MissingRequired, Some(param.row())));
        }
        Ok(())
    }

    /// Notes the required parameters after this row that are missing as well.
    #[cold]
    fn note_also_missing(&mut self, frame: Frame<'_, 'w>, number: usize) {
        let required =
            frame.params().filter(|param| param.row().is(bit::REQUIRED)).zip(0..u64::BITS);
        let missing =
            required.filter(|(param, _)| param.number() > number && param.tag() == Tag::Absent);
        match missing.fold(0, |bits, (_, at)| bits | (1 << at)) {
            0 => {}
            others => self.input.why = Detail::AlsoMissing(others),
        }
    }

    /// Asks for a value until there is a good one, or no answer.
    fn ask<U: Uses>(&mut self, param: Field<'_, 'w>) {
        let mut refusal = None;
        while let (Some(ask), Tag::Absent) = (&mut self.outside.ask, param.tag()) {
            let question =
                Question { row: param.row(), help: param.help(), refusal: refusal.as_ref() };
            let Some(answer) = ask(question) else { break };
            self.present(NOWHERE, answer);
            if let Err(Stopped) = self.store::<U>(param, Tag::Prompt, true, None) {
                refusal = Some(self.take_error::<U>());
            }
        }
    }
}
