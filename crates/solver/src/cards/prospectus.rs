//! What each card of a game can still do in the part of it that is looked ahead to.

use super::dossier::Entry;
use super::scenario::{Horizon, Scenario};
use super::{Gauge, Knowledge, Needs, Relaxer, Yield, faces};
use enumset::EnumSet;
use netmate_rules::key::Key;
use netmate_rules::meaning::{Footprint, Outline, Part, Source};
use netmate_rules::vocab::Ability;
use netmate_rules::{CardDef, Face, Side, Types, What};

/// A card, under one outlook. Only abilities that can come into play count.
#[derive(Default)]
pub struct Profile {
    /// The needs that it does not meet: at all; once it is in a score area; and while in a pile.
    pub whole: Needs,
    pub(super) taken: Needs,
    pub(super) piled: Needs,
    /// It causes something that the outlook has not allowed for, if it is at work.
    pub(super) oversteps: bool,
    /// The same, for its lingering effects alone.
    pub(super) oversteps_later: bool,
    /// In a last turn: the clicks that it takes, from hand, before it can make a difference.
    pub clicks_to_matter: u64,
    /// A guess at how much its owner would like to draw it, which only ever decides an order.
    pub appeal: u32,
    pub(super) is_event: bool,
    pub has_abilities: bool,
    /// Its credits do more than pay for things.
    pub heeds_its_credits: bool,
    /// It has one that works unrezzed, or in a pile.
    pub works_unrezzed: bool,
    /// It has one that its owner cannot decline.
    pub may_hinder: bool,
    /// In a score area, than is printed on it.
    pub may_be_worth_less: bool,
    /// It can leave a pile of its own accord.
    pub roams: bool,
    /// The same for cards of which all that can be asked in a pile is the same.
    pub looks: Key,
    /// Against an idle opponent.
    pub yields: Vec<Yield>,
    /// Its copies can be counted together.
    pub is_impersonal: bool,
    pub lingering: Vec<(Ability, Yield)>,
}

/// The cards of a game, under one outlook.
pub struct Prospectus {
    pub(super) profiles: Vec<Profile>,
    /// With the asker's opponent idle.
    pub idle: Scenario,
    /// Once the asker has finished their last action, and scored, nothing can win for them.
    pub ends_with_last_action: bool,
    /// The needs that condition counters do not meet.
    pub(super) base: Needs,
    /// The opponent's cards with a yield wherever they lie.
    pub lurkers: Vec<Face>,
    /// One of the asker's can be of use as soon as it is drawn.
    pub draws_work_at_once: bool,
    pub has_worthless_agenda: bool,
    /// Though no card leaves its score area.
    pub corp_points_may_fall: bool,
}

impl Knowledge {
    pub(super) fn survey(&self, is_last_turn: bool) -> Prospectus {
        let scenario = |horizon, idle| Scenario::new(&self.dossiers, self.asker, horizon, idle);
        let ends_with_last_action =
            is_last_turn && !self.can_win_in(&scenario(Horizon::AfterLastAction, true));
        let horizon = match is_last_turn {
            true if ends_with_last_action => Horizon::RestOfActions,
            true => Horizon::RestOfTurn,
            false => Horizon::AllTurns,
        };
        let (real, idle) = (scenario(horizon, false), scenario(horizon, true));
        let asked = faces::questions(self.live_entries(&real));
        let only_runs_win = ends_with_last_action
            && self.asker == Side::Runner
            && !self.can_win_in(&scenario(Horizon::Preparing, true));
        let unprompted = is_last_turn.then(|| scenario(Horizon::BeforeNextAction, true));
        let mut profiles: Vec<Profile> = (0..self.dossiers.len())
            .map(|slot| {
                self.profile(
                    slot,
                    [&real, &idle, unprompted.as_ref().unwrap_or(&idle)],
                    &asked,
                    only_runs_win,
                )
            })
            .collect();
        self.leave_out_unread_gauges(&mut profiles);
        let has_worthless_agenda =
            self.dossiers.iter().any(|card| card.def.points.is_some_and(|points| points <= 0));
        let conditions = self.dossiers.iter().filter(|card| card.def.condition.is_some());
        let entries = conditions.flat_map(|card| card.entries.iter().map(move |entry| (card, entry)));
        let subroutines = entries.filter(|(_, entry)| matches!(entry.unit.source, Source::Subroutine));
        let base = subroutines.flat_map(|(card, entry)| card.unmet(entry)).collect();
        let lurking = |side| {
            let cards = self.dossiers.iter().zip(&profiles).filter(move |card| card.0.def.side == Some(side));
            cards.filter(|card| card.1.yields.iter().any(|it| it.works_in_piles)).map(|card| card.0.face)
        };
        let (lurkers, draws_work_at_once) =
            (lurking(self.asker.other()).collect(), lurking(self.asker).next().is_some());
        let corp_points_may_fall = self.dossiers.iter().zip(&idle.live).any(|(card, live)| {
            card.entries
                .iter()
                .zip(live)
                .any(|(entry, &is_live)| is_live && lowers_corp_points(card.def, entry))
        });
        Prospectus {
            corp_points_may_fall,
            profiles,
            idle,
            ends_with_last_action,
            base,
            lurkers,
            draws_work_at_once,
            has_worthless_agenda,
        }
    }

    /// Some gauges count only towards others, by way of a few cards.
    fn leave_out_unread_gauges(&self, profiles: &mut [Profile]) {
        use Gauge::*;
        loop {
            let mut read = !(Swing | Sale | Drain | Wrecks | Hits | Installs | OtherCounters | OwnCounters);
            for (card, profile) in self.dossiers.iter().zip(&*profiles) {
                let lingering = profile.lingering.iter().map(|entry| &entry.1);
                let gauges: EnumSet<Gauge> =
                    profile.yields.iter().chain(lingering).flat_map(|it| it.gauges).collect();
                read |= if gauges.contains(TagsByTrace) {
                    Swing | Sale | Drain | Wrecks
                } else {
                    EnumSet::empty()
                };
                read |= if gauges.is_empty() { EnumSet::empty() } else { card.gauges_read() };
            }
            let mut is_narrower = false;
            let mut keeps = |it: &mut Yield| {
                is_narrower |= !read.is_superset(it.gauges);
                it.narrow(read)
            };
            for profile in &mut *profiles {
                profile.yields.retain_mut(&mut keeps);
                profile.lingering.retain_mut(|entry| keeps(&mut entry.1));
            }
            if !is_narrower {
                return;
            }
        }
    }

    fn live_entries<'a>(&'a self, scenario: &'a Scenario) -> impl Iterator<Item = &'a Entry> {
        let entries = self.dossiers.iter().flat_map(|card| &card.entries);
        entries.zip(scenario.live.iter().flatten()).filter(|entry| *entry.1).map(|entry| entry.0)
    }

    fn yields(&self, slot: usize, idle: &Scenario, unprompted: &Scenario) -> Vec<Yield> {
        let relaxer = Relaxer { scenario: idle, asker: self.asker, card: &self.dossiers[slot] };
        let live = relaxer.card.entries.iter().enumerate().filter(|entry| idle.live[slot][entry.0]);
        live.filter_map(|(index, entry)| relaxer.entry(entry, unprompted.live[slot][index])).collect()
    }

    fn lingering(&self, slot: usize, idle: &Scenario) -> Vec<(Ability, Yield)> {
        let relaxer = Relaxer { scenario: idle, asker: self.asker, card: &self.dossiers[slot] };
        let mut entries = relaxer.card.entries.iter();
        let Some(entry) = entries.find(|entry| entry.footprint.raises.contains(Part::Lingering)) else {
            return Vec::new();
        };
        let relax =
            |&(ability, until)| Some((ability, relaxer.lingering(ability, until, &entry.unit.scene)?));
        relaxer.card.lingering().iter().filter_map(relax).collect()
    }

    /// By anything but an action.
    fn can_win_in(&self, scenario: &Scenario) -> bool {
        use Gauge::*;
        let winning = match self.asker {
            Side::Corp => Wild | Points | Sheds | Damage,
            Side::Runner => Gauge::RAIDING,
        };
        let wins = |it: &Yield| !it.gauges.is_disjoint(winning);
        (0..self.dossiers.len()).any(|slot| {
            let relaxer = Relaxer { scenario, asker: self.asker, card: &self.dossiers[slot] };
            let live = relaxer.card.entries.iter().zip(&scenario.live[slot]).filter(|entry| *entry.1);
            let unpaid = live.map(|entry| entry.0).filter(|entry| relaxer.askers_clicks(entry) == 0);
            unpaid.filter_map(|entry| relaxer.entry(entry, true)).any(|it| wins(&it))
                || self.lingering(slot, scenario).iter().any(|entry| wins(&entry.1))
        })
    }

    fn profile(
        &self,
        slot: usize,
        [real, idle, unprompted]: [&Scenario; 3],
        asked: &faces::Questions,
        only_runs_win: bool,
    ) -> Profile {
        let card = &self.dossiers[slot];
        let mut profile = Profile {
            yields: self.yields(slot, idle, unprompted),
            looks: asked.answers(card.def),
            is_event: card.def.kind == Types::EVENT,
            ..Profile::default()
        };
        let oversteps = |footprint: &Footprint| footprint.causes.iter().any(|cause| !real.allows_like(cause));
        for (index, entry) in card.entries.iter().enumerate() {
            profile.oversteps |= oversteps(&entry.footprint);
            profile.may_be_worth_less |= entry.footprint.lowers.contains(Part::Points);
            if !real.live[slot][index] {
                continue;
            }
            let unmet = card.unmet(entry);
            profile.whole |= unmet;
            profile.taken |= if entry.is_for_being_taken() || matches!(entry.unit.source, Source::Play) {
                Needs::empty()
            } else {
                unmet
            };
            profile.has_abilities = true;
            profile.heeds_its_credits |= entry.heeds_stock(Part::HostedCredits);
            profile.may_hinder |= !entry.is_optional() && !entry.only_loads();
            profile.works_unrezzed |=
                entry.is_own() && entry.pattern().is_some_and(|on| on.what.contains(What::Installed));
            if entry.works_in_piles() {
                (profile.piled, profile.works_unrezzed) = (profile.piled | unmet, true);
                profile.roams |= entry
                    .unit
                    .any(|outline, scene| matches!(*outline, Outline::Moves(it, _) if scene.cards(it).own));
            }
        }
        profile.is_impersonal =
            !card.def.is(Types::AGENDA) && profile.yields.iter().all(Yield::is_impersonal);
        profile.lingering = self.lingering(slot, idle);
        profile.oversteps_later = profile.oversteps && card.lingering_footprints().any(|it| oversteps(&it));
        profile.appeal =
            appeal(card.def, &profile.yields, real.live[slot].iter().filter(|&&live| live).count());
        // The Runner needs a click to win with, after one that only prepares.
        let wins = |it: &Yield| it.clicks > 0 && !it.gauges.is_disjoint(Gauge::RAIDING);
        let only_prepares = card.def.side == Some(Side::Runner)
            && only_runs_win
            && !(card.def.is(Types::EVENT) && profile.yields.iter().any(wins));
        profile.clicks_to_matter = 1 + u64::from(only_prepares);
        profile
    }
}

fn lowers_corp_points(def: &CardDef, entry: &Entry) -> bool {
    let footprint = &entry.footprint;
    footprint.lowers.contains(Part::Points) && !entry.is_steady()
        || footprint.raises.contains(Part::CorpScore) && def.as_agenda.is_some_and(|points| points < 0)
}

fn appeal(def: &CardDef, yields: &[Yield], abilities: usize) -> u32 {
    use Gauge::*;
    let gauges: EnumSet<Gauge> = yields.iter().flat_map(|it| it.gauges).collect();
    let weights = [
        (Wild.into(), 800),
        (Work | Damage | Points, 400),
        (HqAccesses | RdAccesses | Uproots | Shifts | LowerRequirements | LowerOwnRequirement, 200),
        (Draws | Lives | Brings, 100),
        (Tags | Clears | Repeats, 10),
    ];
    let by_abilities: u32 =
        weights.iter().filter(|entry| !gauges.is_disjoint(entry.0)).map(|entry| entry.1).sum();
    let by_ease = def.requirement.map_or(0, |requirement| 100 - 10 * requirement.min(8) as u32);
    by_abilities + by_ease + abilities.min(5) as u32 + 4 - def.cost.unwrap_or(0).min(4) as u32
}
