//! Theorem 2 from the Revised Core Set and the big boxes. The win is a flatline that must wait
//! for the Runner's discard, so no number of clicks brings it forward.

use crate::board::*;
use crate::{Construction, Parts, Problem};
use netmate_rules::{Counter, Phase, Setup, Side, State, Step};

pub const CONSTRUCTION: Construction = Construction {
    name: "corp-big-box",
    problem: Problem::EqualHalves,
    summary: "Theorem 2 with only the Revised Core Set and the big boxes",
    within: 2,
    build,
    read,
};

fn build(numbers: &[u64]) -> Result<Setup, TooLarge> {
    // Any split is this many swaps from the first, or its mirror image is.
    let swaps = numbers.len() as u64 / 4;
    // One of the Corp's own three clicks installs Tenma Line.
    let labors = swaps.saturating_sub(2);

    let mut setup = Setup::new(Side::Corp);
    setup.phase = Phase::Start;
    let guarded_ronin = |half| server(vec![card("Ronin").with(Counter::Advancement, 4)], boosted_walls(half));
    setup.servers.extend(numbers.chunks(numbers.len() / 2).map(guarded_ronin));
    setup.servers.push(server(cards(&["Mental Health Clinic"]), []));
    setup.rig = cards(&["Aurora"]);

    let corp = &mut setup.players[Side::Corp];
    corp.identity = Some(card("Haas-Bioroid: Stronger Together"));
    // The clinic pays the other half of Tenma Line's rez cost.
    corp.credits = 4 * labors + 1;
    corp.hand = cards(&["Tenma Line"]);
    corp.hand.extend(copies("Biotic Labor", labors));
    corp.deck = vec![card("Hedge Fund").times(2)];

    let runner = &mut setup.players[Side::Runner];
    runner.identity = Some(card("Exile: Streethawk"));
    // With three clicks for credits, one short of passing half the walls and trashing a Ronin.
    runner.credits = fit(sum(numbers) + numbers.len() as u128 - 2)?;
    runner.hand = vec![card("Aurora").times(6)];
    Ok(setup)
}

/// The walls as the Runner finds them: swaps in the second turn mean nothing.
fn read(_: &[u64], start: &State, line: &[Step]) -> Parts {
    let mut state = start.clone();
    let first_turn = line.iter().take_while(|step| {
        let corp_turn = state.turn() == Side::Corp;
        state.take(step);
        corp_turn
    });
    final_ice(start, &line[..first_turn.count()], &remotes(1, 2), subroutine_count)
}
