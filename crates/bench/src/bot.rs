//! A player that builds a rig, ices its servers and runs when it can probably get in. It only has to
//! make positions that look like real ones.

use crate::decks::earns;
use fastrand::Rng;
use netmate_rules::meaning::Outline;
use netmate_rules::vocab::{Kind, Op};
use netmate_rules::*;

const MAIN_SUBTYPES: Subtypes = Subtypes::BARRIER.union(Subtypes::CODE_GATE).union(Subtypes::SENTRY);

/// `None` once the game is over.
pub fn step(rng: &mut Rng, state: &State) -> Option<Step> {
    if !matches!(state.status(), Status::Decision(_)) {
        return netmate_cards::random::step(rng, state);
    }
    let choices = state.choices();
    let moves = choices.list.iter().map(|choice| match choice.first {
        Move::Use { .. } => choice.first.clone(),
        _ => choice.first.with_amount(choice.most),
    });
    moves.max_by_key(|mv| appeal(state, mv) + rng.i32(0..30)).map(Step::Move)
}

fn appeal(state: &State, mv: &Move) -> i32 {
    match (state.prompt(), mv) {
        (Prompt::Action, _) => action_appeal(state, state.turn(), mv),
        (_, Move::Score(_) | Move::Steal | Move::Break { .. } | Move::Subroutines { .. }) => 200,
        (_, &Move::Rez(card)) if state.def(card).is(Types::ICE) || earns(state.def(card)) => 100,
        (_, &Move::Rez(card)) => {
            if state.def(card).advanceable {
                -100
            } else {
                -15
            }
        }
        (_, &Move::Use { card, ability, .. }) => match state.def(card).abilities[usize::from(ability)].kind {
            Kind::Boost { .. } => {
                if needs_strength(state, card) {
                    100
                } else {
                    -100
                }
            }
            _ => -22,
        },
        (_, Move::TrashAccessed) => state.credits(Side::Runner).min(30) as i32 * 4 - 25,
        (_, Move::JackOut) | (Prompt::LikeCards(_), Move::Pick(_)) => -100,
        (Prompt::Discard, &Move::Pick(card))
            if state.def(card).is(Types::AGENDA) || state.def(card).has(Subtypes::ICEBREAKER) =>
        {
            -100
        }
        (_, &Move::Install { card, to }) => install_appeal(state, card, to) - 30,
        (Prompt::Effect(..), Move::Pass) => -15,
        _ => 0,
    }
}

pub fn breaks(state: &State, breaker: CardId, ice: CardId) -> bool {
    let works = |kind| matches!(kind, Kind::Break(way) if state.matches(ice, &way.on, Ctx::of(breaker)));
    state.def(breaker).abilities.iter().any(|ability| works(ability.kind))
}

fn needs_strength(state: &State, breaker: CardId) -> bool {
    state.encounter().is_some_and(|encounter| {
        let unbroken = encounter.subroutines.iter().any(|group| group.left > 0);
        unbroken
            && breaks(state, breaker, encounter.ice)
            && state.strength(breaker) < state.strength(encounter.ice)
    })
}

fn action_appeal(state: &State, side: Side, mv: &Move) -> i32 {
    let poor = 10 - state.credits(side).min(14) as i32;
    let hand = state.size(Zone::hand(side)) as i32;
    match *mv {
        Move::Credit => 35 + 4 * poor,
        Move::Draw if state.size(Zone::deck(side)) < 3 => -100,
        Move::Draw => 105 - 15 * hand - if side == Side::Corp { 15 } else { 0 },
        Move::Install { card, to } => install_appeal(state, card, to),
        Move::Play(card) | Move::Use { card, .. }
            if crate::decks::does(state.def(card), |deed| matches!(deed, Outline::Runs(_))) =>
        {
            Server::CENTRALS.map(|server| run_appeal(state, server))[..2].iter().sum::<i32>() / 2 + 5
        }
        Move::Use { card, ability, .. } if only_stores(state, card, ability) => {
            55 - 30 * state.counter(card, Counter::Credit).min(9) as i32
        }
        Move::Play(card) | Move::Use { card, .. } if earns(state.def(card)) => 65 + 4 * poor,
        Move::Play(_) | Move::Use { .. } => 35,
        Move::Run(server) => run_appeal(state, server),
        Move::Advance(card) if state.def(card).is(Types::AGENDA) => {
            if state.counter(card, Counter::Advancement) < state.requirement(card) {
                95 - 3 * poor
            } else {
                -100
            }
        }
        Move::Advance(card) => 35 - 10 * state.counter(card, Counter::Advancement).min(9) as i32,
        Move::RemoveTag | Move::TrashResource(_) => 60,
        _ => 0,
    }
}

fn only_stores(state: &State, card: CardId, ability: u8) -> bool {
    matches!(state.def(card).abilities[usize::from(ability)].kind, Kind::Paid { effect, .. } if matches!(*effect, Op::Place(..)))
}

fn run_appeal(state: &State, server: Server) -> i32 {
    let mut cost = 0;
    for &ice in state.ice(server) {
        let known = state.is_rezzed(ice) && state.subtypes(ice).intersects(MAIN_SUBTYPES);
        if known && !state.zone(Zone::Rig).iter().any(|&card| breaks(state, card, ice)) {
            return -100;
        }
        cost += if known { 1 + state.strength(ice).clamp(0, 6) as i32 } else { 4 };
    }
    let advanced = state
        .root(server)
        .iter()
        .any(|&card| !state.card(card).is_faceup() && state.counter(card, Counter::Advancement) > 0);
    let prize = match server {
        Server::HQ | Server::RD => 38,
        _ if advanced => 85,
        Server::ARCHIVES => 5,
        _ if state.root(server).is_empty() => -100,
        _ => 30,
    };
    let (spare, unsafe_hand) =
        (state.credits(Side::Runner).min(20) as i32 - cost, state.size(Zone::Grip) < 3);
    prize + if spare < 0 { -60 } else { spare } - if unsafe_hand { 50 } else { 0 }
}

fn install_appeal(state: &State, card: CardId, to: Destination) -> i32 {
    let def = state.def(card);
    let occupied =
        |server| state.root(server).iter().any(|&other| state.def(other).is(Types::AGENDA | Types::ASSET));
    let ice = |server| state.ice(server).len().min(4) as i32;
    let guarded_remote = state.servers().into_iter().find(|&server| server.is_remote() && ice(server) > 0);
    match to {
        Destination::Ice(Server::ARCHIVES) => 40 - 40 * ice(Server::ARCHIVES),
        Destination::Ice(server)
            if server.is_remote() && guarded_remote.is_some_and(|guarded| guarded != server) =>
        {
            -100
        }
        Destination::Ice(server) if state.credits(Side::Corp) < ice(server) as u64 => -100,
        Destination::Ice(server) => 110 - 27 * ice(server),
        Destination::Root(server) if def.is(Types::UPGRADE) => 20 + 18 * ice(server),
        Destination::Root(server) if occupied(server) => -100,
        Destination::Root(server) if def.is(Types::AGENDA) => {
            if ice(server) == 0 {
                -100
            } else {
                45 + 15 * ice(server) + state.credits(Side::Corp).min(10) as i32
            }
        }
        Destination::Root(server) => {
            if ice(server) == 0 {
                55
            } else {
                10
            }
        }
        Destination::Inward(_) => 100,
        Destination::Rig | Destination::On(_) => {
            let same = |&other: &CardId| {
                state.def(other).subtype_ids == def.subtype_ids
                    && (def.unique || def.has(Subtypes::ICEBREAKER))
            };
            let no_room = state.memory_used() + def.memory.unwrap_or(0) > state.memory_limit();
            match state.zone(Zone::Rig).iter().any(same) {
                true => -100,
                false if def.has(Subtypes::ICEBREAKER) => 100,
                false if no_room => -100,
                false => 62,
            }
        }
    }
}
