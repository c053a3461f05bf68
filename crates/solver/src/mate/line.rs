//! One line of play to show: the winner's quickest way against the loser's stoutest defence.

mod sense;

use super::Searcher;
use super::worlds::alike_to_asker;
use crate::budget::{Res, Stop};
use crate::game::{is_askers, is_askers_action, verdict};
use crate::prune::Ply;
use crate::spread::{Start, Trail, Wants, same_move, spread};
use crate::survey::{ANY_ACTIONS, Limits};
use crate::tolls::Junction;
use netmate_rules::{Event, Move, Prompt, State, Status, Step, Types};
use sense::{Sense, is_breaking};
use std::sync::atomic::Ordering::Relaxed;

/// No win is looked for with more actions than this, when looking for the shortest.
const MOST_ACTIONS: u16 = 40;
/// Enough for any line that a person would read to its end.
const MOST_STEPS: usize = 1_000_000;
/// To find out whether one move is needed.
const NODES_FOR_A_MOVE: u64 = 10_000;
/// Boosts, payments and the like, before the break that they are for.
const MOST_STEPS_TO_A_BREAK: usize = 12;

/// States that the asker cannot tell apart, each with the steps that led to it.
struct Front {
    states: Vec<State>,
    lines: Vec<Vec<Step>>,
}

/// Where some steps lead: on to more states, or to the end of the game.
struct Onward {
    states: Vec<State>,
    trails: Vec<Trail>,
    ending: Option<bool>,
}

impl Front {
    fn advance(mut self, onward: Onward) -> Front {
        let alone = onward.trails.len() == 1;
        let extend = |trail: Trail| {
            let mut line = if alone {
                std::mem::take(&mut self.lines[trail.origin])
            } else {
                self.lines[trail.origin].clone()
            };
            line.extend(trail.steps);
            line
        };
        Front { lines: onward.trails.into_iter().map(extend).collect(), states: onward.states }
    }
}

impl Searcher<'_> {
    /// Runs work that only makes the line nicer, for about as many nodes as the solve has taken.
    fn if_cheap<T>(&mut self, work: impl FnOnce(&mut Self) -> Res<T>) -> Res<Option<T>> {
        let budget = &self.shared.budget;
        budget.allowance.store(self.polish_until, Relaxed);
        let outcome = budget.check().and_then(|()| work(self));
        budget.allowance.store(u64::MAX, Relaxed);
        match outcome {
            Err(Stop::Enough | Stop::TooLarge) => Ok(None),
            outcome => outcome.map(Some),
        }
    }

    /// The fewest actions that win, from states that are won with `most`.
    fn fewest_actions(&mut self, states: &[State], most: u16) -> Res<u16> {
        let search = |searcher: &mut Self| {
            for actions in 0..most.min(MOST_ACTIONS) {
                if searcher.wins_all(states, searcher.limits(states, actions))? {
                    return Ok(actions);
                }
            }
            Ok(most)
        };
        Ok(self.if_cheap(search)?.unwrap_or(most))
    }

    fn onward(&mut self, states: &[State], starts: &[Start]) -> Res<Vec<Onward>> {
        if let [(origin, Some(ply))] = starts {
            let next = ply.after(&states[*origin]);
            let trails = vec![Trail { origin: *origin, steps: vec![ply.step.clone()] }];
            return Ok(vec![Onward { ending: verdict(&next)?, states: vec![next], trails }]);
        }
        let next =
            spread(self.pruner, &mut self.meter, states, starts, Wants { trails: true, ..Wants::default() })?;
        let forks = next.forks.into_iter().map(|fork| Onward {
            states: fork.states,
            trails: fork.trails,
            ending: None,
        });
        let endings = next.endings.into_iter().map(|(won, trail)| Onward {
            states: Vec::new(),
            trails: vec![trail],
            ending: Some(won),
        });
        Ok(forks.chain(endings).collect())
    }

    /// Everything that the opponent or chance can lead to. Only replies with a point come before passing.
    fn replies(&mut self, states: &[State], limits: Limits) -> Res<Vec<Onward>> {
        let mut lists = Vec::new();
        for state in states {
            let mut plies = self.pruner.plies(state, limits.reach).list;
            crate::ordering::Ordering::by_promise(state, &mut plies);
            plies.truncate(256);
            Sense { pruner: self.pruner, limits }.sort(state, &mut plies);
            lists.push(plies);
        }
        let groups = alike_to_asker(states, lists);
        Ok(groups
            .iter()
            .map(|group| self.onward(states, group))
            .collect::<Res<Vec<_>>>()?
            .into_iter()
            .flatten()
            .collect())
    }

    /// Where a shortcut takes the place of the list of moves: the steps with which the player to
    /// move gets their way.
    fn shortcut(&mut self, states: &[State], limits: Limits) -> Res<Option<Onward>> {
        let [state] = states else { return Ok(None) };
        let steps = if let Some(junction) = Junction::at(self.pruner, state, limits.reach) {
            match self.good_way_through(state, &junction, limits)? {
                Some(steps) => steps,
                None => junction.best_try(self.pruner, state),
            }
        } else if self.pruner.plies(state, limits.reach).rearrange {
            vec![Step::Move(self.good_arrangement(state, limits)?.unwrap_or(Move::Pass))]
        } else {
            return Ok(None);
        };
        let mut next = state.clone();
        steps.iter().for_each(|step| next.take(step));
        Ok(Some(Onward {
            ending: verdict(&next)?,
            states: vec![next],
            trails: vec![Trail { origin: 0, steps }],
        }))
    }

    /// `won` is the verdict on `state`. A lost line stops once the asker's last turn is theirs to play
    /// freely, as all that they could then try fails.
    pub fn line(&mut self, state: &State, won: bool) -> Res<Vec<Step>> {
        let mut front = Front { states: vec![state.clone()], lines: vec![Vec::new()] };
        let mut actions = if won { self.fewest_actions(&front.states, ANY_ACTIONS)? } else { ANY_ACTIONS };
        let mut limits = self.limits(&front.states, actions);
        while front.states.first().is_some_and(|state| !matches!(state.status(), Status::Over(_)))
            && front.lines[0].len() < MOST_STEPS
        {
            let states = &front.states;
            if states.len() > 1 || states[0].is_between_actions() {
                limits = self.limits(states, actions);
            }
            let last_turn = limits.reach.outlook != crate::cards::Outlook::Everything;
            if !won && last_turn && is_askers_action(&states[0]) && !self.pruner.is_scripted(&states[0]) {
                break;
            }
            let onward = limits.after(&states[0]).unwrap_or(limits);
            actions = onward.actions;
            let mut options = match self.shortcut(states, onward)? {
                Some(only) => vec![only],
                None if is_askers(&states[0]) => {
                    let ply = self.askers_move(states, limits, won)?;
                    self.onward(states, &same_move(states, &ply))?
                }
                None => self.replies(states, limits)?,
            };
            let chosen =
                if won { self.stoutest(&options, &mut actions)? } else { self.refutation(&options)? };
            limits.actions = actions;
            front = front.advance(options.swap_remove(chosen));
        }
        Ok(front.lines.swap_remove(0))
    }

    fn askers_move(&mut self, states: &[State], limits: Limits, won: bool) -> Res<Ply> {
        let mut plies = self.pruner.plies(&states[0], limits.reach);
        if let Some(only) = plies.forced() {
            return Ok(only.clone());
        }
        // What the search has learnt makes for odd-looking choices among equal moves.
        self.ordering = Default::default();
        if won && let Some(ply) = self.winning_move(states, limits)? {
            self.meter.allowance = NODES_FOR_A_MOVE;
            let plainer = self.if_cheap(|searcher| searcher.plainer_win(states, &ply, &plies.list, limits));
            self.meter.allowance = u64::MAX;
            return Ok(plainer?.flatten().unwrap_or(ply));
        }
        crate::ordering::Ordering::by_promise(&states[0], &mut plies.list);
        plies.list.truncate(256);
        Sense { pruner: self.pruner, limits }.sort(&states[0], &mut plies.list);
        Ok(plies.list.swap_remove(0))
    }

    /// A pass in place of a needless rez, ability or boost, or a credit in place of a needless run.
    fn plainer_win(
        &mut self,
        states: &[State],
        ply: &Ply,
        plies: &[Ply],
        limits: Limits,
    ) -> Res<Option<Ply>> {
        let state = &states[0];
        let plain = match (state.prompt(), &ply.step) {
            (Prompt::Action, Step::Move(Move::Run(_))) => Move::Credit,
            (Prompt::Window { .. }, &Step::Move(Move::Rez(card))) if !state.def(card).is(Types::ICE) => {
                Move::Pass
            }
            (Prompt::Window { .. }, Step::Move(Move::Use { .. }))
                if !is_breaking(state) || !self.leads_to_a_break(state, ply, limits)? =>
            {
                Move::Pass
            }
            _ => return Ok(None),
        };
        let plain = plies.iter().find(|other| other.step.as_move() == Some(&plain));
        let Some((plain, onward)) = plain.zip(limits.after(state)) else { return Ok(None) };
        Ok(self.wins_after(states, &same_move(states, plain), onward)?.then(|| plain.clone()))
    }

    /// Whether the win goes on from this move in an encounter to do something about the subroutines.
    fn leads_to_a_break(&mut self, start: &State, first: &Ply, limits: Limits) -> Res<bool> {
        let (mut state, mut ply, mut has_fired) = (start.clone(), first.clone(), false);
        for _ in 0..MOST_STEPS_TO_A_BREAK {
            ply.apply_logged(&mut state, &mut |_: &State, event: Event| {
                has_fired |= matches!(event, Event::Subroutine(..));
            });
            if has_fired || !is_breaking(&state) {
                break;
            }
            let Some(next) = self.winning_move(std::slice::from_ref(&state), limits)? else { break };
            match next.step {
                Step::Move(Move::Pass) if matches!(state.prompt(), Prompt::Window { .. }) => {
                    return Ok(false);
                }
                Step::Move(Move::Break { .. } | Move::BreakAllBut { .. }) => break,
                _ => ply = next,
            }
        }
        Ok(!has_fired)
    }

    /// The first option that holds out longest; `actions` becomes what the asker then needs.
    fn stoutest(&mut self, options: &[Onward], actions: &mut u16) -> Res<usize> {
        if options.len() == 1 {
            return Ok(0);
        }
        let mut best = (None, 0);
        for (index, option) in options.iter().enumerate() {
            let is_over = option.ending.is_some();
            let needed = Some(if is_over { 0 } else { self.fewest_actions(&option.states, *actions)? });
            if needed > best.0 {
                best = (needed, index);
            }
            if needed == Some(*actions) {
                break;
            }
        }
        *actions = best.0.unwrap_or(*actions);
        Ok(best.1)
    }

    fn refutation(&mut self, options: &[Onward]) -> Res<usize> {
        for (index, option) in options.iter().enumerate().filter(|_| options.len() > 1) {
            let won = match option.ending {
                Some(won) => Ok(won),
                None => self.wins_all(&option.states, self.limits(&option.states, ANY_ACTIONS)),
            };
            match won {
                Ok(false) => return Ok(index),
                Ok(true) | Err(Stop::TooLarge) => {}
                Err(stop) => return Err(stop),
            }
        }
        Ok(0)
    }
}
