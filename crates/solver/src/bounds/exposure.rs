//! How many hidden cards the asker can get to in their last turn, if credits and ice are no
//! obstacle and the opponent does nothing.

use super::lead::Conveyance;
use super::means::{Means, Source, Standing};
use super::sums::Sums;
use super::{Bound, MOST_CLICKS, UNBOUNDED};
use crate::cards::{Gauge, Yield};
use netmate_rules::{CardId, Face, Fit, Flags, Side, TurnStep, Types, Zone};
use smallvec::SmallVec;

/// What accessing some cards brings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Haul {
    /// Of those that are named.
    pub points: u64,
    /// How many `?` are an agenda or an asset at best, and how many can be any card.
    pub likely: u64,
    pub unknown: u64,
}

impl std::ops::Add for Haul {
    type Output = Haul;
    fn add(self, other: Haul) -> Haul {
        let sum = |a: u64, b: u64| (a + b).min(UNBOUNDED);
        Haul {
            points: sum(self.points, other.points),
            likely: sum(self.likely, other.likely),
            unknown: sum(self.unknown, other.unknown),
        }
    }
}

/// The runs that the Runner can make with some of their cards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pace {
    pub runs: u64,
    /// How many `?` a run on HQ or R&D shows, unless it uses some of `extra`, and at the most.
    pub each_run: u64,
    pub extra: u64,
    pub best_run: u64,
    /// It takes no run, or may come with any.
    pub besides: Haul,
    /// Each takes a run.
    pub servers: SmallVec<[Haul; 4]>,
    pub needed: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Exposure {
    pub pace: Pace,
    /// A click spent on drawing finds one of `outs` cards that can add to that, among at least `stack`.
    pub outs: u64,
    pub stack: u64,
    /// So does each of these.
    pub free_draws: u64,
    /// With those, and that click still counted. `None` if there is then no telling.
    pub with_outs: Option<Pace>,
}

impl<'a> Bound<'a> {
    pub(super) fn means_in_last_turn(&'a self) -> Option<Means<'a>> {
        let state = self.state;
        let clicks = if state.step() <= TurnStep::ActionFinished { state.clicks(state.asker()) } else { 0 };
        let clicks = clicks.min(self.actions.into());
        (self.is_last_turn() && clicks <= MOST_CLICKS).then(|| Means::in_play(self, clicks, 1))
    }

    /// For the Runner: up to the first agenda, where what follows from taking it is left out, and in
    /// all. Without `draws`, so is the stack, which proves nothing.
    pub fn exposures(&self, draws: bool) -> [Option<Exposure>; 2] {
        let Some(mut means) = self.means_in_last_turn() else { return [None, None] };
        let first = self.exposure(&mut means, draws);
        if means.may_steal || !means.yields().any(|it| it.follows_taking) {
            return [None, first];
        }
        let up_to_first = |mut exposure: Exposure| {
            exposure.pace.needed = 1;
            exposure.with_outs.iter_mut().for_each(|pace| pace.needed = 1);
            exposure
        };
        let mut means = self.means_in_last_turn().expect("it was there above");
        means.may_steal = true;
        means.settle();
        [first.map(up_to_first), self.exposure(&mut means, draws)]
    }

    /// With `draws`, it adds the stack to the `means`.
    fn exposure(&self, means: &mut Means, draws: bool) -> Option<Exposure> {
        let searches = draws && means.total(Gauge::Searches) > 0;
        if searches {
            means.add_findable();
        }
        let (from_hand, free_draws) = (self.pace(means, searches), means.total(Gauge::Draws));
        let adds = draws && (means.add_drawable(0) || self.may_pry(true));
        let pace = from_hand?;
        let with_outs = if adds { self.pace(means, true) } else { Some(pace.clone()) };
        if free_draws >= UNBOUNDED || with_outs.as_ref() == Some(&pace) {
            return with_outs.map(|pace| Exposure {
                pace,
                outs: 0,
                stack: 1,
                free_draws: 0,
                with_outs: None,
            });
        }
        let state = self.state;
        let is_out = |face| !self.view.of(face).yields.is_empty() || self.view.knowledge.pries(face, false);
        let count = |wanted: &dyn Fn(Face) -> bool| -> u64 {
            let unseen = state.unseen(Side::Runner).filter(|entry| wanted(entry.0));
            unseen.fold(0, |all, entry| all.saturating_add(entry.1))
        };
        let is_named_out = |&id: &CardId| !state.card(id).is_unknown() && is_out(state.card(id).face);
        let (outs, stack) = match state.zone(Zone::Stack).iter().any(is_named_out) {
            true => (1, 1),
            false => (count(&is_out), count(&|_| true).saturating_sub(free_draws + pace.runs).max(1)),
        };
        Some(Exposure { pace, outs, stack, free_draws, with_outs })
    }

    fn haul(&self, cards: &[CardId]) -> Haul {
        let (state, mut haul, mut groups) = (self.state, Haul::default(), SmallVec::<[u16; 4]>::new());
        for &id in cards.iter().filter(|&&id| state.card(id).owner() == Side::Corp) {
            let (card, copies) = (state.card(id), state.copies(id).min(UNBOUNDED));
            let more = if !card.is_unknown() {
                Haul { points: copies * state.def(id).points.unwrap_or(0).max(0) as u64, ..Haul::default() }
            } else if card.fit.is_all() {
                Haul { unknown: copies, ..Haul::default() }
            } else if card.fit.contains(Fit::AGENDA_OR_ASSET) && !groups.contains(&card.group) {
                groups.extend((card.group != 0).then_some(card.group));
                Haul { likely: copies, ..Haul::default() }
            } else {
                continue;
            };
            haul = haul + more;
        }
        haul
    }

    /// The top `depth` cards of R&D, or all that may be among them.
    fn top_of_rd(&self, depth: u64) -> Haul {
        let (state, rd) = (self.state, self.state.zone(Zone::Rd));
        let (mut above, mut reached) = (0u64, 0);
        while reached < rd.len() && above < depth {
            let is_loose = state.card(rd[reached]).is(Flags::SHUFFLED);
            above = above.saturating_add(state.copies(rd[reached]));
            reached = if is_loose { rd.len() } else { reached + 1 };
        }
        let haul = self.haul(&rd[..reached]);
        Haul { unknown: haul.unknown.min(depth), ..haul }
    }

    /// The extra accesses of HQ and of R&D that a card can give to each breach, and how many
    /// breaches get them, unless all can.
    fn extra_accesses(means: &Means, source: &Source) -> ([u64; 2], Option<u64>) {
        let mut extra = [0; 2];
        let gives = |it: &&Yield| !it.gauges.is_disjoint(Gauge::HqAccesses | Gauge::RdAccesses);
        if !source.yields.iter().any(|it| gives(&it)) {
            return (extra, None);
        }
        let mut sums = Sums::new();
        means.count(source, &mut sums, &mut Conveyance::default());
        for (gauge, amount) in sums.drain() {
            match gauge {
                Gauge::HqAccesses => extra[0] = amount.min(UNBOUNDED),
                Gauge::RdAccesses => extra[1] = amount.min(UNBOUNDED),
                _ => {}
            }
        }
        let is_event = source.kind == Types::EVENT && source.standing != Standing::Lingering;
        let lasts = |it: &Yield| it.clicks == 0;
        let breaches = if source.yields.iter().filter(gives).all(|it| it.is_once_for_all) {
            Some(source.yields.iter().filter(gives).count() as u64)
        } else if is_event && !source.yields.iter().filter(gives).any(lasts) {
            Some(means.lives(source).saturating_add(means.total(Gauge::Work)))
        } else {
            None
        };
        (extra, breaches)
    }

    /// `None` if the Runner may win whatever the `?` cards are, or in a way that is not counted.
    fn pace(&self, means: &Means, with_stack: bool) -> Option<Pace> {
        use Gauge::*;
        let (state, total) = (self.state, |gauge| means.total(gauge).min(UNBOUNDED));
        let needed = self.points_needed(total(Sheds) > 0).saturating_sub(total(Points));
        if means.is_wild() || needed == 0 || total(Reclaims) > 0 {
            return None;
        }
        let runs = (means.clicks - self.wasted.min(means.clicks) + total(Work)).min(UNBOUNDED);
        let (mut lasting, mut extra) = ([1u64; 2], 0);
        for source in &means.sources {
            match Bound::extra_accesses(means, source) {
                ([hq, rd], Some(breaches)) => {
                    extra = (extra + hq.max(rd) * breaches.min(UNBOUNDED)).min(UNBOUNDED)
                }
                (each, None) => lasting = [0, 1].map(|it| (lasting[it] + each[it]).min(UNBOUNDED)),
            }
        }
        let [on_hq, on_rd] = [HqAccesses, RdAccesses].map(|gauge| 1 + total(gauge));
        let depth = (on_rd * runs + total(RdDepth)).min(UNBOUNDED);
        if total(CorpDraws) > 0 && depth + total(CorpDraws) > state.size(Zone::Rd) {
            return None;
        }
        let (shifts, is_shuffled) = (total(Shifts), total(RdShuffles) > 0);
        let rd = match is_shuffled {
            true => self.haul(state.zone(Zone::Rd)),
            false => self.top_of_rd(depth + total(CorpDraws)),
        };
        let hq = self.haul(state.zone(Zone::Hq));
        let remotes = state.servers().into_iter().map(|server| self.haul(state.root(server)));
        let mut servers: SmallVec<[Haul; 4]> =
            remotes.chain([self.haul(state.zone(Zone::Archives))]).collect();
        let aside = self.haul(state.zone(Zone::Stored)) + self.haul(state.zone(Zone::SetAside));
        let moves = total(Uproots) + shifts + total(Stash) > 0;

        // Someone who has seen a card need not run blind, so all that is within reach is counted.
        let movable = if total(RdDepth) + total(CorpDraws) > 0 {
            UNBOUNDED
        } else {
            hq.unknown + self.haul(state.zone(Zone::Archives)).unknown
        };
        let is_searched = is_shuffled && shifts > total(RdShuffles);
        let shifts = shifts.min(movable);
        if self.may_pry(with_stack) || is_searched || shifts >= hq.unknown + rd.unknown && shifts > 0 {
            let in_hq = if total(Shifts) > 0 { hq.unknown } else { hq.unknown.min(on_hq * runs) };
            let all =
                servers.into_iter().fold(Haul { unknown: in_hq, ..hq } + rd + aside, |all, it| all + it);
            return Some(Pace { besides: all, needed, ..Pace::default() });
        }
        let apart = |haul: Haul| Haul { unknown: 0, ..haul };
        let mut besides = apart(hq) + apart(rd);
        if moves {
            besides = besides + aside + Haul { unknown: shifts + total(RdDepth), ..Haul::default() };
            for server in &mut servers {
                besides = besides + apart(*server);
                *server = Haul { unknown: server.unknown, ..Haul::default() };
            }
        }
        servers.retain(|server| *server != Haul::default());
        servers.sort_unstable();
        let shown = |[of_hq, of_rd]: [u64; 2]| of_hq.min(hq.unknown + shifts).max(of_rd.min(rd.unknown));
        let best_run = shown([on_hq, on_rd]);
        Some(Pace { runs, each_run: shown(lasting).min(best_run), extra, best_run, besides, servers, needed })
    }

    /// An idle Corp uses only what is faceup, and what works wherever it lies.
    fn may_pry(&self, with_stack: bool) -> bool {
        let (state, knowledge) = (self.state, self.view.knowledge);
        let is_usable = |id: CardId| match state.card(id).zone {
            Zone::Stack => with_stack,
            Zone::Root | Zone::Ice => state.card(id).is_faceup(),
            Zone::Hq | Zone::Rd | Zone::Archives | Zone::Removed => false,
            _ => true,
        };
        let of_corp = state.unseen(Side::Corp).map(|entry| entry.0);
        let named = state.cards().iter().map(|&id| state.card(id).face);
        let in_piles = of_corp.chain(named).filter(|&face| self.view.of(face).works_unrezzed);
        let at_hand = state.cards().iter().copied().filter(|&id| is_usable(id));
        let drawn = state.unseen(Side::Runner).filter(|_| with_stack).map(|entry| entry.0);
        at_hand
            .map(|id| state.card(id).face)
            .chain(in_piles)
            .chain(drawn)
            .any(|face| knowledge.pries(face, false))
            || state.cards_at_work().any(|id| knowledge.pries(state.card(id).face, true))
    }
}
