//! Finds what a piece of the engine's work has changed and caused.

use super::claims::Claim;
use crate::meaning::{Occurrence, Part, Parts};
use crate::vocab::Until;
use crate::*;

pub const COUNTERS: [Counter; 6] = [
    Counter::Advancement,
    Counter::Virus,
    Counter::Power,
    Counter::Agenda,
    Counter::Credit,
    Counter::BadPublicity,
];

/// One step of the engine's work.
#[derive(Clone)]
pub struct Piece {
    before: State,
    /// Cards that the rules have trashed on the way: guests, like cards and duplicates.
    casualties: Vec<CardId>,
    /// Cards that have become active, and so got their recurring credits.
    activated: Vec<CardId>,
}

/// A part with no order of its own is both raised and lowered.
#[derive(Default)]
pub struct Changes {
    raised: Parts,
    lowered: Parts,
    disturbed: Zones,
}

fn is_casualty(happening: &Happening) -> bool {
    happening.what == What::Trashed
        && (happening.by.is_none() || happening.how.contains(How::WhileInstalling))
}

/// Cards that are being drawn count as in the hand.
fn zone_of(card: &Card) -> Zone {
    if card.zone == Zone::SetAside && !card.is_faceup() { Zone::hand(card.owner()) } else { card.zone }
}

impl Piece {
    pub fn new(before: &State) -> Piece {
        Piece { before: before.clone(), casualties: Vec::new(), activated: Vec::new() }
    }

    pub fn note(&mut self, happening: &Happening) {
        self.casualties.extend(is_casualty(happening).then_some(happening.subject));
        self.activated
            .extend(matches!(happening.what, What::Installed | What::Rezzed).then_some(happening.subject));
    }

    pub fn changes(&self, after: &State, source: CardId) -> Changes {
        let mut changes = Changes::default();
        self.compare_numbers(after, &mut changes);
        let mut any_left = false;
        for &id in self.before.cards() {
            let (old, new) = (self.before.card(id), after.card(id));
            any_left |=
                old.zone.is_on_table() && (old.zone != new.zone || old.is_faceup() && !new.is_faceup());
            if !self.casualties.contains(&id) && old.zone != Zone::Condition {
                let is_disturbed = self.compare_card(id, after, &mut changes);
                if is_disturbed && id != source {
                    changes.disturbed = changes.disturbed | old.zone;
                }
            }
        }
        self.compare_run(after, any_left, &mut changes);
        changes
    }

    fn compare_numbers(&self, after: &State, changes: &mut Changes) {
        let mut compare =
            |part, read: &dyn Fn(&State) -> i128| changes.compare(part, read(&self.before), read(after));
        for side in Side::BOTH {
            compare(Part::pool(side), &|state| state.credits(side).into());
            compare(Part::clicks(side), &|state| {
                i128::from(state.clicks(side)) + i128::from(state.next_clicks(side))
            });
        }
        compare(Part::Tags, &|state| state.tags.into());
        compare(Part::BadPublicity, &|state| state.bad_publicity.into());
        compare(Part::CoreDamage, &|state| state.core_damage.into());
        compare(Part::HqAccesses, &|state| state.extra_accesses[0].into());
        compare(Part::RdAccesses, &|state| state.extra_accesses[1].into());
        compare(Part::Run, &|state| (state.run().is_some() && !state.run_is_ending()).into());
    }

    /// Gives whether the card was moved or changed, other than by a draw or a payment.
    fn compare_card(&self, id: CardId, after: &State, changes: &mut Changes) -> bool {
        let (old, new) = (self.before.card(id), after.card(id));
        let (from, to) = (zone_of(old), zone_of(new));
        if to.is_deck() && (from != to || new.is(Flags::SHUFFLED) && !old.is(Flags::SHUFFLED)) {
            changes.alter(Part::order(new.owner()));
        }
        if Part::zone(from) != Part::zone(to) {
            changes.lowered |= Part::zone(from);
            changes.raised |= Part::zone(to);
            if old.in_server() || new.in_server() {
                changes.alter(Part::Servers);
            }
            return !matches!(self.before.frames.last(), Some(crate::frame::Frame::Draw { .. }));
        }
        if !from.is_on_table() {
            return false;
        }
        let mut own = Changes::default();
        for counter in COUNTERS {
            let (was, is) = (self.before.counter(id, counter), after.counter(id, counter));
            match self.before.frames.last() {
                _ if counter == Counter::Credit && self.activated.contains(&id) => {}
                Some(crate::frame::Frame::Pay { .. }) => changes.compare(Part::counter(counter), was, is),
                _ => own.compare(Part::counter(counter), was, is),
            }
        }
        let has_moved = old.zone == Zone::Ice
            && self.before.size(Zone::Ice) == after.size(Zone::Ice)
            && self.before.board.position(id) != after.board.position(id);
        if has_moved || (old.server, old.host) != (new.server, new.host) {
            own.alter(Part::Places);
        }
        if (old.flags ^ new.flags).intersects(
            Flags::FLIPPED
                | Flags::USED
                | Flags::SECOND_USED
                | Flags::USED_THIS_RUN
                | Flags::USED_THIS_BREACH,
        ) {
            own.alter(Part::Flags);
        }
        if old.is_faceup() != new.is_faceup() {
            own.alter(Part::facing(from.into()));
        }
        changes.raised |= own.raised;
        changes.lowered |= own.lowered;
        !(own.raised | own.lowered).is_empty()
    }

    /// What is about a card goes with it, so some of this is looked at only if none has left the table
    /// or been derezzed.
    fn compare_run(&self, after: &State, any_left: bool, changes: &mut Changes) {
        let before = &self.before;
        // A persistent ability lingers by the rules.
        let made = |state: &State| {
            state.lingering.iter().filter(|it| !it.ability.persistent || it.until != Until::RunEnds).count()
        };
        changes.raised.extend((made(after) > made(before)).then_some(Part::Lingering));
        if before.run.zip(after.run).is_some_and(|(old, new)| old.server != new.server) {
            changes.alter(Part::Attacked);
        }
        let left = |state: &State| {
            state.encounter().map(|it| it.subroutines.iter().map(|sub| u128::from(sub.left)).sum::<u128>())
        };
        let is_rules_doing = before.encounter().is_some_and(|it| self.casualties.contains(&it.ice));
        if after.encounters.len() <= before.encounters.len() && !is_rules_doing {
            changes.compare(Part::Encounter, left(before), left(after));
        }
        if any_left {
            return;
        }
        if before.remembered != after.remembered {
            changes.alter(Part::Choices);
        }
        if before.size(Zone::Ice) == after.size(Zone::Ice)
            && before.run.zip(after.run).is_some_and(|(old, new)| old.position != new.position)
        {
            changes.alter(Part::Position);
        }
        if let Some((old, new)) =
            before.encounter().zip(after.encounter()).filter(|(old, new)| old.ice == new.ice)
        {
            let total = |encounter: &Encounter| {
                encounter.strengths.iter().map(|change| i128::from(change.1)).sum::<i128>()
            };
            changes.compare(Part::Strength, total(old), total(new));
        }
    }
}

impl Changes {
    fn compare<T: Ord>(&mut self, part: Part, before: T, after: T) {
        self.raised.extend((after > before).then_some(part));
        self.lowered.extend((after < before).then_some(part));
    }

    fn alter(&mut self, parts: impl Into<Parts> + Copy) {
        self.raised |= parts.into();
        self.lowered |= parts.into();
    }

    pub fn undeclared(&self, claim: &Claim) -> Vec<String> {
        let footprint = &claim.footprint;
        let raised = (self.raised - footprint.raises).iter().map(|part| format!("raised {part:?}"));
        let lowered = (self.lowered - footprint.lowers - footprint.spends)
            .iter()
            .map(|part| format!("lowered {part:?}"));
        let disturbed = self.disturbed.iter().filter(|&zone| !footprint.disturbs.has(zone));
        raised.chain(lowered).chain(disturbed.map(|zone| format!("disturbed {zone:?}"))).collect()
    }
}

/// Whether the happening is one of these. Its subject is asked to lie where they say if `in_place`.
pub fn fits(
    listed: &Occurrence,
    happening: &Happening,
    state: &State,
    source: CardId,
    in_place: bool,
) -> bool {
    let is_subject = |id: CardId| {
        let (cards, kind) = (listed.subjects, state.def(id).kind);
        (kind.is_empty() || cards.types.intersects(kind))
            && (!cards.own || id == source)
            && (!in_place || cards.may_lie_in(state.card(id).zone))
    };
    listed.is(happening.what)
        && happening.by.is_none_or(|side| listed.may_be_by(side))
        && happening.subject.get().is_none_or(is_subject)
}

pub fn undeclared_cause(claim: &Claim, happening: &Happening, state: &State, source: CardId) -> Vec<String> {
    let what = happening.what;
    let footprint = &claim.footprint;
    let is_declared = match what {
        // The card that held the credits for a payment declares this.
        What::CountersRemoved if happening.subject != source && footprint.may_cause(What::CreditsSpent) => {
            true
        }
        // rule_reveal_for_install_and_rez
        What::Revealed if footprint.causes.iter().any(|it| it.is(What::Rezzed)) => true,
        _ if !claim.is_whole || what == What::EncounterEnds || is_casualty(happening) => {
            footprint.may_cause(what)
        }
        _ => footprint.causes.iter().any(|it| fits(it, happening, state, source, what.takes_card_away())),
    };
    Vec::from_iter((!is_declared).then(|| format!("caused {what:?}")))
}
