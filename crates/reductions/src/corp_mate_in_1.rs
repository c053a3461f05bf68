//! The paper's open problem: each Reversed Accounts is drained or sold, to win one trace.

use crate::board::*;
use crate::{Construction, Parts, Problem};
use netmate_rules::vocab::{Span, on};
use netmate_rules::{Counter, Move, Past, Server, Setup, Side, State, Step, What};

pub const CONSTRUCTION: Construction = Construction {
    name: "corp-mate-in-1",
    problem: Problem::Partition,
    summary: "Corp mate-in-1 is weakly NP-hard, if influence is relaxed too",
    within: 1,
    build,
    read,
};

fn build(numbers: &[u64]) -> Result<Setup, TooLarge> {
    let count = numbers.len() as u64;
    // One unit of a number outweighs all that the clicks could earn in other ways.
    let scale = 8 * u128::from(count) + 8;
    let half = scale / 2 * u128::from(fit(sum(numbers))?);

    let mut setup = Setup::new(Side::Corp);
    setup.history.push(Past::Counted(on(What::Successful).times(Span::LastTurn(Side::Runner)), 1));
    let account = card("Reversed Accounts");
    for &number in numbers {
        let counters = fit(scale * u128::from(number))?;
        setup.servers.push(server(vec![account.clone().with(Counter::Advancement, counters)], []));
    }
    // The identity's link makes it 3t + 2.
    setup.rig = vec![card("Net Mercur").with(Counter::Credit, fit(3 * half + 1)?)];

    let corp = &mut setup.players[Side::Corp];
    corp.identity = Some(card("Nisei Division: The Next Generation"));
    corp.credits = 4 * (count - 1) + 5;
    corp.hand = cards(&["SEA Source", "Scorched Earth"]);
    corp.hand.extend(copies("Back Channels", count));
    corp.hand.extend(copies("Biotic Labor", count - 1));

    let runner = &mut setup.players[Side::Runner];
    runner.identity = Some(card("Exile: Streethawk"));
    runner.credits = fit(4 * half)?;
    Ok(setup)
}

/// The drained numbers, then the sold ones.
fn read(numbers: &[u64], start: &State, line: &[Step]) -> Parts {
    let drained: Vec<Server> = line
        .iter()
        .filter_map(|step| match step.as_move()? {
            Move::Use { card, .. } => Some(start.card(*card).server),
            _ => None,
        })
        .collect();
    let mut parts = vec![Vec::new(); 2];
    for (&number, remote) in numbers.iter().zip(remotes(1, numbers.len())) {
        parts[usize::from(!drained.contains(&remote))].push(number);
    }
    parts
}
