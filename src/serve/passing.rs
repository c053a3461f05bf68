//! The decisions at which a player would pass without a thought.

use netmate_rules::vocab::Kind;
use netmate_rules::{Ctx, Event, Log, Move, Prompt, Side, State, Status};

/// Whether it boosts a breaker that has nothing to gain by it in this encounter, or outside any.
pub fn is_idle_boost(state: &State, mv: &Move) -> bool {
    let Move::Use { card, ability, .. } = *mv else { return false };
    let abilities = &state.def(card).abilities;
    if !matches!(abilities[usize::from(ability)].kind, Kind::Boost { .. }) {
        return false;
    }
    let Some(ice) = state.encounter().map(|now| now.ice).filter(|_| has_unbroken(state)) else { return true };
    let fits: Vec<bool> = (abilities.iter())
        .filter_map(|ability| match &ability.kind {
            Kind::Break(breaker) => Some(state.matches(ice, &breaker.on, Ctx::of(card))),
            _ => None,
        })
        .collect();
    // A card that breaks nothing has some other use for its strength.
    state.strength(card) >= state.strength(ice) || (!fits.is_empty() && !fits.contains(&true))
}

pub fn has_unbroken(state: &State) -> bool {
    state.encounter().is_some_and(|now| now.subroutines.iter().any(|sub| sub.left > 0))
}

/// Listens to a game for what would make the asker stop and think.
#[derive(Default)]
pub struct Attention {
    /// What they have passed over, with nothing happening since.
    declined: Vec<Opening>,
    /// The run has met with something since they last chose to go on with it.
    is_run_upset: bool,
}

/// A move, and whether it is the Corp's last chance before a server is breached.
type Opening = (Move, bool);

/// What the player to move could do in a window, other than pass or boost in vain.
fn openings(state: &State) -> Vec<Opening> {
    let is_last_chance = state.asker() == Side::Corp && state.run().is_some_and(|run| run.position.is_none());
    let moves = state.choices().list.into_iter().map(|choice| choice.first);
    moves.filter(|mv| *mv != Move::Pass && !is_idle_boost(state, mv)).map(|mv| (mv, is_last_chance)).collect()
}

/// Copies of one card that wait with the same ability.
fn first_of_alike_triggers(state: &State) -> Option<Move> {
    let kind = |mv: &Move| match *mv {
        Move::Trigger { card, .. } => Some((state.card(card).face, state.pending_effect(mv)?)),
        _ => None,
    };
    let choices = state.choices();
    let first = choices.moves().next()?;
    (kind(&first).is_some() && choices.moves().all(|mv| kind(&mv) == kind(&first))).then_some(first)
}

impl Attention {
    /// The move that the asker would make without a thought, if there is one. `has_actions` says
    /// that their actions are offered along with this window.
    pub fn idle_move(&self, state: &State, has_actions: bool) -> Option<Move> {
        if state.status() != Status::Decision(state.asker()) {
            return None;
        }
        let passes = state.is_legal(&Move::Pass) && self.would_pass(state, has_actions);
        passes.then_some(Move::Pass).or_else(|| first_of_alike_triggers(state))
    }

    fn would_pass(&self, state: &State, has_actions: bool) -> bool {
        match state.prompt() {
            Prompt::JackOut => !self.is_run_upset,
            Prompt::Window { .. } => {
                let is_pressing = has_actions || (state.asker() == Side::Runner && has_unbroken(state));
                let is_old = |opening: &Opening| {
                    !is_pressing && !matches!(opening.0, Move::Score(_)) && self.declined.contains(opening)
                };
                state.choices().open.is_empty() && openings(state).iter().all(is_old)
            }
            _ => false,
        }
    }

    fn own_move(&mut self, state: &State, mv: &Move) {
        match (state.prompt(), mv) {
            (Prompt::Window { .. }, Move::Pass) => {
                let new: Vec<Opening> =
                    openings(state).into_iter().filter(|opening| !self.declined.contains(opening)).collect();
                self.declined.extend(new);
            }
            (Prompt::JackOut, _) | (_, Move::Break { .. } | Move::BreakAllBut { .. }) => {
                self.is_run_upset = false
            }
            // Who uses one ability may want another in the same window.
            (Prompt::Window { .. }, _) if state.encounter().is_none() => self.declined.clear(),
            _ => {}
        }
    }

    fn upset(&mut self) {
        self.declined.clear();
        self.is_run_upset = true;
    }
}

impl Log for Attention {
    fn event(&mut self, state: &State, event: Event) {
        match event {
            Event::Chose { side, mv, forced: false } if side == state.asker() => self.own_move(state, mv),
            Event::Chose { mv, forced: false, .. } if *mv != Move::Pass => self.upset(),
            Event::Subroutine(..) | Event::Damaged(..) | Event::TurnBegan(_) => self.upset(),
            Event::RunBegan(_) => self.is_run_upset = false,
            _ => {}
        }
    }
}
