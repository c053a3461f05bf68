//! The most of each gauge that the cards within the asker's reach can bring.
//!
//! Gauges feed each other: clicks buy actions, which give clicks. So the totals are worked out
//! again from their own ceilings until they stand still, and one that keeps growing is unbounded.

use super::Bound;
use super::ranges::Reader;
use super::scoring::Scoring;
use crate::cards::{Gauge, Yield};
use enumset::{EnumSet, enum_set};
use netmate_rules::{CardId, Face, Side, Types, Zone};
use smallvec::SmallVec;

const ROUNDS_BEFORE_WIDENING: usize = 5;

/// Counted for one breach, or one sale, rather than in all.
pub const AT_ONE_TIME: EnumSet<Gauge> =
    enum_set!(Gauge::HqAccesses | Gauge::RdAccesses | Gauge::Sale | Gauge::Drain);

/// A card, or some alike cards, or a lingering effect.
#[derive(Clone)]
pub struct Source<'a> {
    pub face: Face,
    pub card: Option<CardId>,
    pub copies: u64,
    pub yields: &'a [Yield],
    pub standing: Standing,
    /// For each copy: the counters that it can put on itself, and what scoring it gives back.
    pub own_counters: u64,
    pub refund: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Ready,
    /// In a discard pile, or the Runner's score area.
    Spent,
    /// One of the opponent's, which stays in whatever pile it is in.
    Lurking,
    Lingering,
}

/// What the terms are read against.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Ceilings {
    /// All of them, and those that give no click back.
    pub actions: u64,
    pub plain_actions: u64,
    pub runs: u64,
    pub tags: u64,
    pub scoring: Scoring,
}

pub struct Means<'a> {
    pub bound: &'a Bound<'a>,
    pub clicks: u64,
    pub turns: u64,
    pub sources: SmallVec<[Source<'a>; 16]>,
    pub ceilings: Ceilings,
    totals: [u64; Gauge::COUNT],
}

/// The gauges that terms are read against directly.
const FED_BACK: EnumSet<Gauge> = enum_set!(
    Gauge::Advancements
        | Gauge::Brings
        | Gauge::Lives
        | Gauge::OtherCounters
        | Gauge::Repeats
        | Gauge::Forced
        | Gauge::LowerRequirements
);

impl<'a> Means<'a> {
    /// From all the cards but those of the asker's deck.
    pub fn in_play(bound: &'a Bound<'a>, clicks: u64, turns: u64) -> Means<'a> {
        use Zone::*;
        let (state, asker) = (bound.state, bound.state.asker());
        let mut means = Means {
            bound,
            clicks,
            turns,
            sources: SmallVec::new(),
            ceilings: Ceilings::default(),
            totals: [0; Gauge::COUNT],
        };
        let zones = [
            Identity,
            CorpScore,
            RunnerScore,
            Playing,
            Rig,
            Root,
            Ice,
            Condition,
            Stored,
            SetAside,
            Zone::hand(asker),
            Zone::discard(asker),
        ];
        for &id in zones.into_iter().flat_map(|zone| state.zone(zone)) {
            let card = state.card(id);
            // A Corp that does nothing rezzes nothing.
            if asker == Side::Corp || !card.in_server() || card.is_faceup() {
                means.add(card.face, Some(id), state.copies(id));
            }
        }
        for &face in &bound.view.prospectus.lurkers {
            means.push(face, None, u64::MAX, &bound.view.of(face).yields, Standing::Lurking);
        }
        for (ability, card) in state.lingering() {
            let face = state.card(card).face;
            if let Some(entry) = bound.view.of(face).lingering.iter().find(|entry| entry.0 == ability) {
                means.push(face, Some(card), 1, std::slice::from_ref(&entry.1), Standing::Lingering);
            }
        }
        means.settle();
        means
    }

    pub fn add(&mut self, face: Face, card: Option<CardId>, copies: u64) {
        let (state, profile) = (self.bound.state, self.bound.view.of(face));
        let zone = card.map(|id| state.card(id).zone);
        let is_spent =
            matches!(zone, Some(Zone::Archives | Zone::Heap | Zone::RunnerScore)) && !profile.roams;
        let is_askers_unknown =
            face == Face::UNKNOWN && card.is_none_or(|id| state.card(id).owner() == state.asker());
        let is_scorable = state.asker() == Side::Corp && state.pool().def(face).is(Types::AGENDA);
        if is_askers_unknown || is_scorable || !profile.yields.is_empty() {
            self.push(
                face,
                card,
                copies,
                &profile.yields,
                if is_spent { Standing::Spent } else { Standing::Ready },
            );
        }
    }

    fn push(
        &mut self,
        face: Face,
        card: Option<CardId>,
        copies: u64,
        yields: &'a [Yield],
        standing: Standing,
    ) {
        let yields = if self.bound.is_blind { &[] } else { yields };
        self.sources.push(Source { face, card, copies, yields, standing, own_counters: 0, refund: 0 });
    }

    #[inline]
    pub fn total(&self, gauge: Gauge) -> u64 {
        self.totals[gauge as usize]
    }

    pub fn yields(&self) -> impl Iterator<Item = &'a Yield> {
        self.sources.iter().flat_map(|source| source.yields)
    }

    /// Whether something could happen that the gauges do not follow.
    pub fn is_wild(&self) -> bool {
        let is_unknown = |source: &Source| source.face == Face::UNKNOWN && self.lives(source) > 0;
        self.total(Gauge::Wild) > 0 || self.sources.iter().any(is_unknown)
    }

    /// How many times over its cards can come into play.
    pub fn lives(&self, source: &Source) -> u64 {
        match source.standing {
            Standing::Ready => source.copies.saturating_add(self.total(Gauge::Lives)),
            Standing::Spent => self.total(Gauge::Lives).saturating_add(self.total(Gauge::Reclaims)),
            Standing::Lurking => 0,
            Standing::Lingering => 1,
        }
    }

    pub fn settle(&mut self) {
        self.raise_ceilings();
        for round in 0.. {
            let widen = |old: u64, new: u64| {
                if new > old && round >= ROUNDS_BEFORE_WIDENING { u64::MAX } else { old.max(new) }
            };
            let (mut moved, mut sums) = (false, Sums::NONE);
            for index in 0..self.sources.len() {
                let [counters, refund] = self.count(&self.sources[index], &mut sums);
                let source = &mut self.sources[index];
                moved |= counters > source.own_counters;
                (source.own_counters, source.refund) =
                    (widen(source.own_counters, counters), widen(source.refund, refund));
            }
            for gauge in sums.counted {
                let (total, new) = (&mut self.totals[gauge as usize], sums.total(gauge));
                moved |= new > *total && (FED_BACK | Gauge::Reclaims).contains(gauge);
                *total = widen(*total, new);
            }
            let before = self.ceilings;
            self.raise_ceilings();
            if !moved && before == self.ceilings || self.total(Gauge::Wild) > 0 {
                return;
            }
        }
    }

    fn raise_ceilings(&mut self) {
        let (state, total) = (self.bound.state, self.totals);
        let sum = |base: u64, gauge: Gauge| base.saturating_add(total[gauge as usize]);
        self.ceilings.actions = sum(self.clicks, Gauge::Clicks);
        self.ceilings.plain_actions = sum(self.clicks, Gauge::SpareClicks);
        if state.asker() == Side::Runner {
            (self.ceilings.runs, self.ceilings.tags) = (sum(self.clicks, Gauge::Work), u64::MAX);
            return;
        }
        self.ceilings.tags = sum(state.tags(), Gauge::Tags);
        if self.total(Gauge::TagsByTrace) > 0 && self.could_win_a_trace() {
            self.ceilings.tags = sum(self.ceilings.tags, Gauge::TagsByTrace);
        }
        self.ceilings.scoring = self.scoring();
    }

    /// Returns what each of its cards can bring itself: counters, and a refund.
    fn count(&self, source: &Source, sums: &mut Sums) -> [u64; 2] {
        let mut own = [0u64; 2];
        let is_event = self.bound.state.pool().def(source.face).is(Types::EVENT)
            && source.standing != Standing::Lingering;
        let mut by_event = [0u64; Gauge::COUNT];
        for it in source.yields {
            let gives_clicks = it.gauges.contains(Gauge::Clicks);
            let reader = Reader { means: self, source, spent: if gives_clicks { 0 } else { it.clicks } };
            let in_piles = if it.works_in_piles { source.copies } else { 0 };
            let is_active = !it.needs_scoring || self.may_be_in_score_area(source);
            let lives = if is_active { self.lives(source).max(in_piles) } else { 0 };
            if lives == 0 {
                continue;
            }
            let actions = if gives_clicks { self.ceilings.actions } else { self.ceilings.plain_actions };
            // What it would bring if all the clicks went on it.
            let share = |each: u64| match each.saturating_mul(actions) {
                all if all == u64::MAX || it.clicks == 0 => u64::MAX,
                all => all / it.clicks,
            };
            let limit = share(1);
            let each_life = reader.times(it.rates).min(limit);
            let uses = each_life.saturating_mul(lives).min(limit);
            for gauge in it.gauges.iter().filter(|_| uses > 0) {
                let (each, slot) = (reader.most(&it.term, gauge), gauge as usize);
                sums.counted |= gauge;
                match gauge {
                    Gauge::OwnCounters | Gauge::Refund => {
                        let own = &mut own[usize::from(gauge == Gauge::Refund)];
                        *own = own.saturating_add(each.saturating_mul(each_life));
                    }
                    // An action's accesses are for its own run.
                    _ if AT_ONE_TIME.contains(gauge) && (it.clicks > 0 || is_event) => {
                        by_event[slot] = by_event[slot]
                            .saturating_add(each.saturating_mul(if it.clicks > 0 { 1 } else { each_life }));
                        sums.best[slot] = sums.best[slot].max(by_event[slot]);
                        sums.by_actions[slot] = u64::MAX;
                    }
                    _ if AT_ONE_TIME.contains(gauge) => {
                        sums.add(gauge, each.saturating_mul(each_life).saturating_mul(source.copies))
                    }
                    _ if it.clicks == 0 => sums.add(gauge, each.saturating_mul(uses)),
                    _ => {
                        // The clicks that it costs are not there for anything else.
                        let is_net = matches!(gauge, Gauge::Work | Gauge::SpareClicks) && each < u64::MAX;
                        let each = if is_net { each.saturating_sub(it.clicks) } else { each };
                        if gives_clicks {
                            sums.add(gauge, each.saturating_mul(uses));
                        } else {
                            sums.best[slot] = sums.best[slot].max(share(each));
                            sums.by_actions[slot] =
                                sums.by_actions[slot].saturating_add(each.saturating_mul(uses));
                        }
                    }
                }
            }
        }
        own
    }
}

struct Sums {
    counted: EnumSet<Gauge>,
    lasting: [u64; Gauge::COUNT],
    /// What actions bring if each is taken as often as it can be, and if all are as good as the best.
    by_actions: [u64; Gauge::COUNT],
    best: [u64; Gauge::COUNT],
}

impl Sums {
    const NONE: Sums = Sums {
        counted: EnumSet::empty(),
        lasting: [0; Gauge::COUNT],
        by_actions: [0; Gauge::COUNT],
        best: [0; Gauge::COUNT],
    };

    fn add(&mut self, gauge: Gauge, amount: u64) {
        self.lasting[gauge as usize] = self.lasting[gauge as usize].saturating_add(amount);
    }

    fn total(&self, gauge: Gauge) -> u64 {
        let slot = gauge as usize;
        self.lasting[slot].saturating_add(self.by_actions[slot].min(self.best[slot]))
    }
}
