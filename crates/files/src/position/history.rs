//! `this_turn` and `last_turn`, to and from the engine's tallies.

use super::cards::{self, Listed};
use super::keys::{EITHER_SIDES_TALLIES, SERVERS, Table, tallies};
use super::tree::{Fields, Node, Parsed};
use netmate_cards::pool;
use netmate_rules::{CardSetup, Flags, History, Server, Setup, Side, Tally, Types};

/// How many runs there were on each of [`SERVERS`].
type Runs = [u64; 4];

/// Adds one side's history to `setup`, whose score areas are already read.
pub fn read(player: &Fields, side: Side, setup: &mut Setup) -> Parsed<()> {
    let last_turn = player.table("last_turn", Table::History(side))?;
    let mut earlier = History::default();
    add_counts(&last_turn, side, &mut earlier)?;
    cards::list(&last_turn, "scored", Listed::Elsewhere)?;
    setup.history.add(Tally::SuccessesLastTurn, earlier.get(Tally::Successes));

    let this_turn = player.table("this_turn", Table::History(side))?;
    add_counts(&this_turn, side, &mut setup.history)?;
    if side == Side::Corp {
        add_scoring(&this_turn, setup)?;
    }
    Ok(())
}

fn add_counts(turn: &Fields, side: Side, history: &mut History) -> Parsed<()> {
    for &(key, tally) in tallies(side).iter().chain(&EITHER_SIDES_TALLIES) {
        history.add(tally, turn.or_default(key, Node::count)?);
    }
    let (runs, successes) = (read_runs(turn, "runs")?, read_runs(turn, "successful_runs")?);
    // A successful run is a run, whether or not it is listed as both.
    let runs: Runs = std::array::from_fn(|index| runs[index].max(successes[index]));
    if turn.get("hq_breaches").is_none() {
        history.add(Tally::HqBreaches, successes[0]);
    }
    history.add(Tally::Runs, runs.iter().sum());
    history.add(Tally::Successes, successes.iter().sum());
    for (index, server) in Server::CENTRALS.into_iter().enumerate() {
        Tally::runs_on(server).into_iter().for_each(|tally| history.add(tally, runs[index]));
        Tally::successes_on(server).into_iter().for_each(|tally| history.add(tally, successes[index]));
    }
    Ok(())
}

fn read_runs(turn: &Fields, key: &str) -> Parsed<Runs> {
    let mut runs = Runs::default();
    for node in turn.items(key) {
        runs[node.one_of(&SERVERS)?] += 1;
    }
    Ok(runs)
}

/// An agenda may be named in `this_turn.scored`, marked in the score area, or both.
fn add_scoring(turn: &Fields, setup: &mut Setup) -> Parsed<()> {
    let mut implied = History::default();
    let mut named = std::collections::HashMap::new();
    for node in turn.items("scored") {
        let card = cards::card(node, Listed::Elsewhere)?;
        let def = pool().def(card.face);
        if !def.is(Types::AGENDA) {
            return Err(node.fault(format!("{} is not an agenda, so it was not scored", def.title)));
        }
        count_scored(&card, &mut implied);
        implied
            .add(Tally::OldAgendasScored, if card.flags.contains(Flags::THIS_TURN) { 0 } else { card.count });
        let copies: &mut u64 = named.entry(card.face).or_default();
        *copies = copies.saturating_add(card.count);
    }
    let area = std::mem::take(&mut setup.players[Side::Corp].scored);
    let is_marked = |card: &CardSetup| card.flags.contains(Flags::THIS_TURN);
    for card in area.iter().filter(|card| is_marked(card) && pool().def(card.face).is(Types::AGENDA)) {
        let also_named = take_copies(named.get_mut(&card.face), card.count);
        count_scored(&CardSetup::new(card.face).times(card.count - also_named), &mut implied);
    }
    for card in area {
        let fresh = if is_marked(&card) { 0 } else { take_copies(named.get_mut(&card.face), card.count) };
        let marked = CardSetup { flags: card.flags | Flags::THIS_TURN, count: fresh, ..card.clone() };
        let parts = [CardSetup { count: card.count - fresh, ..card }, marked];
        setup.players[Side::Corp].scored.extend(parts.into_iter().filter(|part| part.count > 0));
    }
    for tally in [Tally::AgendasTaken, Tally::PrintedPointsScored, Tally::OldAgendasScored] {
        setup.history.set(tally, setup.history.get(tally).max(implied.get(tally)));
    }
    Ok(())
}

/// Takes up to `wanted` from what is `left`, and says how many it got.
fn take_copies(left: Option<&mut u64>, wanted: u64) -> u64 {
    left.map_or(0, |left| {
        let taken = wanted.min(*left);
        *left -= taken;
        taken
    })
}

fn count_scored(card: &CardSetup, history: &mut History) {
    let points = pool().def(card.face).points.and_then(|points| u64::try_from(points).ok()).unwrap_or(0);
    history.add(Tally::AgendasTaken, card.count);
    history.add(Tally::PrintedPointsScored, points.saturating_mul(card.count));
}

/// Lists of `runs` and `successful_runs` that give these tallies.
pub fn run_lists(history: &History) -> [Vec<&'static str>; 2] {
    let by_server = |total: Tally, on: fn(Server) -> Option<Tally>| -> Runs {
        let [hq, rd, archives] =
            Server::CENTRALS.map(|server| on(server).map_or(0, |tally| history.get(tally)));
        [hq, rd, archives, history.get(total).saturating_sub(hq + rd + archives)]
    };
    let mut runs = by_server(Tally::Runs, Tally::runs_on);
    let mut successes = by_server(Tally::Successes, Tally::successes_on);
    // A game forgets the servers that no card asks about. The only run and its success are one run.
    if history.get(Tally::Runs) == 1 && successes.iter().sum::<u64>() == 1 {
        if runs[3] == 1 { runs = successes } else { successes = runs }
    }
    [runs, successes].map(|counts| {
        SERVERS.iter().flat_map(|&(name, index)| std::iter::repeat_n(name, counts[index] as usize)).collect()
    })
}
