//! All that an ability can read, write, cause and hear.
//!
//! What the rules go on to do is not its own, and shows only in [`What::leads_to`]: the steps of a
//! run, a card that it plays, and the trashing of like cards, duplicates and a lost host's guests.

use super::{Cards, Facet, Outline, Part, Parts, Scene};
use crate::vocab::*;
use crate::{Flags, Side, Types, What, Zone, Zones};
use enumset::EnumSet;

/// Happenings that an ability causes, hears or governs.
#[derive(Clone, Copy, Debug)]
pub struct Occurrence {
    pub what: EnumSet<What>,
    /// `None` if it can be either player.
    pub by: Option<Side>,
    pub subjects: Cards,
    /// Of one that is heard: the player who can decline all that comes of it. More of it is then
    /// never worse for them.
    pub up_to: Option<Side>,
}

impl Occurrence {
    pub fn is(&self, what: impl Into<EnumSet<What>>) -> bool {
        !self.what.is_disjoint(what.into())
    }

    pub fn may_be_by(&self, side: Side) -> bool {
        self.by.is_none_or(|by| by == side)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Footprint {
    pub reads: Parts,
    /// Those that it reads of which more is not always better for their owner.
    pub minds: Parts,
    pub raises: Parts,
    pub lowers: Parts,
    /// What it lowers only by a payment.
    pub spends: Parts,
    /// Where it can move or change cards other than its source, but for drawing them and paying with
    /// their credits.
    pub disturbs: Zones,
    pub causes: Vec<Occurrence>,
    /// By a trigger, an interrupt or a tally.
    pub hears: Vec<Occurrence>,
    /// By a ban, a cost or a way to pay.
    pub governs: Vec<Occurrence>,
    pub inspects: Vec<(Cards, Facet)>,
}

impl Footprint {
    pub fn of(outline: &Outline, scene: &Scene) -> Footprint {
        let mut footprint = Footprint::default();
        outline.walk(scene, &mut |inner, scene| footprint.note(inner, scene));
        footprint.reads |= footprint.minds | footprint.spends;
        footprint
    }

    pub fn writes(&self) -> Parts {
        self.raises | self.lowers | self.spends
    }

    pub fn touches(&self) -> Parts {
        self.reads | self.writes()
    }

    /// With all that the rules go on to from there.
    pub fn may_cause(&self, what: impl Into<EnumSet<What>>) -> bool {
        let wanted = what.into();
        let mut caused = self.causes.iter().flat_map(|cause| cause.what);
        caused.any(|what| !(what.leads_to() | what).is_disjoint(wanted))
    }

    pub fn hears_of(&self, what: impl Into<EnumSet<What>> + Copy) -> bool {
        self.hears.iter().any(|heard| heard.is(what))
    }

    pub fn rules_on(&self, what: impl Into<EnumSet<What>> + Copy) -> bool {
        self.governs.iter().any(|governed| governed.is(what))
    }

    fn alter(&mut self, parts: impl Into<Parts> + Copy) {
        self.raises |= parts.into();
        self.lowers |= parts.into();
    }

    fn disturb(&mut self, cards: Cards) {
        self.disturbs = self.disturbs | if cards.own { Zones::NONE } else { cards.zones };
    }

    fn cause(&mut self, what: What, by: Option<Side>, subjects: Cards) {
        self.causes.push(Occurrence { what: what.into(), by: by.or(what.doer()), subjects, up_to: None });
    }

    fn pay(&mut self, side: Side) {
        self.spends |= Part::pool(side) | Part::HostedCredits;
        self.cause(What::CreditsSpent, Some(side), Cards::ANY);
        self.cause(What::SpentFrom, Some(side), Cards::ANY);
    }

    fn take_away(&mut self, cards: Cards, to: Zones) {
        let to = cards.destinations(to);
        self.disturb(cards);
        self.lowers |= Part::zones(cards.zones);
        self.raises |= Part::zones(to);
        for side in Side::BOTH.into_iter().filter(|&side| (cards.zones | to).has(Zone::deck(side))) {
            self.alter(Part::order(side));
        }
        if (cards.zones | to).meets(Zone::Root | Zone::Ice) {
            self.alter(Part::Servers);
        }
        if cards.may_lie_in(Zone::Ice) {
            self.lowers |= Part::Encounter;
        }
    }

    fn occurrence(pattern: &Pattern, scene: &Scene, up_to: Option<Side>) -> Occurrence {
        let doers = || pattern.what.iter().map(What::doer).reduce(|a, b| a.filter(|_| a == b)).flatten();
        Occurrence {
            what: pattern.what,
            by: pattern.by.or_else(doers),
            subjects: scene.subjects(pattern),
            up_to,
        }
    }

    fn everything(&mut self) {
        let all = Occurrence { what: EnumSet::all(), by: None, subjects: Cards::ANY, up_to: None };
        (self.minds, self.raises, self.lowers, self.disturbs) =
            (Parts::all(), Parts::all(), Parts::all(), Zones::ALL);
        [&mut self.causes, &mut self.hears, &mut self.governs].into_iter().for_each(|list| list.push(all));
        self.inspects.push((Cards::ANY, Facet::Title));
    }

    fn note(&mut self, outline: &Outline, scene: &Scene) {
        use Outline::*;
        match *outline {
            Anything => self.everything(),
            Names(Which::Chosen) | Tests(Which::Chosen, _) => self.minds |= Part::Choices,
            All(_) | Choice(..) | If(..) | Times(..) | Noting(..) | Arrived(..) | Gives(_) | Names(_)
            | OnTop(_) | Tests(..) | TestsSource(_) | Where(_) => {}
            // How much is lost depends on how much there was.
            ThisWay(_, ref pair) => self.minds |= Footprint::of(&pair[0], scene).lowers,
            For(ref selection) => self.note_selection(selection, scene),
            Trace(..) => {
                Side::BOTH.into_iter().for_each(|side| self.pay(side));
                self.cause(What::TraceBegins, None, Cards::ANY);
            }
            Waits(ref pattern, ref then) => {
                let up_to = Side::BOTH.into_iter().find(|&side| then.can_be_declined_by(side));
                self.hears.push(Footprint::occurrence(pattern, scene, up_to));
            }
            Recalls(tally, _) => {
                self.hears.push(Footprint::occurrence(&tally.pattern, &scene.lingering(), None))
            }
            Governs(ref pattern, _) => self.governs.push(Footprint::occurrence(pattern, scene, None)),
            Applies(ref cards, ref change) => {
                let about_cards = Part::Strength
                    | Part::LastingBoosts
                    | Part::Subtypes
                    | Part::Subroutines
                    | Part::Abilities;
                let cards = scene.applied_to(cards);
                if !Footprint::of(change, &scene.about(cards)).writes().is_disjoint(about_cards) {
                    self.disturb(cards);
                }
            }
            Creates(..) => self.raises |= Part::Lingering,

            Reads(part) => self.minds |= part,
            Offers(part) => self.reads |= part,
            Counts(ref cards) => self.minds |= Part::zones(scene.matching(cards).zones),
            CountsCounters(_, counter) => self.minds |= Part::counter(counter),
            Inspects(card, facet) => {
                self.minds.extend((card == Which::Chosen).then_some(Part::Choices));
                self.inspects.push((scene.cards(card), facet))
            }
            Examines(facet) => self.inspects.push((scene.tested, facet)),
            Marks(flags) => {
                self.minds |= if flags.contains(Flags::FACEUP) {
                    Part::facing(scene.tested.zones)
                } else {
                    Parts::empty()
                };
                self.minds |= if flags == Flags::FACEUP { Parts::empty() } else { Part::Flags.into() };
            }
            Affords(side) | Obliges(side) => self.minds |= Part::pool(side),

            Adds(part, _) => self.raises |= part,
            // A purge.
            Takes(Part::Virus, _) => {
                self.disturb(Cards::ANY.within(Zone::Rig | Zone::Ice, Types::all()));
                self.lowers |= Part::Virus;
            }
            Takes(part, _) => self.lowers |= part,
            Alters(part) => self.alter(part),
            Pays(side, _) => self.pay(side),
            Hurts(harm, _) => {
                let hit = Cards::ANY.within(Zone::Grip.into(), Types::all());
                self.reads |= Part::Grip;
                self.take_away(hit, Zone::Heap.into());
                self.cause(What::Trashed, None, hit);
                self.raises |= if harm == Harm::Core { Part::CoreDamage.into() } else { Parts::empty() };
            }
            Digs(side, _) => self.reads |= Part::zone(Zone::deck(side)) | Part::order(side),
            Places(card, counter, _) => {
                self.disturb(scene.cards(card));
                self.raises |= Part::counter(counter);
            }
            Removes(card, counter, _) => {
                self.disturb(scene.cards(card));
                self.lowers |= Part::counter(counter);
            }
            Moves(card, to) => self.take_away(scene.cards(card), to),
            Shifts(card) => {
                self.disturb(scene.cards(card));
                self.alter(Part::Places | Part::Servers);
            }
            Turns(card) => {
                let cards = scene.cards(card);
                self.disturb(cards);
                self.alter(Part::facing(cards.zones));
                self.lowers |=
                    if cards.may_lie_in(Zone::Ice) { Part::Encounter.into() } else { Parts::empty() };
            }
            Swaps(ice, other) => self.note_swap(scene.cards(ice), scene.cards(other)),
            Rearranges => {
                self.disturbs = self.disturbs | Zone::Ice;
                self.alter(Part::Places);
            }
            Remembers(_) => self.alter(Part::Choices),
            Runs(_) => self.raises |= Part::Run,
            EndsRun(by) => {
                self.lowers |= Part::Run | Part::Encounter;
                self.cause(What::RunStopped, by.or(Some(scene.owner)), Cards::ANY);
            }
            Scores(card) => {
                self.minds |= Part::Advancement | Part::Requirement | Part::Rules;
                self.pay(Side::Corp);
                self.take_away(scene.cards(card), Zone::CorpScore.into());
                self.cause(What::Scored, None, scene.cards(card));
            }
            Wins => self.alter(Part::Turn),
            // The whole ability is outlined as resolving any number of times.
            Again => {}
            Causes(what, by, card) => self.cause(what, by, card.map_or(Cards::ANY, |card| scene.cards(card))),
        }
    }

    /// A card that is only there to be moved does no harm by being there.
    fn note_selection(&mut self, selection: &super::Selection, scene: &Scene) {
        let is_named = selection.cards.demands(&|part| matches!(part, Filter::Is(_)));
        let zones =
            if is_named { Parts::empty() } else { Part::zones(scene.matching(&selection.cards).zones) };
        self.reads |= zones;
        if !selection.optional && !selection.each.only_handles_it() {
            self.minds |= zones;
        }
    }

    fn note_swap(&mut self, ice: Cards, other: Cards) {
        let places = Zone::Ice | ice.zones & Zone::Root.into();
        self.disturbs = self.disturbs | places;
        self.alter(Part::Places | Part::Attacked | Part::Position);
        if other.zones != Zone::Ice.into() {
            self.take_away(ice, other.zones);
            self.take_away(other, places);
            self.cause(What::Moved, Some(Side::Corp), ice);
            self.cause(What::Installed, Some(Side::Corp), other);
        }
    }
}
