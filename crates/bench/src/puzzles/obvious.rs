//! What a greedy player tries. They choose only the actions: all between those, such as breaking
//! ice, is played perfectly for them.

use super::search::{Search, TWO_TURNS};
use crate::bot::breaks;
use crate::decks::{does, earns};
use netmate_files::position::Position;
use netmate_rules::meaning::Outline;
use netmate_rules::*;
use std::cmp::Reverse;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Habit {
    /// Runs where the most points lie, or advances the agenda that is nearest to being scored.
    Grab,
    /// Plays the cards that only make money, and then grabs.
    CashFirst,
    /// The Runner installs a breaker that the run lacks, and the Corp does damage. Then they grab.
    ArmFirst,
    /// Under threat: removes a tag or draws, or puts the dearest ice that it can rez before the most points.
    Flinch,
    /// Under threat: takes a credit.
    Save,
}

impl Habit {
    /// Those of the player to move.
    pub fn all_for(position: &Position) -> &'static [Habit] {
        match position.side == position.setup.turn {
            true => &[Habit::Grab, Habit::CashFirst, Habit::ArmFirst],
            false => &[Habit::Save, Habit::Flinch, Habit::Grab],
        }
    }

    fn action(self, state: &State) -> Option<Move> {
        let moves: Vec<Move> = state.choices().moves().collect();
        let first = |wanted: &dyn Fn(&Move) -> bool| moves.iter().find(|mv| wanted(mv)).cloned();
        let preferred = match (self, state.turn()) {
            (Habit::Grab, _) => None,
            (Habit::CashFirst, _) => {
                first(&|mv| matches!(*mv, Move::Play(card) if only_earns(state.def(card))))
            }
            (Habit::ArmFirst, Side::Runner) => {
                first(&|mv| matches!(*mv, Move::Install { card, .. } if is_lacking_breaker(state, card)))
            }
            (Habit::ArmFirst, Side::Corp) => first(
                &|mv| matches!(*mv, Move::Play(card) | Move::Use { card, .. } if hurts(state.def(card))),
            ),
            (Habit::Flinch, Side::Runner) => {
                first(&|mv| *mv == Move::RemoveTag).or_else(|| first(&|mv| *mv == Move::Draw))
            }
            (Habit::Flinch, Side::Corp) => dearest_ice(state, &moves),
            (Habit::Save, _) => first(&|mv| *mv == Move::Credit),
        };
        preferred.or_else(|| grab(state, &moves)).or_else(|| moves.first().cloned())
    }
}

pub(super) fn hurts(def: &CardDef) -> bool {
    does(def, |deed| matches!(deed, Outline::Hurts(..)))
}

fn only_earns(def: &CardDef) -> bool {
    earns(def) && !does(def, |deed| matches!(deed, Outline::Runs(_) | Outline::Hurts(..)))
}

/// By the points that can be seen there, and then by the least ice.
fn richest_server(state: &State) -> Server {
    let points = |server: Server| {
        let pile = match server {
            Server::HQ => state.zone(Zone::Hq),
            Server::ARCHIVES => state.zone(Zone::Archives),
            _ => &[],
        };
        let worth = |&card: &CardId| state.def(card).points.unwrap_or(0) as u64 * state.copies(card);
        let all: u64 = pile.iter().chain(state.root(server)).map(worth).sum();
        // A breach of HQ takes one card, so the hand counts for its average.
        100 * all / if server == Server::HQ { state.size(Zone::Hq).max(1) } else { 1 }
    };
    let appeal = |&server: &Server| (Reverse(points(server)), state.ice(server).len());
    state.servers().into_iter().min_by_key(appeal).unwrap_or(Server::RD)
}

fn is_lacking_breaker(state: &State, card: CardId) -> bool {
    let is_unmet = |ice| !state.zone(Zone::Rig).iter().any(|&installed| breaks(state, installed, ice));
    state.ice(richest_server(state)).iter().any(|&ice| breaks(state, card, ice) && is_unmet(ice))
}

fn dearest_ice(state: &State, moves: &[Move]) -> Option<Move> {
    let place = Destination::Ice(richest_server(state));
    let cost = |mv: &Move| match *mv {
        Move::Install { card, to } if to == place => Some(state.def(card).cost.unwrap_or(0)),
        _ => None,
    };
    let affordable = moves.iter().filter(|mv| cost(mv).is_some_and(|cost| cost <= state.credits(Side::Corp)));
    affordable.max_by_key(|mv| cost(mv)).cloned()
}

fn grab(state: &State, moves: &[Move]) -> Option<Move> {
    if state.turn() == Side::Runner {
        return Some(Move::Run(richest_server(state))).filter(|run| moves.contains(run));
    }
    let distance = |mv: &Move| {
        let (card, to_install, cover) = match *mv {
            Move::Advance(card) => (card, 0, 0),
            Move::Install { card, to: Destination::Root(server) } => (card, 1, state.ice(server).len()),
            _ => return None,
        };
        let def = state.def(card);
        let falls_short = state.points(Side::Corp) + def.points? < state.goal(Side::Corp);
        let to_advance = state.requirement(card).saturating_sub(state.counter(card, Counter::Advancement));
        Some((falls_short, to_install + to_advance, Reverse(cover)))
    };
    moves.iter().filter(|mv| distance(mv).is_some()).min_by_key(|mv| distance(mv)).cloned()
}

/// The steps up to the action with which this habit throws the puzzle away. `None` if it does not.
pub fn failure(position: &Position, habit: Habit) -> Option<Vec<Step>> {
    failure_in(&Search::new(position, 4 * TWO_TURNS)?, habit)
}

pub(super) fn all_fail(position: &Position, search: &Search) -> bool {
    Habit::all_for(position).iter().all(|&habit| failure_in(search, habit).is_some())
}

fn failure_in(search: &Search, habit: Habit) -> Option<Vec<Step>> {
    let (mut state, mut steps, player) = (search.start.clone(), Vec::new(), search.start.turn());
    let attacks = player == state.asker();
    let acts = |state: &State| {
        state.status() == Status::Decision(player) && matches!(state.prompt(), Prompt::Action)
    };
    loop {
        let mut onward = if attacks { search.line(&state)? } else { Vec::new() }.into_iter();
        while !acts(&state) {
            let pass = || (!attacks && state.is_legal(&Move::Pass)).then_some(Step::Move(Move::Pass));
            steps.push(onward.next().or_else(pass)?);
            state.take(steps.last()?);
        }
        steps.push(Step::Move(habit.action(&state)?));
        state.take(steps.last()?);
        if search.wins(&state)? != attacks {
            return Some(steps);
        }
        // A defender who begins well has found the defence.
        if !attacks {
            return None;
        }
    }
}
