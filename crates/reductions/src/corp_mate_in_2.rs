//! Theorem 2 of the paper.

use crate::board::*;
use crate::{Construction, Problem};
use netmate_rules::{Counter, Phase, Server, Setup, Side};

pub const CONSTRUCTION: Construction = Construction {
    name: "corp-mate-in-2",
    problem: Problem::EqualHalves,
    summary: "Theorem 2 of the paper: Corp mate-in-2 is weakly NP-hard",
    within: 2,
    build,
    read: |_, start, line| final_ice(start, line, &[Server::remote(1), Server::remote(2)], subroutine_count),
};

fn build(numbers: &[u64]) -> Result<Setup, TooLarge> {
    let (first, second) = numbers.split_at(numbers.len() / 2);
    let mut setup = Setup::new(Side::Corp);
    setup.phase = Phase::Start;
    setup.servers.extend([
        server(vec![card("Mandatory Seed Replacement").with(Counter::Advancement, 3)], boosted_walls(first)),
        server(Vec::new(), boosted_walls(second)),
    ]);
    setup.rig = cards(&["Aurora"]);

    let corp = &mut setup.players[Side::Corp];
    corp.identity = Some(card("Nisei Division: The Next Generation"));
    corp.credits = 4;
    corp.scored = cards(&["Priority Requisition"]);
    corp.hand = cards(&["Medical Breakthrough"]);
    corp.deck = cards(&["Medical Breakthrough", "Hedge Fund"]);

    let runner = &mut setup.players[Side::Runner];
    runner.identity = Some(card("Exile: Streethawk"));
    runner.credits = fit(sum(numbers) + numbers.len() as u128 - 4)?;
    runner.discard = cards(&["The Shadow Net"]);
    runner.scored = cards(&["Priority Requisition", "Medical Breakthrough"]);
    Ok(setup)
}
