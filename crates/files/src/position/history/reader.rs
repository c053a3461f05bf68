//! Reading both sides' history tables.

use super::counted::{self, Scope};
use super::{happened, runs, scoring, spans};
use crate::position::keys::{Table, tallies};
use crate::position::tree::{Fields, Node, Parsed};
use netmate_rules::vocab::Tally;
use netmate_rules::{MAX_NUMBER, Past, Setup, Side};

/// The score areas of `setup` are already read.
pub fn read(runner: &Fields, corp: &Fields, setup: &mut Setup) -> Parsed<()> {
    let mut sums: Vec<(Tally, u64)> = Vec::new();
    for (player, side) in [(runner, Side::Runner), (corp, Side::Corp)] {
        for (key, span) in spans(side) {
            let turn = player.table(key, Table::History(side))?;
            for (key, tally) in tallies(side) {
                let Some(count) = turn.optional(key, Node::count)? else { continue };
                match sums.iter_mut().find(|sum| sum.0 == tally.over(span)) {
                    Some(sum) => sum.1 = (sum.1 + count).min(MAX_NUMBER),
                    None => sums.push((tally.over(span), count)),
                }
            }
            runs::read(&turn, span, &mut setup.history)?;
            scoring::read(&turn, span, setup)?;
            for node in turn.few_items("happened")? {
                setup.history.push(if node.entry("counted_by").is_some() {
                    let (tally, count) = counted::read(node, Scope::Game(span))?;
                    counted::server(node)?
                        .map_or(Past::Counted(tally, count), |at| Past::CountedAt(tally, at, count))
                } else {
                    happened::read(node, side, span)?
                });
            }
        }
    }
    setup.history.extend(sums.into_iter().map(|(tally, count)| Past::Counted(tally, count)));
    runs::add_implied(&mut setup.history);
    let implied = scoring::implied(setup);
    setup.history.extend(implied.into_iter().map(|(tally, count)| Past::Counted(tally, count)));
    setup.history.retain(|past| !matches!(past, Past::Counted(_, 0) | Past::Happened(_, _, 0)));
    Ok(())
}
