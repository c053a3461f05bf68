//! Which moves a sensible player would not bother with. This only chooses among
//! moves that are equally good, so a quick playout is judge enough.

use crate::game::is_askers;
use crate::ordering::Ordering;
use crate::prune::{Ply, Pruner};
use crate::survey::Limits;
use netmate_rules::{CardId, Event, Move, Prompt, Server, Side, State, Status, Step, Types, Zone};

const MOST_PLAYOUT_STEPS: usize = 64;

/// What a move comes to by the next action, for the player who makes it.
#[derive(Default)]
struct Upshot {
    accesses: u32,
    successes: u32,
    damage: u64,
    /// The Runner's, in points.
    lead: i64,
    tags: u64,
    /// The other player's credits, clicks and installed cards.
    means: (u64, u64, usize),
}

impl Upshot {
    /// Whether `mover` has gained in any one way.
    fn beats(&self, other: &Upshot, mover: Side) -> bool {
        let ((credits, clicks, cards), before) = (self.means, other.means);
        // What one side gains here the other loses, so for the Corp the two change places.
        let (runners, corps) = if mover == Side::Runner { (self, other) } else { (other, self) };
        credits < before.0
            || clicks < before.1
            || cards < before.2
            || (mover == Side::Runner && self.accesses > other.accesses)
            || runners.successes > corps.successes
            || runners.lead > corps.lead
            || runners.damage < corps.damage
            || runners.tags < corps.tags
    }
}

pub struct Sense<'a> {
    pub pruner: &'a Pruner,
    pub limits: Limits,
}

impl Sense<'_> {
    /// Puts the pointless moves last, which is after passing and after taking a credit.
    pub fn sort(&self, state: &State, plies: &mut [Ply]) {
        if plies.len() > 1 && state.status() != Status::Chance {
            plies.sort_by_cached_key(|ply| self.is_pointless(state, ply));
        }
    }

    fn is_pointless(&self, state: &State, ply: &Ply) -> bool {
        match (state.prompt(), ply.step.as_move()) {
            (_, None | Some(Move::Pass | Move::Score(_))) => false,
            (Prompt::Action, Some(&Move::Run(server))) => {
                !may_hold_agenda(state, server) || self.play_out(state, ply, |_| {}).accesses == 0
            }
            (Prompt::Window { .. }, Some(mv)) if state.is_legal(&Move::Pass) => {
                self.is_no_better_than_passing(state, ply, mv)
            }
            _ => false,
        }
    }

    /// It gains nothing, or can as well be done later.
    fn is_no_better_than_passing(&self, state: &State, ply: &Ply, mv: &Move) -> bool {
        let mut same_board = state.clone();
        if let Step::Claim { card, face, .. } = ply.step {
            same_board.assume(card, face);
        }
        let mut can_wait = false;
        // The next piece of ice is another matter, though the moves against it are the same.
        let may_wait = !is_breaking(state);
        let pass = Ply { step: Step::Move(Move::Pass), bookmark: ply.bookmark };
        let unmoved = self.play_out(&same_board, &pass, |later| {
            can_wait |=
                may_wait && later.status() == state.status() && later.run().is_some() && later.is_legal(mv);
        });
        can_wait || !self.play_out(state, ply, |_| {}).beats(&unmoved, mover(state))
    }

    /// `visit` sees each decision on the way.
    fn play_out(&self, start: &State, first: &Ply, mut visit: impl FnMut(&State)) -> Upshot {
        let (mut state, mut upshot, mut ply) = (start.clone(), Upshot::default(), first.clone());
        for _ in 0..MOST_PLAYOUT_STEPS {
            ply.apply_logged(&mut state, &mut |_: &State, event: Event| match event {
                Event::Accessed(_) => upshot.accesses += 1,
                Event::RunEnded { successful } => upshot.successes += u32::from(successful),
                Event::Damaged(_, amount) => upshot.damage = upshot.damage.saturating_add(amount),
                _ => {}
            });
            let Some(next) = self.natural_step(&state) else { break };
            visit(&state);
            ply = next;
        }
        let other = mover(start).other();
        let table: &[Zone] = if other == Side::Corp { &[Zone::Root, Zone::Ice] } else { &[Zone::Rig] };
        let installed = table.iter().map(|&zone| state.zone(zone).len()).sum();
        Upshot {
            lead: state.points(Side::Runner).saturating_sub(state.points(Side::Corp)),
            tags: state.tags(),
            means: (state.credits(other), state.clicks(other), installed),
            ..upshot
        }
    }

    /// The Runner breaks what they can, an asking Corp rezzes its ice, and other windows are passed.
    /// `None` at the next action, or the end.
    fn natural_step(&self, state: &State) -> Option<Ply> {
        let is_in_window = match state.status() {
            Status::Over(_) => return None,
            Status::Decision(_) if matches!(state.prompt(), Prompt::Action) => return None,
            Status::Decision(_) => matches!(state.prompt(), Prompt::Window { .. }),
            Status::Chance => false,
        };
        let mut plies = self.pruner.plies(state, self.limits.reach).list;
        Ordering::by_promise(state, &mut plies);
        let is_natural = |ply: &Ply| match ply.step {
            Step::Move(Move::Pass | Move::Score(_)) => true,
            Step::Move(Move::Rez(card)) => is_askers(state) && state.def(card).is(Types::ICE),
            _ => !is_in_window || is_breaking(state),
        };
        let index = plies.iter().position(is_natural).unwrap_or(0);
        plies.into_iter().nth(index)
    }
}

fn mover(state: &State) -> Side {
    let Status::Decision(side) = state.status() else { unreachable!("only moves are judged") };
    side
}

/// Whether the Runner is to move in an encounter.
pub fn is_breaking(state: &State) -> bool {
    state.status() == Status::Decision(Side::Runner) && state.encounter().is_some()
}

/// The Runner does not know the order of R&D.
fn may_hold_agenda(state: &State, server: Server) -> bool {
    let may_be_one = |&card: &CardId| state.card(card).is_unknown() || state.def(card).is(Types::AGENDA);
    let cards = match server {
        Server::HQ => state.zone(Zone::Hq),
        Server::RD => state.zone(Zone::Rd),
        Server::ARCHIVES => state.zone(Zone::Archives),
        remote => state.root(remote),
    };
    cards.iter().any(may_be_one)
}
