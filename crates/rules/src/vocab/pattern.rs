//! Descriptions of happenings. Triggers, interrupts, history, bans and costs all use them.

use super::*;
use crate::meaning::{Outline, Part};
use crate::{Happening, How, What, Zones};
use enumset::EnumSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pattern {
    /// Any of these.
    pub what: EnumSet<What>,
    pub by: Option<Side>,
    pub of: Option<Filter>,
    pub through: Option<Filter>,
    pub from: Option<Zones>,
    pub to: Option<Zones>,
    pub at: Option<Site>,
    /// Any of these; if empty, in any manner.
    pub how: EnumSet<How>,
    /// In none of these manners.
    pub except: EnumSet<How>,
    /// An "if" that is part of the condition, and so is read as the thing happens, with its subject
    /// as `It` and its amount as `N` (rule_condition_requirements_part_of_condition).
    pub given: Cond,
    /// "One or more": things that happen at once meet it only once, and it has no subject.
    pub together: bool,
}

pub fn on(what: impl Into<EnumSet<What>>) -> Pattern {
    Pattern {
        what: what.into(),
        by: None,
        of: None,
        through: None,
        from: None,
        to: None,
        at: None,
        how: EnumSet::empty(),
        except: EnumSet::empty(),
        given: Cond::Always,
        together: false,
    }
}

impl From<What> for Pattern {
    fn from(what: What) -> Pattern {
        on(what)
    }
}

impl From<EnumSet<What>> for Pattern {
    fn from(what: EnumSet<What>) -> Pattern {
        on(what)
    }
}

impl Pattern {
    pub fn by(self, side: Side) -> Pattern {
        Pattern { by: Some(side), ..self }
    }

    pub fn of(self, subject: Filter) -> Pattern {
        Pattern { of: Some(subject), ..self }
    }

    pub fn through(self, source: Filter) -> Pattern {
        Pattern { through: Some(source), ..self }
    }

    pub fn from(self, zones: impl Into<Zones>) -> Pattern {
        Pattern { from: Some(zones.into()), ..self }
    }

    pub fn to(self, zones: impl Into<Zones>) -> Pattern {
        Pattern { to: Some(zones.into()), ..self }
    }

    pub fn at(self, site: impl Into<Site>) -> Pattern {
        Pattern { at: Some(site.into()), ..self }
    }

    pub fn how(self, how: impl Into<EnumSet<How>>) -> Pattern {
        Pattern { how: how.into(), ..self }
    }

    pub fn except(self, how: impl Into<EnumSet<How>>) -> Pattern {
        Pattern { except: how.into(), ..self }
    }

    pub fn given(self, cond: Cond) -> Pattern {
        Pattern { given: self.given & cond, ..self }
    }

    pub fn together(self) -> Pattern {
        Pattern { together: true, ..self }
    }

    /// What the words of an ability refer to, once this happening has met the pattern.
    pub(crate) fn bind(&self, happening: &Happening, ctx: Ctx) -> Ctx {
        match happening.subject.get() {
            _ if self.together => ctx.noting(0),
            Some(subject) => ctx.about(subject).noting(happening.amount),
            None => ctx.noting(happening.amount),
        }
    }

    /// What matching it reads, with the subject as `It`.
    pub fn outline(&self) -> Outline {
        let subject = self.of.map(|of| Outline::Tests(Which::It, of));
        let source = self.through.map(Outline::TestsSource);
        let parts = [subject, source, self.at.map(|site| site.outline()), Some(self.given.outline())];
        let paying = self.what.contains(What::SpentFrom).then_some(Outline::Reads(Part::Sources));
        // The shortcuts know these by what they are part of.
        let parts_of = [
            (What::WhenEncountered, What::Encountered.into()),
            (What::SpentFrom, What::CreditsSpent.into()),
            (What::Charged, What::CreditsSpent | What::Used),
        ];
        let wholes = parts_of.into_iter().filter(|entry| self.what.contains(entry.0)).map(|entry| {
            Outline::minds(Pattern { by: self.by.filter(|_| entry.0 == What::SpentFrom), ..on(entry.1) })
        });
        // Which card fully breaks ice turns on every break.
        let breaks = (self.what.contains(What::FullyBroken) && self.through.is_some())
            .then(|| Outline::minds(on(What::Broken)));
        Outline::All(parts.into_iter().flatten().chain(paying).chain(wholes).chain(breaks).collect())
    }
}

impl State {
    pub fn meets(&self, happening: &Happening, pattern: &Pattern, ctx: Ctx) -> bool {
        let is = |card: CardId, filter: &Filter| card.is_some() && self.matches(card, filter, ctx);
        let subject = happening.subject.get();
        let server = || happening.at.or_else(|| self.server_of(subject?));
        let destination = || Some(happening.to?.zone(self.board[subject?].owner()));
        pattern.what.contains(happening.what)
            && pattern.by.is_none_or(|side| happening.by == Some(side))
            && (pattern.how.is_empty() || !pattern.how.is_disjoint(happening.how))
            && pattern.except.is_disjoint(happening.how)
            && pattern.from.is_none_or(|zones| happening.from.is_some_and(|zone| zones.has(zone)))
            && pattern.to.is_none_or(|zones| destination().is_some_and(|zone| zones.has(zone)))
            && pattern.of.as_ref().is_none_or(|filter| is(happening.subject, filter))
            && pattern.through.as_ref().is_none_or(|filter| is(happening.through, filter))
            && pattern.at.is_none_or(|site| server().is_some_and(|server| site.admits(self, server, ctx)))
            && self.holds(&pattern.given, pattern.bind(happening, ctx))
    }
}
