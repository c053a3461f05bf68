//! Proves cuts: plays the Runner's last turn with next to no tolls, and keeps account of the rest.
//!
//! Guard, beyond that of the merged ice: credits leave the pool and the purses only by being spent.
//!
//! Take a plan that wins against any totals. It can be played move for move against the least
//! tolls, since nothing minds a richer Runner. At each point the Runner then holds more by just
//! what the tolls so far were cheaper, so that sum is at most what they hold. The same goes for
//! the pool alone, and the tolls that only it can pay. So the totals meet the cuts of some winning
//! line of the cheap game.
//!
//! The usual pruning keeps a win, but need not keep the richest one. So every move of the Runner's
//! is tried, and the search is only asked whether it still wins.

use crate::budget::{Metered, Res, Stop};
use crate::cards::{Need, Outlook, Reach};
use crate::game::{is_askers, verdict};
use crate::mate::Searcher;
use crate::shortcuts::Shortcuts;
use crate::survey::Limits;
use crate::tolls::{Cuts, Purses, World};
use netmate_rules::key::{Key, Mixing};
use netmate_rules::{Face, Move, Prompt, Side, State, Status, Step};
use std::collections::HashMap;

/// About what the boxes would cost that the cuts spare.
const NODES_PER_BIT: u64 = 500;
const MOST_STEPS: usize = 64;

struct Ledger<'a> {
    world: &'a World,
    /// The total of each toll in the cheap game.
    least: u128,
    purses: Purses,
    known: HashMap<Key, Cuts, Mixing>,
    /// The searcher's node count from which the rest of a line is taken to need nothing.
    give_up_at: u64,
}

/// The Runner's steps, or fate's where it is on their side. `None` if there are too many.
fn own_steps(state: &State) -> Option<Vec<Step>> {
    if state.status() != Status::Chance {
        let choices = state.choices();
        if choices.rearrange {
            return None;
        }
        // No strength is lacking, and one subroutine that is left ends the run.
        let is_at_toll = state.encounter().is_some_and(|it| state.card(it.ice).face == Face::TOLL);
        if is_at_toll && matches!(state.prompt(), Prompt::Window { .. }) {
            let breaks = choices.list.iter().filter(|choice| matches!(choice.first, Move::Break { .. }));
            let moves = breaks.map(|choice| choice.first.with_amount(choice.most)).chain([Move::Pass]);
            return Some(moves.map(Step::Move).collect());
        }
    }
    let mut steps = Vec::new();
    let is_whole = state.each_step(|step| {
        steps.push(step);
        steps.len() <= MOST_STEPS
    });
    is_whole.then_some(steps)
}

impl Searcher<'_> {
    /// What the totals must meet for the player who rearranges `merged` to get their way.
    pub(super) fn cuts(&mut self, merged: &State, world: &World, limits: Limits) -> Res<Cuts> {
        let knowledge = &self.pruner.knowledge;
        let applies = merged.status() == Status::Decision(Side::Runner)
            && self.pruner.guarded(Shortcuts::CUTS, Reach::of(merged, knowledge)).is_some_and(|reach| {
                reach.outlook == Outlook::RestOfRunnerTurn && reach.meets(Need::RunnerPoolIsSafe)
            });
        let (true, Some(least), Some(purses)) = (applies, world.least_total, Purses::of(merged, knowledge))
        else {
            return Ok(Cuts::anything());
        };
        let cheap = world.with_totals(merged, std::iter::repeat(least))?;
        let give_up_at = self.nodes + NODES_PER_BIT * u64::from(world.closed.ilog2());
        let mut ledger = Ledger { world, least, purses, known: HashMap::default(), give_up_at };
        let limits = self.limits(std::slice::from_ref(&cheap), limits.actions);
        let mut cuts = self.cuts_from(&mut ledger, &cheap, false, limits)?;
        cuts.close_at(world.closed);
        Ok(cuts)
    }

    /// `helped` is whether a purse could pay for the toll that was last met.
    fn cuts_from(&mut self, ledger: &mut Ledger, state: &State, helped: bool, limits: Limits) -> Res<Cuts> {
        self.nodes += 1;
        // Money that comes or goes with a run or a card is not followed.
        let is_followed = self.nodes < ledger.give_up_at
            && state.bad_publicity() == 0
            && state.run().is_none_or(|run| run.fund == 0)
            && Purses::of(state, &self.pruner.knowledge).is_some_and(|purses| purses == ledger.purses);
        if !is_followed {
            return Ok(Cuts::anything());
        }
        let is_runners = state.status() == Status::Decision(Side::Runner);
        // The Runner is asked about jacking out once for each toll that they have passed.
        let passed = state
            .run()
            .filter(|run| is_runners && run.position.is_some() && matches!(state.prompt(), Prompt::JackOut))
            .and_then(|run| ledger.world.servers.iter().position(|entry| entry.0 == run.server));
        let helps_on = match state.encounter() {
            Some(_) => helped || is_runners && Purses::can_help(state),
            None => helped && passed.is_none() && state.run().is_some(),
        };
        let key = Key::of((state.exact_key(), helps_on, limits.actions));
        let mut cuts = match (verdict(state), ledger.known.get(&key)) {
            (Ok(Some(false)), _) => Cuts::NOTHING,
            (Ok(Some(true)) | Err(_), _) => Cuts::anything(),
            (_, Some(known)) => known.clone(),
            _ => {
                let cuts = self.deeper(|searcher| searcher.cuts_of_steps(ledger, state, helps_on, limits))?;
                ledger.known.insert(key, cuts.clone());
                cuts
            }
        };
        let pool = state.credits(Side::Runner).into();
        cuts.hold(ledger.world.servers.len(), pool, ledger.purses.total(state));
        if let Some(server) = passed {
            cuts.charge(server, ledger.least, helped);
        }
        Ok(cuts)
    }

    fn cuts_of_steps(
        &mut self,
        ledger: &mut Ledger,
        state: &State,
        helped: bool,
        limits: Limits,
    ) -> Res<Cuts> {
        let Some(onward) = limits.after(state) else { return Ok(Cuts::NOTHING) };
        if !is_askers(state) {
            // Leaving out a reply only leaves out what it would have asked for.
            let plies = self.pruner.plies(state, limits.reach).list;
            let replies = plies.iter().filter(|ply| !matches!(ply.step, Step::Claim { .. }));
            return replies.take(MOST_STEPS).try_fold(Cuts::anything(), |cuts, ply| {
                Ok(cuts.and(self.cuts_from(ledger, &ply.after(state), helped, onward)?))
            });
        }
        let Some(steps) = own_steps(state) else { return Ok(Cuts::anything()) };
        let mut cuts = Cuts::NOTHING;
        for step in &steps {
            if cuts.ask_nothing() {
                break;
            }
            let next = state.after(step);
            let is_worth_asking = steps.len() > 1 && self.nodes < ledger.give_up_at;
            match if is_worth_asking { self.wins(next.clone(), onward) } else { Ok(true) } {
                Ok(false) => {}
                Ok(true) | Err(Stop::TooLarge) => {
                    cuts = cuts.or(self.cuts_from(ledger, &next, helped, onward)?)
                }
                Err(stop) => return Err(stop),
            }
        }
        Ok(cuts)
    }
}
