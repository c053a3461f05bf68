//! Theorem 1 of the paper.

use crate::board::*;
use crate::{Construction, Problem};
use netmate_rules::{Counter, Server, Setup, Side};

pub const CONSTRUCTION: Construction = Construction {
    name: "runner-mate-in-1",
    problem: Problem::EqualHalves,
    summary: "Theorem 1 of the paper: Runner mate-in-1 is weakly NP-hard",
    within: 1,
    build,
    read: |_, start, line| {
        final_ice(start, line, &[Server::HQ, Server::remote(2)], |state, wall| {
            advancement(state, wall) / 3 + 1
        })
    },
};

fn build(numbers: &[u64]) -> Result<Setup, TooLarge> {
    // Aurora breaks the wall of a number a for 2a.
    let walls = ice_walls(numbers, |number| 3 * (number - 1))?;
    let on_hq = 2..numbers.len() / 2 + 1;
    let enigmas = card("Enigma").times(numbers.len() as u64 + 3);
    let pheromones = fit(2 * sum(numbers) + 2 * sum(&numbers[on_hq.clone()]) + 2)?;

    let mut setup = Setup::new(Side::Runner);
    setup.servers = vec![
        server(vec![card("Strongbox").times(2)], behind("Archer", &walls[on_hq.clone()])),
        server(Vec::new(), [walls[0].clone(), enigmas.clone()]),
        server(Vec::new(), []),
        server(cards(&["Dedicated Response Team"]), [walls[1].clone(), enigmas]),
        server(cards(&["Priority Requisition", "K. P. Lynn"]), behind("Archer", &walls[on_hq.end..])),
    ];
    setup.rig = cards(&["Aurora", "Grappling Hook"]);
    setup.rig.push(card("Pheromones").with(Counter::Virus, pheromones).with(Counter::Credit, pheromones));

    let corp = &mut setup.players[Side::Corp];
    corp.identity = Some(card("Weyland Consortium: Building a Better World"));
    corp.hand = cards(&["Priority Requisition"]);
    corp.deck = vec![card("Hedge Fund").times(3)];
    corp.discard = cards(&["Fast Track"]);

    let runner = &mut setup.players[Side::Runner];
    runner.identity = Some(card("Exile: Streethawk"));
    runner.clicks = Some(4);
    runner.credits = fit(sum(numbers) + 3)?;
    runner.hand = cards(&["Escher"]);
    runner.discard = cards(&["Infiltration"]);
    runner.scored = cards(&["Priority Requisition"]);
    Ok(setup)
}
