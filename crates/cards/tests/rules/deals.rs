//! The weights of a `?` card's faces, against listing every deal.

use fastrand::Rng;
use netmate_cards::pool;
use netmate_rules::*;
use std::collections::BTreeMap;

const ICE: [&str; 2] = ["Ping", "Tithe"];
const AGENDAS_AND_ASSETS: [&str; 2] = ["Offworld Office", "Urtica Cipher"];
const REGIONS: [&str; 2] = ["Navi Mumbai City Grid", "Mahkota Langit Grid"];
const OTHERS: [&str; 5] = ["Strongbox", "The Red Room", "Flagship", "Sprint", "Sacrifice Zone Expansion"];

/// A `?`, or a named card in a root.
struct Slot {
    zone: Zone,
    server: Server,
    title: Option<&'static str>,
}

fn may_lie(title: &str, Slot { zone, server, .. }: &Slot) -> bool {
    match (zone, title) {
        (Zone::Ice, _) => ICE.contains(&title),
        (Zone::Root, "The Red Room") => !server.is_remote(),
        (Zone::Root, "Flagship") => matches!(*server, Server::HQ | Server::RD),
        (Zone::Root, _) if AGENDAS_AND_ASSETS.contains(&title) => server.is_remote(),
        (Zone::Root, _) => title == "Strongbox" || REGIONS.contains(&title),
        _ => true,
    }
}

fn clash(one: (&Slot, &str), other: (&Slot, &str)) -> bool {
    let same_root = (one.0.zone, other.0.zone, one.0.server) == (Zone::Root, Zone::Root, other.0.server);
    same_root
        && [AGENDAS_AND_ASSETS, REGIONS].iter().any(|kind| kind.contains(&one.1) && kind.contains(&other.1))
}

/// Every way to fill the slots with the cards, copies told apart.
fn deals(slots: &[Slot], cards: &[&'static str], dealt: &[&'static str]) -> Vec<Vec<&'static str>> {
    let Some(slot) = slots.get(dealt.len()) else { return vec![dealt.to_vec()] };
    let give = |title, left: &[&'static str]| {
        let fits =
            may_lie(title, slot) && !slots.iter().zip(dealt).any(|(s, t)| clash((s, t), (slot, title)));
        if fits { deals(slots, left, &[dealt, &[title]].concat()) } else { Vec::new() }
    };
    match slot.title {
        Some(title) => give(title, cards),
        None => {
            (0..cards.len()).flat_map(|i| give(cards[i], &[&cards[..i], &cards[i + 1..]].concat())).collect()
        }
    }
}

fn random_slot(rng: &mut Rng) -> Slot {
    let zone = [Zone::Root, Zone::Root, Zone::Root, Zone::Ice, Zone::Hq, Zone::Rd][rng.usize(..6)];
    let servers = [Server::HQ, Server::ARCHIVES, Server::remote(1), Server::remote(1), Server::remote(2)];
    let named = [AGENDAS_AND_ASSETS[1], REGIONS[0]][rng.usize(..2)];
    Slot {
        zone,
        server: servers[rng.usize(..5)],
        title: (zone == Zone::Root && rng.u8(..6) == 0).then_some(named),
    }
}

/// The board, and the handle of each slot. Each slot is told by its number of power counters.
fn lay_out(slots: &[Slot], cards: &[&str]) -> Option<(State, Vec<CardId>)> {
    let card = |title: Option<&str>| {
        CardSetup::new(title.map_or(Face::UNKNOWN, |title| pool().titled(title).unwrap()))
    };
    let mut setup = Setup::new(Side::Runner);
    setup.servers.resize(5, ServerSetup::default());
    setup.players[Side::Corp].unseen = cards.iter().map(|&title| card(Some(title))).collect();
    for (number, slot) in (1..).zip(slots) {
        let central = Server::CENTRALS.iter().position(|&central| central == slot.server);
        let index = central.unwrap_or_else(|| 2 + usize::from(slot.server.remote_number().unwrap()));
        match slot.zone {
            Zone::Root => setup.servers[index].root.push(card(slot.title).with(Counter::Power, number)),
            Zone::Ice => setup.servers[index].ice.push(card(None).with(Counter::Power, number)),
            Zone::Hq => setup.players[Side::Corp].hand.push(card(None)),
            _ => setup.players[Side::Corp].deck.push(card(None)),
        }
    }
    let state = setup.lay_out(pool(), Side::Runner, None).ok()?;
    let mut handles = Vec::new();
    for (number, slot) in (1..).zip(slots) {
        let fits = |id: &&CardId| {
            !handles.contains(*id) && [0, number].contains(&state.counter(**id, Counter::Power))
        };
        handles.push(*state.zone(slot.zone).iter().find(fits).unwrap());
    }
    Some((state, handles))
}

#[test]
fn weights_are_in_proportion_to_the_deals_as_cards_are_turned_over() {
    let titles = [&ICE[..], &AGENDAS_AND_ASSETS, &REGIONS, &OTHERS].concat();
    let (mut possible, mut impossible) = (0, 0);
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let slots: Vec<Slot> = (0..rng.usize(1..=5)).map(|_| random_slot(rng)).collect();
        let cards: Vec<&str> = (0..rng.usize(4..=8)).map(|_| titles[rng.usize(..titles.len())]).collect();
        let mut deals = deals(&slots, &cards, &[]);
        let board = lay_out(&slots, &cards);
        assert_eq!(board.is_none(), deals.is_empty(), "seed {seed}");
        let Some((mut state, handles)) = board else {
            impossible += 1;
            continue;
        };
        possible += 1;
        let mut unknown: Vec<usize> = (0..slots.len()).filter(|&slot| slots[slot].title.is_none()).collect();
        rng.shuffle(&mut unknown);
        for slot in unknown {
            let mut counts = BTreeMap::<Face, u64>::new();
            let faces: BTreeMap<_, _> =
                cards.iter().map(|title| (*title, pool().titled(title).unwrap())).collect();
            deals.iter().for_each(|deal| *counts.entry(faces[deal[slot]]).or_default() += 1);
            let weights = state.weighted_faces(handles[slot]);
            let weights: Vec<_> =
                weights.iter().map(|(face, weight)| (*face, u64::try_from(weight).unwrap())).collect();
            let total: u64 = weights.iter().map(|weight| weight.1).sum();
            let found = weights.iter().map(|&(face, weight)| (face, weight * deals.len() as u64));
            assert!(found.eq(counts.iter().map(|(&face, count)| (face, count * total))), "seed {seed}");
            assert!(state.possible_faces(handles[slot]).iter().eq(counts.keys()), "seed {seed}");
            let title = deals[rng.usize(..deals.len())][slot];
            state.assume(handles[slot], faces[title]);
            deals.retain(|deal| deal[slot] == title);
        }
    }
    assert!(possible > 100 && impossible > 100);
}
