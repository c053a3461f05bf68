//! Swapping two tolls, where only which server each lies in matters.

use super::classify::{Class, Rig, is_simple};
use crate::cards::{Need::*, Reach};
use crate::prune::Pruner;
use crate::shortcuts::Shortcuts;
use netmate_rules::key::{Key, Mixing};
use netmate_rules::vocab::{Effect, Op, Pick, Which};
use netmate_rules::{CardId, Move, Prompt, Server, State, Status, Step, Toll, Types, Uses, Zone};
use std::collections::HashSet;

/// Guard: all ice is tolls and stays so, every breaker has a fixed price, and nothing asks where in
/// its server a piece lies or happens between two encounters.
///
/// Then a server is paid for whole or not at all, at the same price in any order. So swaps that
/// leave the same pieces in each server come to the same, and so do rows of such swaps.
pub struct Swaps {
    reach: Reach,
    second_pick: Effect,
}

/// The steps of a swap, and a key that it shares with those that come to the same.
pub type Swap = (Vec<Step>, Option<Key>);

fn single_pick(effect: Effect) -> Option<&'static Pick> {
    match effect.get() {
        Op::Pick(pick) if pick.most.fixed() == Some(1) && pick.after.is_none() => Some(pick),
        _ => None,
    }
}

fn only_plain_tolls(state: &State, reach: Reach) -> bool {
    let is_plain = |&id: &CardId| {
        let (card, def) = (state.card(id), state.def(id));
        let is_on_ice = card.host.get().is_some_and(|host| state.card(host).zone == Zone::Ice);
        (card.zone == Zone::Ice || !def.is(Types::ICE))
            && (card.zone == Zone::Condition || !is_on_ice)
            && (!def.hooks.has(Uses::Encounter) || is_simple(def))
            && !card.is_unknown()
            && state.chosen(id).is_none()
    };
    let rig = Rig::of(state);
    state.lingering().next().is_none()
        && state.cards().iter().all(is_plain)
        && state.zone(Zone::Ice).iter().all(|&ice| matches!(rig.classify(state, ice, reach), Class::Toll(_)))
}

impl Swaps {
    /// At the choice of the first piece.
    pub fn at(pruner: &Pruner, state: &State, reach: Reach) -> Option<Swaps> {
        if state.run().is_some() || !matches!(state.status(), Status::Decision(_)) {
            return None;
        }
        let Prompt::Effect(effect, ctx) = state.prompt() else { return None };
        let first = single_pick(effect)?;
        let second = single_pick(first.each)?;
        let guarded = pruner.guarded(Shortcuts::SWAPS, reach)?;
        let applies = matches!(*second.each, Op::Swap(Which::Other, Which::It))
            && first.chooser == second.chooser
            && [ctx.it, ctx.other].iter().all(|card| card.get().is_none_or(|card| card == ctx.this))
            && guarded.meets(
                IceOrderIsUnread
                    | EncountersAreUnheard
                    | RezzingIsUnheard
                    | SourcesAreAlike
                    | SpendingIsUnrewarded
                    | RunnerWealthIsHarmless,
            )
            && !pruner.is_scripted(state)
            && only_plain_tolls(state, guarded);
        applies.then_some(Swaps { reach, second_pick: first.each })
    }

    /// Every way on, but for those that come to the same as an earlier one. One that is not a whole
    /// swap has no key.
    pub fn list(&self, pruner: &Pruner, state: &State) -> Vec<Swap> {
        let (ice, classes) = (state.zone(Zone::Ice), state.ice_classes());
        let place = |pick: &Move| ice.iter().position(|&piece| *pick == Move::Pick(piece));
        let mut merged = state.clone();
        merged.merge_ice();
        let mut met = HashSet::<Key, Mixing>::default();
        let mut swaps = Vec::new();
        for first in state.choices().moves() {
            let next = state.after(&Step::Move(first.clone()));
            let asks_for_second = next.status() == state.status()
                && matches!(next.prompt(), Prompt::Effect(effect, ctx)
                    if effect == self.second_pick && first == Move::Pick(ctx.it));
            if !asks_for_second {
                swaps.push((vec![Step::Move(first)], None));
                continue;
            }
            for second in next.choices().moves() {
                let steps = vec![Step::Move(first.clone()), Step::Move(second.clone())];
                let Some((a, b)) = place(&first).zip(place(&second)) else {
                    swaps.push((steps, None));
                    continue;
                };
                let mut classes = classes.clone();
                classes.swap(a, b);
                let pieces = || ice.iter().map(|&piece| state.card(piece).server).zip(&classes);
                if met.insert(pieces().map(Key::of).sum()) {
                    label(&mut merged, pieces);
                    swaps.push((
                        steps,
                        Some(Key::of((Shortcuts::SWAPS.bits(), pruner.key(&merged, self.reach, None)))),
                    ));
                }
            }
        }
        swaps
    }
}

/// Writes on each merged piece a digest of the pieces that it stands for, so that the state's key
/// tells servers apart by those alone. The state is not to be played.
fn label<'a, I: Iterator<Item = (Server, &'a Key)>>(merged: &mut State, pieces: impl Fn() -> I) {
    for server in merged.servers() {
        if !merged.ice(server).is_empty() {
            let Key(digest) = pieces().filter(|piece| piece.0 == server).map(|piece| *piece.1).sum();
            let (credits, strength) = (digest as u64, (digest >> 64) as u64);
            merged.set_toll(server, Toll { credits, strength, ..Toll::default() });
        }
    }
}
