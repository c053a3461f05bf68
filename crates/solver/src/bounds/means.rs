//! The most of each gauge that the cards within the asker's reach can bring.
//!
//! Gauges feed each other: clicks buy actions, which give clicks. So the totals are worked out
//! again from their own ceilings until they stand still, and one that keeps growing is unbounded.

use super::Bound;
use super::lead::Conveyance;
use super::ranges::Reader;
use super::scoring::Scoring;
use super::sums::Sums;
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
    pub kind: Types,
    pub card: Option<CardId>,
    pub copies: u64,
    pub yields: &'a [Yield],
    pub standing: Standing,
    pub own: Own,
}

/// What each copy of a card can bring itself.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Own {
    pub counters: u64,
    /// What scoring it gives back.
    pub refund: u64,
    pub lower_requirement: u64,
    /// How often it can take itself out of the Runner's score area.
    pub returns: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    InPlay,
    InHand,
    InDeck,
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
    pub conveyance: Conveyance,
}

#[derive(Clone)]
pub struct Means<'a> {
    pub bound: &'a Bound<'a>,
    pub clicks: u64,
    pub turns: u64,
    pub sources: SmallVec<[Source<'a>; 16]>,
    pub ceilings: Ceilings,
    /// Until this is set, the totals are those from before the first agenda is accessed.
    pub may_steal: bool,
    /// The faces that have been added for searches.
    pub found: SmallVec<[Face; 8]>,
    /// Something happens before the asker's next action.
    is_eventful: bool,
    totals: [u64; Gauge::COUNT],
}

/// The gauges that terms are read against directly.
const FED_BACK: EnumSet<Gauge> = enum_set!(
    Gauge::Advancements
        | Gauge::Brings
        | Gauge::Plays
        | Gauge::Lives
        | Gauge::OtherCounters
        | Gauge::Repeats
        | Gauge::Forced
        | Gauge::LowerRequirements
        | Gauge::Reclaims
        | Gauge::Gifts
        | Gauge::Installs
        | Gauge::Hits
);
/// Those that what can be scored turns on.
const FOR_SCORING: EnumSet<Gauge> = enum_set!(
    Gauge::Work | Gauge::Points | Gauge::Sheds | Gauge::Reclaims | Gauge::Lives | Gauge::LowerRequirements
);

impl<'a> Means<'a> {
    /// From all the cards but those of the asker's deck.
    pub fn in_play(bound: &'a Bound<'a>, clicks: u64, turns: u64) -> Means<'a> {
        use Zone::*;
        let (state, asker) = (bound.state, bound.state.asker());
        let is_eventful =
            !bound.is_last_turn() || bound.mandatory_draws(turns) > 0 || bound.remainder.is_some();
        let mut means = Means {
            bound,
            clicks,
            turns,
            sources: SmallVec::new(),
            ceilings: Ceilings::default(),
            may_steal: asker == Side::Corp || bound.view.prospectus.has_worthless_agenda,
            found: SmallVec::new(),
            is_eventful,
            totals: [0; Gauge::COUNT],
        };
        if is_eventful {
            means.ceilings.conveyance = Conveyance::FREE;
        }
        let zones = [
            Identity,
            CorpScore,
            RunnerScore,
            Playing,
            Rig,
            Installing,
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
            // A card can be met again and again, but taken only once.
            let yields = &bound.view.of(face).yields;
            let is_prize = yields.iter().all(|it| it.follows_taking || !it.works_in_piles);
            let copies = if is_prize { bound.view.knowledge.copies(face) } else { u64::MAX };
            means.push(face, None, copies, yields, Standing::Lurking);
        }
        for (ability, card) in state.lingering() {
            let face = state.card(card).face;
            if let Some(entry) = bound.view.of(face).lingering.iter().find(|entry| entry.0 == ability) {
                means.push(face, Some(card), 1, std::slice::from_ref(&entry.1), Standing::Lingering);
            }
        }
        for (card, left) in bound.remainder.unwrap_or_default() {
            means.push(
                state.card(*card).face,
                Some(*card),
                1,
                std::slice::from_ref(left),
                Standing::Lingering,
            );
        }
        means.settle();
        means
    }

    /// Whether it makes any difference to have such a card.
    pub fn counts(&self, face: Face) -> bool {
        let state = self.bound.state;
        !self.bound.view.of(face).yields.is_empty()
            || state.asker() == Side::Corp && state.pool().def(face).is(Types::AGENDA)
    }

    pub fn add(&mut self, face: Face, card: Option<CardId>, copies: u64) {
        let (state, profile) = (self.bound.state, self.bound.view.of(face));
        let is_askers_unknown =
            face == Face::UNKNOWN && card.is_none_or(|id| state.card(id).owner() == state.asker());
        if !is_askers_unknown && !self.counts(face) {
            return;
        }
        let standing = match card.map(|id| state.card(id).zone) {
            // It needs no help to get into play.
            _ if profile.roams || card.is_some() && card == self.bound.installed => Standing::InPlay,
            Some(Zone::Archives | Zone::Heap | Zone::RunnerScore) => Standing::Spent,
            Some(Zone::Hq | Zone::Grip) => Standing::InHand,
            Some(_) => Standing::InPlay,
            None => Standing::InDeck,
        };
        match self.sources.last_mut() {
            Some(last)
                if profile.is_impersonal
                    && card.is_some()
                    && (last.face, last.standing) == (face, standing) =>
            {
                last.copies = last.copies.saturating_add(copies)
            }
            _ => self.push(face, card, copies, &profile.yields, standing),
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
        let kind = self.bound.state.pool().def(face).kind;
        self.sources.push(Source { face, kind, card, copies, yields, standing, own: Own::default() });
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

    pub fn settle(&mut self) {
        self.raise_ceilings(true);
        let mut sums = Sums::new();
        for round in 0.. {
            let widen = |old: u64, new: u64| {
                if new > old && round >= ROUNDS_BEFORE_WIDENING { u64::MAX } else { old.max(new) }
            };
            let (before, mut conveyance) = (self.ceilings, self.ceilings.conveyance);
            let (mut risen, mut own_has_risen) = (EnumSet::empty(), false);
            for index in 0..self.sources.len() {
                let new = self.count(&self.sources[index], &mut sums, &mut conveyance);
                let own = &mut self.sources[index].own;
                let wider = Own {
                    counters: widen(own.counters, new.counters),
                    refund: widen(own.refund, new.refund),
                    lower_requirement: widen(own.lower_requirement, new.lower_requirement),
                    returns: widen(own.returns, new.returns),
                };
                own_has_risen |= std::mem::replace(own, wider) != wider;
            }
            for (gauge, new) in sums.drain() {
                let total = &mut self.totals[gauge as usize];
                if new > *total {
                    (*total, risen) = (widen(*total, new), risen | gauge);
                }
            }
            self.ceilings.conveyance = conveyance;
            if risen.is_empty() && !own_has_risen && before == self.ceilings || self.total(Gauge::Wild) > 0 {
                return;
            }
            let revives_more = before.conveyance.revives != conveyance.revives;
            self.raise_ceilings(own_has_risen || revives_more || !risen.is_disjoint(FOR_SCORING));
            if risen.is_disjoint(FED_BACK) && !own_has_risen && before == self.ceilings {
                return;
            }
        }
    }

    fn raise_ceilings(&mut self, scores_anew: bool) {
        let state = self.bound.state;
        let sum = |means: &Self, base: u64, gauge: Gauge| base.saturating_add(means.total(gauge));
        self.ceilings.actions = sum(self, self.clicks, Gauge::Clicks);
        self.ceilings.plain_actions = sum(self, self.clicks, Gauge::SpareClicks);
        if state.asker() == Side::Runner {
            (self.ceilings.runs, self.ceilings.tags) = (sum(self, self.clicks, Gauge::Work), u64::MAX);
            return;
        }
        self.ceilings.tags = sum(self, state.tags(), Gauge::Tags);
        if self.total(Gauge::TagsByTrace) > 0 && self.could_win_a_trace() {
            self.ceilings.tags = sum(self, self.ceilings.tags, Gauge::TagsByTrace);
        }
        if scores_anew {
            self.ceilings.scoring = self.scoring();
        }
    }

    pub(super) fn count(&self, source: &Source, sums: &mut Sums, conveyance: &mut Conveyance) -> Own {
        let (mut own, lives) = (Own::default(), self.lives(source));
        let lead = self.ceilings.conveyance.lead(source);
        let is_event = source.kind == Types::EVENT && source.standing != Standing::Lingering;
        // An action that gives its click back can set off anything.
        let all_is_free = self.is_eventful || self.ceilings.actions != self.ceilings.plain_actions;
        let mut in_one_play = SmallVec::<[(Gauge, u64); 2]>::new();
        for it in source.yields {
            let lives = self.lives_for(source, lives, it);
            let wasted = self.bound.wasted;
            let (missed, lead) = match it.clicks {
                0 if it.works_in_piles => (0, 0),
                _ if it.works_in_piles => (0, wasted),
                0 => (lead.for_others, lead.for_others.max(lead.installing * (1 + wasted))),
                _ => (lead.for_actions, lead.for_actions.max(lead.installing + wasted)),
            };
            if lives == 0
                || lead + it.clicks > self.ceilings.plain_actions
                || it.needs_scoring && !self.may_be_in_score_area(source)
            {
                continue;
            }
            let gives_clicks = it.gauges.contains(Gauge::Clicks);
            let reader =
                Reader { means: self, source, lead: missed, spent: if gives_clicks { 0 } else { it.clicks } };
            let actions = if gives_clicks { self.ceilings.actions } else { self.ceilings.plain_actions };
            // What it would bring if all the clicks went on it.
            let share = |each: u64| match each.saturating_mul(actions) {
                all if all == u64::MAX || it.clicks == 0 => u64::MAX,
                all => all / it.clicks,
            };
            let limit = match it.clicks {
                1.. if actions < u64::MAX && !it.pays_for_itself() => {
                    actions.saturating_sub(lead) / it.clicks
                }
                _ => u64::MAX,
            };
            let each_life = reader.times(it.rates).min(limit);
            let uses = each_life.saturating_mul(lives).min(limit);
            if uses == 0 || !reader.allows(&it.only_if, it.clicks) {
                continue;
            }
            for (gauge, term) in &it.terms {
                let (gauge, each) = (*gauge, reader.most(term, *gauge));
                if each == 0 {
                    continue;
                }
                conveyance.note(it, gauge, all_is_free);
                let add = |own: &mut u64| *own = own.saturating_add(each.saturating_mul(each_life));
                match gauge {
                    Gauge::OwnCounters => add(&mut own.counters),
                    Gauge::Returns => add(&mut own.returns),
                    Gauge::Refund => add(&mut own.refund),
                    Gauge::LowerOwnRequirement => add(&mut own.lower_requirement),
                    // An action's accesses are for its own run.
                    _ if AT_ONE_TIME.contains(gauge) && (it.clicks > 0 || is_event) => {
                        in_one_play
                            .push((gauge, each.saturating_mul(if it.clicks > 0 { 1 } else { each_life })));
                        let together =
                            in_one_play.iter().filter(|entry| entry.0 == gauge).map(|entry| entry.1);
                        sums.add_action(gauge, u64::MAX, together.fold(0, u64::saturating_add));
                    }
                    _ if AT_ONE_TIME.contains(gauge) => {
                        sums.add(gauge, each.saturating_mul(each_life).saturating_mul(source.copies))
                    }
                    _ => {
                        // The clicks that it costs are not there for anything else.
                        let is_net = matches!(gauge, Gauge::Work | Gauge::SpareClicks) && each < u64::MAX;
                        let each = if is_net { each.saturating_sub(it.clicks) } else { each };
                        match gives_clicks || it.clicks == 0 {
                            true => sums.add(gauge, each.saturating_mul(uses)),
                            false => sums.add_action(gauge, each.saturating_mul(uses), share(each)),
                        }
                    }
                }
            }
        }
        own
    }
}
