//! Mandatory Seed Replacement must make every one of many servers too dear.

use crate::board::*;
use crate::{Construction, Problem};
use netmate_rules::{Counter, Phase, Setup, Side};

pub const CONSTRUCTION: Construction = Construction {
    name: "corp-3-partition",
    problem: Problem::Triples,
    summary: "Corp mate-in-2 is strongly NP-hard",
    within: 2,
    build,
    read: |numbers, start, line| final_ice(start, line, &remotes(2, numbers.len() / 3), subroutine_count),
};

fn build(numbers: &[u64]) -> Result<Setup, TooLarge> {
    // Rounded up, so that a sum that does not divide leaves some server short.
    let target = sum(numbers).div_ceil(numbers.len() as u128 / 3);
    let mut setup = Setup::new(Side::Corp);
    setup.phase = Phase::Start;
    setup.servers.push(server(vec![card("Mandatory Seed Replacement").with(Counter::Advancement, 3)], []));
    let guarded_agenda = |triple| server(cards(&["Priority Requisition"]), boosted_walls(triple));
    setup.servers.extend(numbers.chunks(3).map(guarded_agenda));
    setup.rig = cards(&["Aurora"]);

    let corp = &mut setup.players[Side::Corp];
    corp.identity = Some(card("Nisei Division: The Next Generation"));
    corp.credits = 6;
    corp.scored = cards(&["Priority Requisition"]);
    corp.deck = vec![card("Hedge Fund").times(2)];

    let runner = &mut setup.players[Side::Runner];
    runner.identity = Some(card("Exile: Streethawk"));
    // With three clicks for credits, one short of a triple that meets the target.
    runner.credits = fit(2 * target + 2)?;
    runner.scored = cards(&["Priority Requisition", "Medical Breakthrough"]);
    Ok(setup)
}
