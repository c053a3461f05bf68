//! Bad publicity pays the same for each run, so Escher must level many servers.

use crate::board::*;
use crate::{Construction, Problem};
use netmate_rules::{Setup, Side};

pub const CONSTRUCTION: Construction = Construction {
    name: "runner-3-partition",
    problem: Problem::Triples,
    summary: "Runner mate-in-1 is strongly NP-hard",
    within: 1,
    build,
    read: |numbers, start, line| final_ice(start, line, &remotes(1, numbers.len() / 3), subroutine_count),
};

fn build(numbers: &[u64]) -> Result<Setup, TooLarge> {
    let triples = numbers.len() as u64 / 3;
    // Rounded down, so that a sum that does not divide leaves some server too dear.
    let target = sum(numbers) / u128::from(triples);
    let (on_remotes, on_rd) = numbers.split_at(numbers.len() / 3 * 2);

    let mut setup = Setup::new(Side::Runner);
    setup.bad_publicity = fit(2 * target + 6)?;
    setup.servers[RD].ice = boosted_walls(on_rd);
    let guarded_agenda =
        |pair| server(cards(&["Priority Requisition"]), behind("Enigma", &boosted_walls(pair)));
    setup.servers.extend(on_remotes.chunks(2).map(guarded_agenda));
    setup.rig = cards(&["Aurora"]);
    // Just enough for Escher and a run on each remote: two spare clicks would pay for a subroutine.
    setup.rig.extend(copies("All-nighter", triples.saturating_sub(3)));

    let corp = &mut setup.players[Side::Corp];
    corp.identity = Some(card("NBN: Reality Plus"));
    corp.deck = cards(&["Hedge Fund"]);

    let runner = &mut setup.players[Side::Runner];
    runner.identity = Some(card("Exile: Streethawk"));
    runner.credits = 3;
    runner.hand = cards(&["Escher"]);
    // All but one of the agendas bring the Runner to 6 points.
    runner.scored = vec![card("Priority Requisition").times(2)];
    runner.scored.extend(copies("News Team", 3 * (triples - 1)));
    Ok(setup)
}
