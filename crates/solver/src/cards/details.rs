//! What the needs ask of an ability beyond its footprint, from one more walk of its outline.

use netmate_rules::meaning::{Cards, Footprint, Outline, Part, Scene, Selection};
use netmate_rules::vocab::*;
use netmate_rules::{Flags, How, Side, Types, What::*, Zone, Zones};

#[derive(Default)]
pub struct Details {
    pub is_undeclared: bool,
    /// Where it chooses or counts cards for some gain beyond the card itself.
    pub draws_on: Zones,
    /// The same, but any gain, and only among cards that may be faceup.
    pub looks_at_faceup: Zones,
    pub corp_returns_rig_cards: bool,
    pub counts_other_counters: bool,
    pub minds_other_rezzed: bool,
    pub moves_upgrades: bool,
    pub tells_actions_apart: bool,
    pub draws_on_trashed_rig: bool,
    pub minds_programs: bool,
    pub hears_breakers_used: bool,
    pub recalls_spending: bool,
    pub rearranges: bool,
    pub handles_cards: bool,
}

pub fn may_be_installed_program(cards: Cards) -> bool {
    cards.within(Zone::Rig.into(), Types::PROGRAM).zones != Zones::NONE
}

impl Details {
    pub fn note(&mut self, outline: &Outline, scene: &Scene) {
        use Outline::{Applies, Counts, For, Moves, Places, Removes, Shifts, Swaps, Turns};
        self.handles_cards |= matches!(
            outline,
            Applies(..) | Moves(..) | Places(..) | Removes(..) | Shifts(_) | Swaps(..) | Turns(_)
        );
        let considered = match outline {
            For(selection) => Some(&selection.cards),
            Counts(cards) => Some(cards),
            _ => None,
        };
        let in_heap =
            |cards| scene.matching(cards).within(Zone::Heap.into(), !Types::EVENT).zones != Zones::NONE;
        self.draws_on_trashed_rig |= considered.is_some_and(in_heap);
        match outline {
            Outline::Anything => self.is_undeclared = true,
            Outline::Reads(Part::Heap) | Outline::Offers(Part::Heap) => self.draws_on_trashed_rig = true,
            Outline::Reads(Part::Rig | Part::Memory) => self.minds_programs = true,
            Outline::ThisWay(_, pair) => {
                self.minds_programs |= Footprint::of(&pair[0], scene).lowers.contains(Part::Rig)
            }
            Outline::Rearranges => self.rearranges = true,
            Outline::For(selection) => {
                self.note_selection(selection, scene.matching(&selection.cards), scene)
            }
            Outline::Counts(cards) => {
                self.minds_programs |= may_be_installed_program(scene.matching(cards));
                let zones = scene.matching(cards).zones;
                (self.draws_on, self.looks_at_faceup) = (self.draws_on | zones, self.looks_at_faceup | zones);
            }
            Outline::CountsCounters(card, _) => self.counts_other_counters |= !scene.cards(*card).own,
            Outline::Marks(flags) if flags.contains(Flags::FACEUP) => {
                let cards = scene.tested.within(Zone::Root.into(), Types::ASSET | Types::UPGRADE);
                self.minds_other_rezzed |= !cards.own && cards.zones != Zones::NONE;
            }
            Outline::Shifts(card) => self.moves_upgrades |= scene.cards(*card).may_lie_in(Zone::Root),
            Outline::Waits(on, _) => self.note_pattern(on),
            Outline::Recalls(tally, _) => {
                self.recalls_spending |= !tally.pattern.what.is_disjoint(CreditsSpent | SpentFrom | Used);
                self.note_pattern(&tally.pattern)
            }
            _ => {}
        }
    }

    fn note_pattern(&mut self, on: &Pattern) {
        self.hears_breakers_used |=
            on.what.contains(Used) && (on.how.is_empty() || on.how.contains(How::Window));
        let asks_which = !on.how.is_empty() || on.of.is_some() || on.through.is_some();
        self.tells_actions_apart |= on.what.contains(ActionFinished) && asks_which
            || on.what.contains(CreditsGained) && on.through.is_none();
    }

    fn note_selection(&mut self, selection: &Selection, cards: Cards, scene: &Scene) {
        if selection.cards.demands(&|part| matches!(part, Filter::Is(_))) {
            return;
        }
        let does_only = |allowed: &dyn Fn(&Outline) -> bool| {
            !selection
                .each
                .any(&scene.about(cards), |inner, _| !matches!(inner, Outline::All(_)) && !allowed(inner))
        };
        let places = |inner: &Outline| matches!(inner, Outline::Places(Which::It, ..) | Outline::Reads(_));
        self.minds_programs |=
            may_be_installed_program(cards) && !selection.optional && !selection.each.only_handles_it();
        let stays_on_card = |inner: &Outline| {
            places(inner) || matches!(inner, Outline::Turns(Which::It) | Outline::Causes(Rezzed, ..))
        };
        if !does_only(&stays_on_card) {
            self.draws_on = self.draws_on | cards.zones;
        }
        let is_facedown =
            |part: &Filter| matches!(part, Filter::Not(Filter::Rezzed | Filter::Marked(Flags::FACEUP)));
        if !selection.cards.demands(&is_facedown) {
            self.looks_at_faceup = self.looks_at_faceup | cards.zones;
        }
        let trashes = |inner: &Outline| match inner {
            Outline::Moves(_, to) => to.has(Zone::Heap),
            _ => matches!(inner, Outline::Causes(Trashed, ..)) || places(inner),
        };
        self.corp_returns_rig_cards |=
            selection.chooser == Some(Side::Corp) && cards.may_lie_in(Zone::Rig) && !does_only(&trashes);
    }
}
