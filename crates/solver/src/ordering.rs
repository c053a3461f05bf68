//! Which step to try first. The order changes how long a search takes, never what it finds.

use crate::cards::View;
use crate::game::is_askers;
use crate::prune::{Ply, boosts_needed};
use netmate_rules::vocab::Kind;
use netmate_rules::{CardId, Counter, Destination, Face, Luck, Move, Server, Side, State, Step, Types, Zone};

const SLOTS: usize = 4096;
/// The steps within one degree of promise.
const FINE: u32 = 1024;

/// Remembers which kinds of step have settled a node before.
#[derive(Default)]
pub struct Ordering {
    /// Empty until something is learnt.
    scores: Vec<u32>,
    /// In their own turn the opponent tries to win, rather than to do as little as they can.
    is_eager: bool,
}

pub fn face_of(state: &State, step: &Step) -> Face {
    match *step {
        Step::Claim { face, .. } | Step::Luck(Luck::Face(face) | Luck::Like(face)) => face,
        Step::Luck(Luck::Card(card)) => state.card(card).face,
        Step::Luck(Luck::Server(_) | Luck::PassedOver) => Face::UNKNOWN,
        Step::Move(ref mv) => mv.subject().map_or(Face::UNKNOWN, |card| state.card(card).face),
    }
}

/// Whether it is a boost, and other than the one that brings a breaker up to the ice.
fn is_idle_boost(state: &State, card: CardId, ability: u8, times: u64) -> bool {
    let kind = state.def(card).abilities.get(usize::from(ability)).map(|ability| &ability.get().kind);
    let Some(&Kind::Boost { amount, .. }) = kind else { return false };
    boosts_needed(state, card, amount) != Some(times)
}

/// A step's kind, and how promising that kind is before anything is learnt.
fn kind_and_promise(state: &State, step: &Step) -> (usize, u32) {
    let def = state.pool().def(face_of(state, step));
    let Some(mv) = step.as_move() else { return (0, if def.is(Types::AGENDA) { 0 } else { 1 }) };
    let number = |server: Server| {
        usize::from(server.remote_number().map_or(server.kind().bits().into(), |remote| remote + 8))
    };
    let holds_agenda = |server| state.root(server).iter().any(|&card| state.def(card).is(Types::AGENDA));
    match *mv {
        Move::Score(_) | Move::Steal => (1, 9),
        Move::Break { group, .. } => (2 + 32 * usize::from(group), 8),
        Move::Rez(_) => (3, 8),
        Move::Run(server) => (4 + 32 * number(server), if holds_agenda(server) { 7 } else { 5 }),
        Move::Advance(card) if def.is(Types::AGENDA) => {
            (5, 6 + u32::from(state.counter(card, Counter::Advancement) > 0))
        }
        Move::Play(_) => (6, 5),
        Move::Use { card, ability, times } if is_idle_boost(state, card, ability, times) => (15, 0),
        Move::Use { .. } | Move::BreakAllBut { .. } => (7, 4),
        Move::Option(index) => (8 + 32 * usize::from(index), 4),
        Move::Pass => (9 + 32 * state.run().map_or(0, |run| run.step as usize), 3),
        Move::Credit => (10, 3),
        Move::Install { to: Destination::Ice(server) | Destination::Root(server), .. } => {
            (11 + 32 * number(server), 2)
        }
        Move::Install { .. } => (11, 4),
        Move::JackOut | Move::Purge | Move::Advance(_) => (12, 0),
        Move::Draw => (13, 1),
        _ => (14, 2),
    }
}

/// Whether the run in progress could take an agenda that has a name, or is on a remote.
fn is_at_stake(state: &State) -> bool {
    let Some(run) = state.run() else { return false };
    let is_agenda = |&card: &_| state.def(card).is(Types::AGENDA);
    match run.server {
        Server::HQ => state.zone(Zone::Hq).iter().any(is_agenda),
        Server::RD => state.zone(Zone::Rd).iter().take(4).any(is_agenda),
        Server::ARCHIVES => state.zone(Zone::Archives).iter().any(is_agenda),
        remote => state.root(remote).iter().any(|card| is_agenda(card) || state.card(*card).is_unknown()),
    }
}

/// For refuting the asker. The less that the opponent and chance do, the fewer states there are to refute.
fn promise_against(state: &State, view: View, step: &Step, promise: u32) -> u32 {
    let (asker, face) = (state.asker(), face_of(state, step));
    let (def, appeal) = (state.pool().def(face), view.of(face).appeal);
    match step {
        Step::Luck(Luck::Card(card)) if state.card(*card).zone == Zone::hand(asker) => appeal.min(FINE - 1),
        Step::Luck(_) if def.side == Some(asker) => (2 * FINE).saturating_sub(appeal + 1),
        Step::Luck(_) => {
            let is_inert = def.trash_cost.is_none() && !view.of(face).works_unrezzed;
            FINE * promise + u32::from(is_inert)
        }
        // Doing nothing is often defence enough, and the quickest to check.
        Step::Move(Move::Credit | Move::Pass) if state.turn() != asker && state.run().is_none() => {
            8 * FINE + 1
        }
        _ if state.turn() != asker => FINE * promise,
        Step::Move(Move::Rez(_) | Move::Use { .. }) | Step::Claim { .. }
            if asker == Side::Corp || !is_at_stake(state) =>
        {
            2 * FINE
        }
        _ => FINE * promise,
    }
}

/// For an opponent who looks for a parry.
fn eager_promise(state: &State, view: View, step: &Step, promise: u32) -> u32 {
    let def = state.pool().def(face_of(state, step));
    match step {
        _ if state.turn() == state.asker() => promise_against(state, view, step, promise),
        Step::Luck(_) if state.run().is_some() && def.is(Types::AGENDA) => {
            4 * FINE + def.points.unwrap_or(0).clamp(0, 9) as u32
        }
        Step::Luck(_) => promise_against(state, view, step, promise),
        Step::Move(Move::Pass) if state.is_between_actions() => 8 * FINE + 1,
        _ => FINE * promise,
    }
}

fn slot(state: &State, step: &Step, kind: usize) -> usize {
    (usize::from(face_of(state, step).0) * 2654 + kind * 41 + state.turn() as usize * 977) % SLOTS
}

impl Ordering {
    pub fn eager() -> Ordering {
        Ordering { is_eager: true, ..Ordering::default() }
    }

    pub fn sort(&self, state: &State, view: View, plies: &mut [Ply]) {
        // Learnt scores would scatter a long range, which is best tried from its end.
        if (2..=256).contains(&plies.len()) {
            plies.sort_by_cached_key(|ply| {
                let (kind, promise) = kind_and_promise(state, &ply.step);
                let promise = match is_askers(state) {
                    true => FINE * promise,
                    false if self.is_eager => eager_promise(state, view, &ply.step, promise),
                    false => promise_against(state, view, &ply.step, promise),
                };
                std::cmp::Reverse(
                    FINE * self.scores.get(slot(state, &ply.step, kind)).unwrap_or(&0) + promise,
                )
            });
        }
    }

    /// The order before anything is learnt.
    pub fn by_promise(state: &State, plies: &mut [Ply]) {
        plies.sort_by_key(|ply| std::cmp::Reverse(kind_and_promise(state, &ply.step).1));
    }

    /// `winner` settled the node after the `tried` steps had not.
    pub fn learn(&mut self, state: &State, winner: &Ply, tried: &[Ply]) {
        if tried.is_empty() {
            return;
        }
        let slot_of = |ply: &Ply| slot(state, &ply.step, kind_and_promise(state, &ply.step).0);
        let scores = &mut self.scores;
        scores.resize(SLOTS, 0);
        tried.iter().take(32).for_each(|ply| scores[slot_of(ply)] -= scores[slot_of(ply)] / 4);
        scores[slot_of(winner)] = (scores[slot_of(winner)] + 8).min(1 << 16);
    }
}
