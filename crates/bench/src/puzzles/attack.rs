//! The puzzles in which the player to move wins.

use super::deeds::Deeds;
use super::edits::{with_credits, with_few_replies, with_ice_hidden};
use super::search::{GLANCE, ONE_TURN, Search, TWO_TURNS, as_written, is_mate};
use super::{Puzzle, Theme, obvious, ways_in};
use netmate_files::position::Position;
use netmate_rules::{Side, Victory};

/// Two actions can often be taken in either order.
const MOST_WAYS_IN: usize = 2;
/// With less to pay there is nothing to count.
const LEAST_EXACT_PAYMENT: u64 = 4;
/// A rich Corp can rez some unseen ice that stops any run, so it is tried with these credits too.
const POOR_CORP: u64 = 4;

/// A flatline or a fast advance, from a position that is a mate.
pub fn corp_win(position: &Position, theme: Theme) -> Option<Puzzle> {
    let fits = |deeds: &Deeds| match theme {
        Theme::Flatline => deeds.victory == Some(Victory::Flatline),
        _ => deeds.victory == Some(Victory::Points) && deeds.is_hastened,
    };
    fits(&Deeds::of(&Search::new(position, ONE_TURN)?)?).then_some(())?;
    rich_or_poor(position, GLANCE, |position| judge(position, ONE_TURN, theme, &fits))
}

pub fn exact_credits(position: &Position) -> Option<Puzzle> {
    let exact = poorest(position, GLANCE);
    let credits = exact.setup.players[Side::Runner].credits.checked_sub(1)?;
    let fits = |deeds: &Deeds| deeds.breaks > 0 && deeds.paid >= LEAST_EXACT_PAYMENT;
    let puzzle = judge(&exact, ONE_TURN, Theme::ExactCredits, &fits)?;
    (!is_mate(&with_credits(&puzzle.position, Side::Runner, credits), ONE_TURN)?).then_some(puzzle)
}

/// The win goes through unknown ice, and must beat all that it could be.
pub fn hidden_cards(open: &Position) -> Option<Puzzle> {
    let masked = with_ice_hidden(open)?;
    let is_rich = masked.setup.players[Side::Corp].credits > POOR_CORP;
    let poorer = is_rich.then(|| with_credits(&masked, Side::Corp, POOR_CORP));
    let mate = [masked].into_iter().chain(poorer).find(|it| is_mate(it, 2 * GLANCE) == Some(true))?;
    let fits = |deeds: &Deeds| deeds.braves_unknown_ice;
    fits(&Deeds::of(&Search::new(&mate, ONE_TURN)?)?).then_some(())?;
    rich_or_poor(&mate, 2 * GLANCE, |position| judge(position, ONE_TURN, Theme::HiddenCards, &fits))
}

pub fn mate_in_two(position: &Position, seed: u64) -> Option<Puzzle> {
    let mut longer = with_few_replies(position, seed);
    (!is_mate(&longer, GLANCE)?).then_some(())?;
    longer.within = 2;
    let nodes = ONE_TURN / 3;
    is_mate(&longer, nodes)?.then_some(())?;
    let puzzle = rich_or_poor(&longer, nodes, |it| judge(it, TWO_TURNS, Theme::MateInTwo, &|_| true))?;
    let mut shorter = puzzle.position.clone();
    shorter.within = 1;
    (!is_mate(&shorter, ONE_TURN)?).then_some(puzzle)
}

fn rich_or_poor(
    position: &Position,
    nodes: u64,
    judge: impl Fn(&Position) -> Option<Puzzle>,
) -> Option<Puzzle> {
    judge(position)
        .or_else(|| judge(&Some(poorest(position, nodes)).filter(|poor| poor.setup != position.setup)?))
}

/// Most wins in play have credits to spare, and so many ways in. This takes the spare away.
fn poorest(position: &Position, nodes: u64) -> Position {
    let (mut least, mut enough) = (0, position.setup.players[position.side].credits);
    while least < enough {
        let middle = least.midpoint(enough);
        match is_mate(&with_credits(position, position.side, middle), nodes) {
            Some(true) => enough = middle,
            _ => least = middle + 1,
        }
    }
    with_credits(position, position.side, enough)
}

fn judge(position: &Position, nodes: u64, theme: Theme, fits: &dyn Fn(&Deeds) -> bool) -> Option<Puzzle> {
    let position = as_written(position)?;
    let search = Search::new(&position, nodes)?;
    let deeds = Deeds::of(&search).filter(|deeds| deeds.actions > 1 && fits(deeds))?;
    obvious::all_fail(&position, &search).then_some(())?;
    let ways = ways_in(&search.start, MOST_WAYS_IN, &|state| search.wins(state))?;
    // Cutting the credits down makes "gain a credit first" the commonest key, and the dullest.
    (!ways.is_empty() && !ways.contains("credit")).then_some(())?;
    let difficulty = deeds.effort() + 2 * (MOST_WAYS_IN - ways.len());
    let idea = deeds.last_card.map(str::to_owned).or(ways.into_iter().next())?;
    Some(Puzzle { position, theme, idea, difficulty })
}
