//! The shortcuts for tolls, on boards with more ice and money than the plain search can take.

use crate::boards::{Maker, card, some};
use crate::stages::feature;
use crate::{mate, seeds, settings};
use fastrand::Rng;
use netmate_cards::pool;
use netmate_files::position::Position;
use netmate_rules::{CardSetup, Counter::*, Face, ServerSetup, Setup, Side, Status, Step};
use netmate_solver::{Shortcuts, Solver};

const NODES: u64 = 15_000;
const MOST_CREDITS: u64 = 64;

fn wall(advancement: u64) -> CardSetup {
    card("Ice Wall").with(Advancement, advancement)
}

fn with_credits(position: &Position, credits: u64) -> Position {
    let mut position = position.clone();
    position.setup.players[Side::Runner].credits = credits;
    position
}

/// Compares the search with and without some shortcuts, on each side of the fewest credits with which
/// the Runner gets their way.
fn same_edge(count: u64, without: Shortcuts, make: impl Fn(&mut Rng) -> Position) {
    let mut edges = 0;
    for seed in seeds(count) {
        let board = make(&mut Rng::with_seed(seed));
        let solve = |credits, shortcuts| mate(&with_credits(&board, credits), settings(shortcuts, NODES));
        let falls_short = Some(board.side == Side::Corp);
        if solve(MOST_CREDITS, Shortcuts::all()) != falls_short.map(|verdict| !verdict) {
            continue;
        }
        let credits: Vec<u64> = (0..=MOST_CREDITS).collect();
        let fewest =
            credits.partition_point(|&credits| solve(credits, Shortcuts::all()) == falls_short) as u64;
        let mut compared = Vec::new();
        for credits in [fewest.saturating_sub(1), fewest] {
            let [with, without] = [Shortcuts::all(), Shortcuts::all() - without].map(|it| solve(credits, it));
            let Some((with, without)) = with.zip(without) else { continue };
            assert_eq!(with, without, "seed {seed}\n{}", with_credits(&board, credits).to_toml());
            compared.push(with);
        }
        edges += u64::from(matches!(compared[..], [poorer, richer] if poorer != richer));
    }
    println!("{edges} edges agree");
    assert!(edges >= count / 4, "only {edges} edges were compared");
}

/// Two agendas to steal, and an Enigma in the way of one.
fn escher(rng: &mut Rng, largest: u64) -> Setup {
    let mut setup = Setup::new(Side::Runner);
    setup.servers.resize(5, ServerSetup::default());
    for server in [1, 3, *rng.choice(&[0, 3, 4]).unwrap()] {
        setup.servers[server].ice.push(wall(rng.u64(..largest)));
    }
    setup.servers[4].ice.push(card("Enigma"));
    let upgrades = ["Strongbox", "K. P. Lynn", "Navi Mumbai City Grid"];
    setup.servers[4].root = [vec![card("Priority Requisition")], some(rng, 1, &upgrades)].concat();
    let [corp, runner] = &mut setup.players.0;
    corp.deck = vec![card("Hedge Fund").times(3)];
    let home = if rng.bool() { 0 } else { 3 };
    setup.servers[home].root = some(rng, 2, &["Strongbox"]);
    (if home == 0 { &mut corp.hand } else { &mut setup.servers[3].root }).push(card("Priority Requisition"));
    (runner.points, runner.clicks) = (3, Some(rng.u64(3..=4)));
    runner.hand = [vec![card("Escher")], some(rng, 1, &["Sure Gamble", "Dirty Laundry"])].concat();
    setup
}

#[test]
fn cuts_agree_with_listing_the_arrangements() {
    same_edge(40, Shortcuts::TOLLS, |rng| {
        let mut setup = escher(rng, 14);
        setup.rig = vec![card(["Aurora", "Corroder"][rng.usize(..2)])];
        setup.rig.extend(rng.bool().then(|| card("Pheromones").with(Credit, rng.u64(..12))));
        Position::new(setup)
    });
}

#[test]
fn counters_that_weaken_can_go_first() {
    same_edge(30, Shortcuts::TOLLS | Shortcuts::CORRIDORS, |rng| {
        let mut setup = escher(rng, 8);
        setup.rig = vec![card("Corroder"), card("Datasucker").with(Virus, rng.u64(..7))];
        let other = [card("Pheromones").with(Credit, 2), card("Leech").with(Virus, 1)];
        setup.rig.extend(other.get(rng.usize(..8)).cloned());
        setup.bad_publicity = u64::from(rng.u8(..8) == 0);
        Position::new(setup)
    });
}

/// Two agendas to protect, by swapping ice.
fn tenma_line(rng: &mut Rng) -> Position {
    let mut setup = Setup::new(Side::Corp);
    for pieces in [rng.usize(1..=3), 2] {
        let ice = (0..pieces).map(|_| wall(rng.u64(..12))).collect();
        setup.servers.push(ServerSetup { ice, root: vec![card("Offworld Office").with(Advancement, 1)] });
    }
    setup.servers.push(ServerSetup { ice: Vec::new(), root: vec![card("Tenma Line")] });
    setup.rig = vec![card(["Aurora", "Corroder"][rng.usize(..2)])];
    let [corp, runner] = &mut setup.players.0;
    (corp.points, corp.credits, corp.clicks) = (5, 3, Some(rng.u64(1..=2)));
    corp.deck = vec![card("Hedge Fund").times(2)];
    (runner.points, runner.next_clicks) = (5, -3);
    runner.hand = some(rng, 1, &["Backstitching", "Sure Gamble", "Corroder"]);
    let mut position = Position::new(setup);
    position.within = 2;
    position
}

#[test]
fn swaps_agree_with_listing_them() {
    same_edge(30, Shortcuts::SWAPS, tenma_line);
}

/// Each board has one more card, drawn from the whole pool.
fn beside_any_card(rng: &mut Rng, position: Position) -> Position {
    let faces: Vec<Face> = pool().cards().filter(|card| card.1.supported).map(|card| card.0).collect();
    let mut featuring = position.clone();
    feature(&mut Maker::new(rng.u64(..)), &mut featuring.setup, *rng.choice(&faces).unwrap());
    if featuring.start().is_ok() { featuring } else { position }
}

#[test]
fn cuts_agree_with_boxes_beside_any_card() {
    same_edge(50, Shortcuts::CUTS, |rng| {
        let mut setup = escher(rng, 14);
        setup.rig = vec![card("Corroder")];
        let purses = [card("Pheromones").with(Credit, 7), card("Datasucker").with(Virus, 5)];
        setup.rig.extend(purses.get(rng.usize(..3)).cloned());
        beside_any_card(rng, Position::new(setup))
    });
}

#[test]
fn swaps_agree_beside_any_card() {
    same_edge(30, Shortcuts::SWAPS, |rng| {
        let position = tenma_line(rng);
        beside_any_card(rng, position)
    });
}

/// Both remotes are paid for from the pool, so only the sum of their totals matters.
#[test]
fn a_sum_of_totals_needs_no_box_for_each_split() {
    let rng = &mut Rng::with_seed(1);
    let mut prices: Vec<u64> = (0..28).map(|_| rng.u64(2..1 << 30)).collect();
    // Corroder passes a wall for as many credits as it has counters.
    let mut walls = prices.iter().map(|&price| wall(price));
    let mut setup = Setup::new(Side::Runner);
    setup.servers[1].ice = walls.by_ref().take(10).collect();
    for _ in 0..2 {
        let ice = walls.by_ref().take(9).chain([card("Enigma")]).collect();
        setup.servers.push(ServerSetup { ice, root: vec![card("Priority Requisition")] });
    }
    setup.rig = vec![card("Corroder")];
    let [corp, runner] = &mut setup.players.0;
    corp.deck = vec![card("Hedge Fund")];
    (runner.points, runner.clicks, runner.hand) = (3, Some(3), vec![card("Escher")]);
    prices.sort_unstable();
    let needed = 3 + prices[..20].iter().sum::<u64>();
    for credits in [needed - 1, needed] {
        let position = with_credits(&Position::new(setup.clone()), credits);
        assert_eq!(mate(&position, settings(Shortcuts::all(), 5000)), Some(credits == needed));
    }
}

/// The solver keeps the way through the row, and gives its moves one by one.
#[test]
fn each_move_along_a_row_of_tolls_keeps_the_win() {
    let mut setup = Setup::new(Side::Runner);
    let root = vec![card("Priority Requisition")];
    setup.servers.push(ServerSetup { ice: (2..8).map(wall).collect(), root });
    setup.rig = vec![card("Corroder")];
    let runner = &mut setup.players[Side::Runner];
    (runner.points, runner.clicks, runner.credits) = (4, Some(1), (2..8).sum());
    let mut state = Position::new(setup).start().unwrap();
    let solver = Solver::new(&state, settings(Shortcuts::all(), NODES));
    while state.status() == Status::Decision(Side::Runner) {
        let mv = solver.winning_move(std::slice::from_ref(&state)).unwrap().unwrap();
        // A question from off the way gets its own answer.
        let mut poorer = state.clone();
        if state.credits(Side::Runner) > 0 {
            poorer.set_credits(Side::Runner, state.credits(Side::Runner) - 1);
            assert_eq!(solver.winning_move(&[poorer]), Ok(None));
        }
        state.take(&Step::Move(mv));
        let plain = Solver::new(&state, settings(Shortcuts::empty(), 1_000_000));
        assert_eq!(plain.wins(std::slice::from_ref(&state)), Ok(true));
    }
    assert_eq!(state.points(Side::Runner), 7);
}
