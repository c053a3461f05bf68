//! Bounds on the odds hold wherever the search is stopped.

use crate::boards::{Maker, hide_some};
use crate::{exact_odds, seeds, settings};
use fastrand::Rng;
use netmate_files::position::Position;
use netmate_rules::{CardSetup, Counter, Face, Phase, Side, Types};
use netmate_solver::{Chance, Goal, Odds, Settings, Shortcuts, Solver};

const PLAIN_NODES: u64 = 12_000;
const STOPS: usize = 4;

/// A board on which luck is likely to decide: the points lie in HQ and R&D, among few unknown cards.
fn gamble(seed: u64) -> Option<Position> {
    let mut maker = Maker::new(seed);
    let side = if seed.is_multiple_of(4) { Side::Corp } else { Side::Runner };
    let within = 1 + u32::from(seed % 16 < 2);
    let clicks = if within == 2 { 1 } else { maker.rng.u64(1..=2) + u64::from(side == Side::Corp) };
    let mut setup = maker.setup(side, clicks);
    setup.servers.truncate(3 + usize::from(side == Side::Corp || maker.rng.u8(..3) == 0));
    setup.players[Side::Runner].hand.truncate(2);
    let scored =
        setup.players[side].scored.iter().filter_map(|card| netmate_cards::pool().def(card.face).points);
    setup.players[side].points = maker.rng.i64(4..=6) - scored.sum::<i64>();
    if within == 2 {
        (setup.players[Side::Corp].next_clicks, setup.players[Side::Runner].next_clicks) = (-2, -3);
    }
    let mut extra = maker.pile(1..=2, Side::Corp, Types::AGENDA);
    // Cards of one type are often of one class.
    let kind = *maker.rng.choice(&[Types::ICE, Types::OPERATION, Types::ASSET, Types::UPGRADE])?;
    extra.extend(maker.pile(2..=3, Side::Corp, kind));
    if side == Side::Runner {
        hide_some(&mut maker.rng, &mut setup, side);
        let corp = &mut setup.players[Side::Corp];
        corp.deck.insert(0, CardSetup::new(Face::UNKNOWN).times(maker.rng.u64(1..=2)));
        corp.hand.extend((maker.rng.u8(..3) == 0).then(|| CardSetup::new(Face::UNKNOWN)));
        corp.discard.extend((seed % 3 == 1).then(|| CardSetup::new(Face::UNKNOWN).times(2)));
    } else {
        // What the Corp lacks is in its deck, or the Runner's grip decides how much damage it takes.
        extra.extend(
            FINISHERS.iter().filter(|_| maker.rng.u8(..3) == 0).map(|title| crate::boards::card(title)),
        );
        setup.players[side]
            .hand
            .extend(DRAWS.get(maker.rng.usize(..8)).map(|title| crate::boards::card(title)));
        if let Some(remote) = setup.servers.get_mut(3).filter(|_| maker.rng.bool()) {
            let mut agenda = crate::boards::card("Offworld Office");
            agenda.counters.push((Counter::Advancement, 3u64.saturating_sub(clicks + maker.rng.u64(..2))));
            remote.root = vec![agenda];
        }
        setup.tags += u64::from(maker.rng.bool());
        setup.players[Side::Corp].credits += 4;
        setup.players[Side::Corp].deck.insert(0, CardSetup::new(Face::UNKNOWN).times(2 + seed / 4 % 2));
        if maker.rng.bool() {
            (setup.phase, setup.players[side].clicks) = (Phase::Start, None);
            setup.players[side].next_clicks = if within == 2 { -2 } else { -1 };
        }
    }
    setup.players[Side::Corp].unseen.extend(extra);
    let mut position = Position::new(setup);
    position.within = within;
    position.start().is_ok().then_some(position)
}

const FINISHERS: [&str; 4] = ["Seamless Launch", "Scorched Earth", "Biotic Labor", "End of the Line"];
const DRAWS: [&str; 4] = ["Sprint", "Predictive Planogram", "Spin Doctor", "Red Level Clearance"];

#[test]
fn bounds_at_any_stop_enclose_the_plain_searchs_fraction() {
    let (mut compared, mut open) = ([0, 0], 0);
    for (seed, position) in seeds(400).filter_map(|seed| Some((seed, gamble(seed)?))) {
        let Some(plain) = exact_odds(&position, settings(Shortcuts::empty(), PLAIN_NODES)) else { continue };
        let (mut rng, state) = (Rng::with_seed(seed), position.start().unwrap());
        let tuned = |nodes| Settings { unguarded: crate::unguarded(), ..settings(Shortcuts::all(), nodes) };
        let check = |odds: &Odds, when: &str| {
            assert!(
                odds.low <= plain && plain <= odds.high,
                "seed {seed}, {when}: {plain} is not in {}..{}\n{}",
                odds.low,
                odds.high,
                position.to_toml()
            );
        };
        // Without the exact search, the bounds' own searches have to go all the way.
        let whole = Solver::new(&state, tuned(60_000));
        check(
            &whole.narrow_odds(&state, Odds::default(), Goal { bounds_alone: true, ..Goal::default() }),
            "at the end",
        );
        if plain == Chance::ZERO || plain == Chance::ONE {
            continue;
        }
        let mut stops: Vec<u64> = (0..STOPS).map(|_| (whole.nodes() as f64).powf(rng.f64()) as u64).collect();
        stops.sort_unstable();
        let mut before = Odds::default();
        for nodes in stops {
            let odds = Solver::new(&state, tuned(nodes)).odds(&state);
            check(&odds, &format!("after {nodes} nodes"));
            assert!(odds.low >= before.low && odds.high <= before.high, "seed {seed}: the bounds went back");
            open += u64::from(odds.low < odds.high && (odds.low > Chance::ZERO || odds.high < Chance::ONE));
            before = odds;
        }
        compared[position.side as usize] += 1;
    }
    println!(
        "{compared:?} fractions for the Corp and the Runner; {open} stops with some bound but no answer"
    );
    assert!(compared[0] >= 1 && compared[1] >= 40 && open >= 20, "too few to mean anything");
}
