//! The game from one part of a plan to the next: the ways that it can go, and what the asker sees.

use crate::budget::{Res, Stop};
use crate::cards::Reach;
use crate::game::{is_askers, verdict};
use crate::prune::{Dealing, Lot, Ply, Pruner};
use dashu_int::UBig;
use netmate_rules::{
    CardId, Counter, Event, Face, Flags, Log, Luck, Move, Prompt, State, Status, Step, Witness, Zone,
};
use smallvec::{SmallVec, smallvec};

#[derive(Clone, Copy)]
pub struct Course<'a> {
    pruner: &'a Pruner,
    reach: Reach,
    dealing: Dealing,
}

/// One outcome of chance, or one reply.
pub struct Way {
    pub ply: Ply,
    /// For chance.
    pub weight: UBig,
    /// Roughly how often it is taken, or could be by the opponent.
    pub likelihood: f64,
    /// The named `?`, and the faces, that it is only there for.
    pub given: Option<(u64, SmallVec<[Face; 8]>)>,
}

impl From<Ply> for Way {
    fn from(ply: Ply) -> Way {
        Way { ply, weight: UBig::ONE, likelihood: 1.0, given: None }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arrival {
    Over {
        won: bool,
    },
    /// No plan that deals in this way can go on from here.
    OffCourse,
    /// At the asker's decision or the opponent's action, where the next part of the plan takes over.
    Junction,
    UnderWay,
}

impl<'a> Course<'a> {
    /// The roughest dealing up to `wanted` that is sound from here. `ply` is the asker's move, if they have one.
    pub fn dealing_for(pruner: &Pruner, state: &State, ply: Option<&Ply>, wanted: Dealing) -> Dealing {
        let is_free = !pruner.is_scripted(state) || ply.is_some_and(|ply| pruner.ends_script(ply));
        let by_class = is_free && pruner.deals_by_class(state, Reach::of(state, &pruner.knowledge));
        if by_class || has_stand_ins(state) { wanted } else { Dealing::Faces }
    }

    /// `None` if a card has been dealt more roughly than that, or one in play is too choosy for it.
    pub fn from(pruner: &'a Pruner, state: &State, dealing: Dealing) -> Option<Course<'a>> {
        let course = Course { pruner, reach: Reach::of(state, &pruner.knowledge), dealing };
        let is_spoilt = || {
            let in_play = state.cards().iter().copied().filter(|&id| !state.card(id).zone.is_pile());
            let at_work = state.lingering().map(|entry| entry.1).chain(state.cards_at_work());
            in_play.chain(at_work).any(|id| course.is_spoilt_by(state.card(id).face))
        };
        (if dealing == Dealing::Faces { !has_stand_ins(state) } else { !is_spoilt() }).then_some(course)
    }

    fn is_spoilt_by(&self, face: Face) -> bool {
        self.dealing > Dealing::Classes && self.pruner.knowledge.spoilers().contains(&face)
    }

    /// Also says whether a run begins.
    pub fn take(
        &self,
        before: &State,
        ply: &Ply,
        next: &mut State,
        witness: &mut Witness,
    ) -> (Arrival, bool) {
        let (mut sees_too_much, mut begins_run) = (false, false);
        ply.apply_logged(next, &mut |now: &State, event: Event| {
            sees_too_much |=
                self.dealing > Dealing::Faces && self.shows_more_than_a_class(before, now, event);
            begins_run |= matches!(event, Event::RunBegan(_));
            witness.event(now, event)
        });
        let arrival = match verdict(next) {
            _ if sees_too_much => Arrival::OffCourse,
            Err(_) => Arrival::OffCourse,
            Ok(Some(won)) => Arrival::Over { won },
            Ok(None) if next.status() == Status::Chance => Arrival::UnderWay,
            Ok(None) if is_askers(next) || matches!(next.prompt(), Prompt::Action) => Arrival::Junction,
            Ok(None) => Arrival::UnderWay,
        };
        (arrival, begins_run)
    }

    /// Whether a card comes out of hiding with a face that a stand-in could have too. The asker
    /// could not really tell the two apart, so no plan may. Nor may it bring in a card that would ask.
    fn shows_more_than_a_class(&self, before: &State, now: &State, event: Event) -> bool {
        let asker = now.asker();
        let was_open = |id: CardId| {
            before.cards().contains(&id) && (before.card(id).in_server() || before.can_see(asker, id))
        };
        let tells =
            |id: CardId| self.pruner.is_out_of_class(now, id) && now.card(id).zone.is_pile() && !was_open(id);
        let is_ignored_but_named =
            |id| self.pruner.ignores(now, now.card(id).face, self.dealing) && !was_open(id);
        match event {
            Event::Arrived(id, _) if !now.card(id).zone.is_pile() => self.is_spoilt_by(now.card(id).face),
            Event::Accessed(id) if matches!(now.card(id).zone, Zone::Hq | Zone::Rd) => {
                is_ignored_but_named(id) || now.can_see(asker, id) && tells(id)
            }
            Event::Leaving(id) | Event::Arrived(id, _) | Event::Accessed(id) => {
                now.can_see(asker, id) && tells(id)
            }
            Event::Shown(id, to) => to != Some(asker.other()) && tells(id),
            Event::ZoneShown(zone, to) => {
                let passes_over = zone == Zone::Archives && !self.pruner.knowledge.asks_what_is_in_archives();
                let is_told = |&id: &CardId| passes_over && is_ignored_but_named(id) || tells(id);
                to != Some(asker.other()) && now.zone(zone).iter().any(is_told)
            }
            _ => false,
        }
    }

    /// Its weight, less about what the cards that have been dealt roughly take from it.
    fn size_of(&self, state: &State, lot: &Lot) -> f64 {
        let weight = lot.weight.to_f64().value();
        let Some(owner) = state.being_dealt().map(|card| state.card(card).owner()) else { return weight };
        let is_taken = |&&id: &&CardId| match (state.card(id), &lot.ply.step) {
            (card, _) if card.owner() != owner || !card.is(Flags::STAND_IN) => false,
            (card, Step::Luck(Luck::Like(face))) => card.face == *face,
            (card, step) => card.is_unknown() && *step == Step::Luck(Luck::PassedOver),
        };
        let taken = state.cards().iter().filter(is_taken).count() as f64;
        let copies =
            state.unseen(owner).filter(|entry| lot.faces.contains(&entry.0)).map(|entry| entry.1 as f64);
        weight * (1.0 - taken / copies.sum::<f64>()).max(0.0)
    }

    /// At a chance node, the likeliest first. Else the opponent's replies: a pass, the others that
    /// they have in any deal, and then their claims card by card.
    pub fn ways(&self, state: &State) -> Res<Vec<Way>> {
        let slot = |card| state.counter(card, Counter::Slot);
        if state.status() == Status::Chance {
            let lots = self.pruner.lots(state, self.reach, self.dealing);
            let sizes: Vec<f64> = lots.iter().map(|lot| self.size_of(state, lot)).collect();
            let total: f64 = sizes.iter().sum();
            let way = |(Lot { ply, weight, faces }, size): (Lot, f64)| Way {
                likelihood: if total > 0.0 { size / total } else { 0.0 },
                given: state.being_dealt().map(|card| (slot(card), faces)),
                ply,
                weight,
            };
            let mut ways: Vec<Way> = lots.into_iter().zip(sizes).map(way).collect();
            ways.sort_by(|a, b| b.weight.cmp(&a.weight));
            return Ok(ways);
        }
        let way = |ply: Ply| {
            let (given, likelihood) = match ply.step {
                Step::Claim { card, face, .. } => {
                    if state.card(card).is_passed_over() && !self.pruner.ignores(state, face, self.dealing) {
                        return None;
                    }
                    (Some((slot(card), smallvec![face])), likelihood_of(state, card, face))
                }
                _ => (None, 1.0),
            };
            Some(Way { ply, weight: UBig::ONE, likelihood, given })
        };
        let plies = self.pruner.plies(state, self.reach).spelt_out(state)?;
        let mut ways: Vec<Way> = plies.into_iter().filter_map(way).collect();
        ways.sort_by_key(|way| (way.given.is_some(), way.ply.step != Step::Move(Move::Pass)));
        Ok(ways)
    }
}

fn has_stand_ins(state: &State) -> bool {
    state.cards().iter().any(|&id| state.card(id).is(Flags::STAND_IN))
}

/// A copy in which chance, or the opponent, can tell alike `?` cards apart, if they pick from such.
pub fn with_unknowns_apart(state: &State) -> Res<Option<State>> {
    let is_several = |card| state.card(card).is_unknown() && state.copies(card) > 1;
    let picks = if state.status() == Status::Chance {
        state.being_dealt().is_none()
            && state.chances().into_iter().any(|luck| matches!(luck, Luck::Card(card) if is_several(card)))
    } else {
        let choices = state.choices();
        let subjects = choices.list.iter().filter_map(|choice| choice.first.subject());
        subjects.chain(choices.open.iter().copied()).any(is_several)
    };
    picks.then(|| state.separate_unknowns().ok_or(Stop::TooLarge)).transpose()
}

/// Takes no account of the other `?` cards.
fn likelihood_of(state: &State, card: CardId, face: Face) -> f64 {
    let fits = |entry: &(Face, u64)| state.card(card).fit.intersects(state.pool().def(entry.0).fit());
    let rivals = || state.unseen(state.card(card).owner()).filter(fits);
    let copies = rivals().find(|entry| entry.0 == face).map_or(0, |entry| entry.1);
    copies as f64 / rivals().map(|entry| entry.1 as f64).sum::<f64>()
}
