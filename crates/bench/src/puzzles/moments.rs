//! Where in a game to look: at each mate that came up in it, and in the two turns before.

use super::edits::with_clicks;
use super::obvious::hurts;
use super::search::{GLANCE, is_mate};
use super::{Puzzle, Theme, Wanted, attack, defence};
use crate::decks::does;
use crate::games;
use netmate_cards::sets::Format;
use netmate_files::position::Position;
use netmate_replays::View;
use netmate_rules::meaning::{Outline, Part};
use netmate_rules::{CardDef, Counter, Server, Side, State, Types, Zone};

/// With more, the turn that is to be defended or prepared in has too many lines to settle.
const MOST_CLICKS_BEFORE: u64 = 2;
/// A game with a mate in every turn has little new in the later ones.
const MOST_MATING_TURNS: usize = 2;
/// The rarer come first.
const ORDER: [Theme; 6] = [
    Theme::Flatline,
    Theme::FastAdvance,
    Theme::HiddenCards,
    Theme::OnlyDefence,
    Theme::MateInTwo,
    Theme::ExactCredits,
];

/// At most one, so that no two puzzles are alike.
pub fn puzzle_in(format: Format, seed: u64, wanted: Wanted) -> Option<Puzzle> {
    let states = games::before_actions(format, seed);
    let turns: Vec<&[State]> = states.chunk_by(|one, next| one.turn() == next.turn()).collect();
    let themes = |state: &State| {
        let player = |theme| if theme == Theme::OnlyDefence { state.turn().other() } else { state.turn() };
        let fits = |&theme: &Theme| wanted(theme, player(theme)) && is_promising(theme, state);
        ORDER.into_iter().filter(fits).collect::<Vec<_>>()
    };
    let mating = turns.windows(3).filter(|turns| {
        let first = &turns[2][0];
        is_plain_to_see(first) && !themes(first).is_empty() && is_mate(&open(first), GLANCE) == Some(true)
    });
    mating
        .take(MOST_MATING_TURNS)
        .find_map(|turns| themes(&turns[2][0]).into_iter().find_map(|theme| puzzle_of(theme, turns, seed)))
}

/// The last of the three turns begins with a mate.
fn puzzle_of(theme: Theme, turns: &[&[State]], seed: u64) -> Option<Puzzle> {
    let late = |turn: &[State]| {
        let is_late =
            |state: &&State| state.clicks(state.turn()) <= MOST_CLICKS_BEFORE && is_plain_to_see(state);
        turn.iter().rev().filter(is_late).map(open).collect::<Vec<_>>()
    };
    let mate = open(&turns[2][0]);
    // Spare clicks give many ways in, as spare credits do.
    let hurried = (2..=turns[2][0].clicks(mate.side)).rev().map(|clicks| with_clicks(&mate, clicks));
    let mut mates = hurried.take_while(|position| is_mate(position, GLANCE) == Some(true));
    match theme {
        Theme::OnlyDefence => late(turns[1]).iter().find_map(defence::only_defence),
        Theme::MateInTwo => {
            let mut last_clicks = late(turns[0]).into_iter().take(1).chain([with_clicks(&mate, 1)]);
            last_clicks.find_map(|position| attack::mate_in_two(&position, seed))
        }
        Theme::HiddenCards => mates.find_map(|position| attack::hidden_cards(&position)),
        Theme::ExactCredits => mates.find_map(|position| attack::exact_credits(&position)),
        _ => mates.find_map(|position| attack::corp_win(&position, theme)),
    }
}

fn open(state: &State) -> Position {
    games::position(state, View::Open)
}

/// Whether the cards for it are there, which spares most searches.
fn is_promising(theme: Theme, state: &State) -> bool {
    let side = state.turn();
    let cards = |zones: &[Zone]| zones.iter().flat_map(|&zone| state.zone(zone)).copied().collect::<Vec<_>>();
    let in_reach = match side {
        Side::Corp => cards(&[Zone::Root, Zone::Hq]),
        Side::Runner => cards(&[Zone::Root, Zone::Hq, Zone::Archives]),
    };
    let points: i64 = in_reach.iter().map(|&card| state.def(card).points.unwrap_or(0)).sum();
    let has_points = games::is_critical(state) && state.points(side) + points >= state.goal(side);
    let holds = |wanted: fn(&CardDef) -> bool| {
        let ready = cards(&[Zone::Hq, Zone::Root, Zone::CorpScore, Zone::Identity]);
        side == Side::Corp
            && ready.iter().map(|&card| state.def(card)).any(|def| !def.is(Types::ICE) && wanted(def))
    };
    match theme {
        Theme::Flatline => holds(hurts),
        Theme::FastAdvance => has_points && holds(hastens),
        Theme::HiddenCards => has_points && state.zone(Zone::Ice).iter().any(|&ice| !state.is_rezzed(ice)),
        Theme::ExactCredits => has_points,
        _ => has_points || holds(hurts),
    }
}

fn hastens(def: &CardDef) -> bool {
    does(def, |deed| {
        matches!(deed, Outline::Places(_, Counter::Advancement, _) | Outline::Adds(Part::Advancement, _))
    })
}

/// The board must fit one screen, and hold all that bears on the answer.
fn is_plain_to_see(state: &State) -> bool {
    let height = |server: &Server| state.ice(*server).len() + state.root(*server).len();
    let tallest = state.servers().iter().map(height).max().unwrap_or(0) as u64;
    state.lingering().next().is_none()
        && state.servers().len() <= 7
        && tallest <= 5
        && tallest + state.size(Zone::Rig) <= 14
        && state.size(Zone::Hq).max(state.size(Zone::Grip)) <= 7
}
