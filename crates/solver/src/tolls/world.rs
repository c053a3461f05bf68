//! Rearranging tolls as a packing problem.
//!
//! Guard: every piece of ice is a toll or a stop, and stays what it is: no card in reach meddles,
//! and neither player can install or advance anything that would change it. Then a server is as
//! good as one toll of its total price, a stop being dearer than all the rest, and a dearer server
//! is never better for the Runner. So the ordinary search can judge a vector of totals.

use super::classify::{Class, Rig};
use crate::budget::{Res, Stop};
use crate::cards::{Need::*, Outlook, Reach};
use netmate_rules::key::Key;
use netmate_rules::{Move, Server, Side, State, Status, Toll, Types, Uses, Zone};

/// The ice of a position, as weights to be packed into its servers.
pub struct World {
    pub key: Key,
    /// In position order. A stop weighs `closed`.
    pub weights: Vec<u128>,
    pub closed: u128,
    /// The servers that have ice, and how many pieces.
    pub servers: Vec<(Server, usize)>,
    /// The least total at which the Runner is still asked to pay. `None` if a server could have
    /// less, or if a further point could cost them nothing.
    pub least_total: Option<u128>,
    /// Where the Runner can pay with counters that weaken ice, a weight is strength to make up and
    /// not a price. This is then the breaker's strength, and each piece's subroutines.
    by_strength: Option<(u64, u64)>,
}

/// Whether either player could change the ice, or the rig's ways through it, by a basic action.
fn may_change(state: &State, reach: Reach) -> bool {
    let in_piles = |side| {
        let zones = [Zone::hand(side), Zone::deck(side), Zone::Stored].into_iter();
        let named =
            zones.flat_map(|zone| state.zone(zone)).map(|&id| (state.card(id).face, state.copies(id)));
        named.chain(state.unseen(side)).map(|(face, copies)| (state.pool().def(face), copies))
    };
    let corp_can = in_piles(Side::Corp).any(|(def, _)| def.is(Types::ICE))
        || state.zone(Zone::Ice).iter().any(|&ice| state.def(ice).advanceable);
    let memory = in_piles(Side::Runner).fold(state.memory_used(), |used, (def, copies)| {
        used.saturating_add(def.memory.unwrap_or(0).saturating_mul(copies))
    });
    let runner_can = memory > state.memory_limit().min(4)
        || in_piles(Side::Runner)
            .any(|(def, _)| def.hooks.has(Uses::Encounter) || def.has(netmate_rules::Subtypes::TROJAN));
    let hosts_trojan = state.zone(Zone::Rig).iter().any(|&card| state.card(card).host.is_some());
    hosts_trojan
        || (corp_can && reach.outlook != Outlook::RestOfRunnerTurn)
        || (runner_can && reach.outlook != Outlook::RestOfCorpTurn)
}

/// Whether the ice and the rig's ways through it stay as they are, and only their price matters.
pub fn stays_as_it_is(state: &State, reach: Reach) -> bool {
    let needs = EncountersAreUnheard
        | IceIsLeftAlone
        | RunnerWealthIsHarmless
        | SourcesAreAlike
        | SpendingIsUnrewarded
        | ProgramsAreAssets;
    reach.meets(needs) && !may_change(state, reach)
}

impl World {
    pub fn of(state: &State, reach: Reach) -> Option<World> {
        if !stays_as_it_is(state, reach) || state.run().is_some_and(|run| run.position.is_some()) {
            return None;
        }
        let rig = Rig::of(state);
        let mut prices = Vec::new();
        for &ice in state.zone(Zone::Ice) {
            prices.push(match rig.classify(state, ice, reach) {
                Class::Toll(price) => Some(price),
                Class::Stop => None,
                Class::Other => return None,
            });
        }
        // A real stop may cost the Runner more to run into than a closed toll, which flatters the
        // Runner. That is safe only if it is the Runner who arranges, or has no reason to try.
        if prices.contains(&None)
            && state.status() == Status::Decision(Side::Corp)
            && !reach.meets(FailedRunsAreIdle)
        {
            return None;
        }
        let by_strength = if rig.weakens { Some(strength_terms(state, &rig, &prices)?) } else { None };
        let weight = |price: super::classify::Price| {
            if rig.weakens { u128::from(price.shortfall) } else { price.credits }
        };
        let closed = prices.iter().flatten().map(|&price| weight(price)).sum::<u128>() + 1;
        let weights: Vec<u128> = prices.iter().map(|price| price.map_or(closed, weight)).collect();
        let sizes = state.servers().into_iter().map(|server| (server, state.ice(server).len()));
        let servers: Vec<(Server, usize)> = sizes.filter(|entry| entry.1 > 0).collect();
        let key = Key::of((&weights, &servers, by_strength));
        let least_total = match by_strength {
            Some(_) => (rig.price_of_a_point() > Some(0)).then_some(0),
            None => (!weights.contains(&0)).then_some(1),
        };
        Some(World { key, weights, closed, servers, least_total, by_strength })
    }

    /// The state once the merged ice has been arranged to these totals.
    pub fn with_totals(&self, merged: &State, totals: impl Iterator<Item = u128>) -> Res<State> {
        let mut next = merged.clone();
        for (&(server, pieces), total) in self.servers.iter().zip(totals) {
            next.set_toll(server, self.toll(total, pieces).ok_or(Stop::TooLarge)?);
        }
        next.play(&Move::Pass);
        Ok(next)
    }

    /// `None` if it is too large to write as a toll.
    fn toll(&self, total: u128, pieces: usize) -> Option<Toll> {
        if total >= self.closed {
            return Some(Toll { closed: true, ..Toll::default() });
        }
        let total = u64::try_from(total).ok().filter(|&total| total < 1 << 62)?;
        Some(match self.by_strength {
            None => Toll { credits: total, ..Toll::default() },
            Some((strength, each)) => Toll {
                strength: strength + total,
                subroutines: each.checked_mul(pieces as u64)?,
                ..Toll::default()
            },
        })
    }

    pub fn arrangement(&self, bin_of: &[usize]) -> Move {
        let mut order: Vec<u16> = (0..).take(self.weights.len()).collect();
        order.sort_by_key(|&piece| bin_of[usize::from(piece)]);
        Move::Arrange(order.into())
    }
}

/// Shortfalls add up like prices only if there is one breaker, boosts and weakenings go one point
/// at a time, and all tolls have the same subroutines.
fn strength_terms(state: &State, rig: &Rig, prices: &[Option<super::classify::Price>]) -> Option<(u64, u64)> {
    use netmate_rules::vocab::{Filter, Kind};
    let [simple] = &rig.simple[..] else { return None };
    let mut abilities = state.zone(Zone::Rig).iter().flat_map(|&card| &state.def(card).abilities);
    let by_points = abilities.all(|ability| match ability.kind {
        Kind::Weaken { amount, on, .. } => amount == 1 && matches!(on, Filter::Any | Filter::Rezzed),
        _ => true,
    });
    let each = prices.iter().flatten().next().map_or(1, |price| price.subroutines);
    let alike = prices.iter().flatten().all(|price| price.subroutines == each);
    let linear = simple.each == 1 && rig.price_of_a_point().is_some();
    (by_points && alike && linear).then_some((u64::try_from(state.strength(simple.card)).ok()?, each))
}
