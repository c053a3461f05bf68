//! Theorem 1 with virus counters as the money that is good on one server only.

use crate::board::*;
use crate::{Construction, Problem};
use netmate_rules::{Counter, Setup, Side};

pub const CONSTRUCTION: Construction = Construction {
    name: "runner-datasucker",
    problem: Problem::EqualHalves,
    summary: "Theorem 1 with Datasucker, Navi Mumbai City Grid and Corroder",
    within: 1,
    build,
    read: |_, start, line| final_ice(start, line, &remotes(1, 2), |state, wall| advancement(state, wall) - 1),
};

fn build(numbers: &[u64]) -> Result<Setup, TooLarge> {
    // The wall of a number a is stronger than Corroder by a.
    let walls = ice_walls(numbers, |number| number + 1)?;
    let half = numbers.len() / 2;
    let target = sum(numbers) / 2;

    let mut setup = Setup::new(Side::Runner);
    setup.servers[RD].ice = behind("Enigma", &walls[..2]);
    setup.servers.extend([
        server(
            vec![card("Priority Requisition"), card("Strongbox").times(2)],
            behind("Enigma", &walls[2..=half]),
        ),
        server(
            cards(&["Priority Requisition", "Navi Mumbai City Grid"]),
            behind("Enigma", &walls[half + 1..]),
        ),
    ]);
    // Escher's run on HQ adds the last counter.
    setup.rig = vec![card("Corroder"), card("Datasucker").with(Counter::Virus, fit(2 * target - 1)?)];

    let corp = &mut setup.players[Side::Corp];
    corp.identity = Some(card("Weyland Consortium: Building a Better World"));
    corp.deck = cards(&["Hedge Fund"]);

    let runner = &mut setup.players[Side::Runner];
    runner.identity = Some(card("Exile: Streethawk"));
    // Escher, both Strongboxes, the subroutines of three runs, and the boosts under the grid.
    runner.credits = fit(3 + 2 + 3 * half as u128 + target)?;
    runner.hand = cards(&["Escher"]);
    runner.scored = cards(&["Priority Requisition"]);
    Ok(setup)
}
