//! Positions from seeded games.

use crate::decks::{does, opening};
use fastrand::Rng;
use netmate_cards::sets::Format;
use netmate_files::position::Position;
use netmate_replays::View;
use netmate_replays::record::Recording;
use netmate_rules::meaning::Outline;
use netmate_rules::*;

const MOST_STEPS: usize = 20_000;
/// So that no long game has the suite to itself.
const MOST_FROM_A_SIDE: usize = 2;

/// The state before each action of one game, at the first decision since the last action.
pub fn before_actions(format: Format, seed: u64) -> Vec<State> {
    let mut rng = Rng::with_seed(seed);
    let mut state = opening(&mut rng, format)
        .start(netmate_cards::pool(), Side::Corp, None)
        .expect("the decks are legal");
    let (mut states, mut acted) = (Vec::new(), true);
    for _ in 0..MOST_STEPS {
        if matches!(state.status(), Status::Decision(_))
            && state.step() == TurnStep::Action
            && state.is_between_actions()
        {
            if acted && state.clicks(state.turn()) > 0 {
                states.push(state.clone());
            }
            acted = matches!(state.prompt(), Prompt::Action) || state.clicks(state.turn()) == 0;
        }
        let Some(step) = crate::bot::step(&mut rng, &state) else { break };
        state.take(&step);
    }
    states
}

/// One game as a replay file.
pub fn replay(format: Format, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut game = Recording::new(&opening(&mut rng, format)).expect("the decks are legal");
    for _ in 0..MOST_STEPS {
        let Some(step) = crate::bot::step(&mut rng, game.state()) else { break };
        game.take(&step);
    }
    game.file()
}

/// The state at the start of each action phase of one Startup game.
pub fn action_phases(seed: u64) -> Vec<State> {
    action_phases_in(Format::Startup, seed)
}

pub fn action_phases_in(format: Format, seed: u64) -> Vec<State> {
    let mut states = before_actions(format, seed);
    states.dedup_by_key(|state| state.turn());
    states
}

/// Whether the player to move is within 3 points of winning, or has a card ready that does damage.
pub fn is_critical(state: &State) -> bool {
    let hurts = |&card: &CardId| {
        let def = state.def(card);
        !def.is(Types::ICE)
            && !def.hooks.hears(What::Accessed)
            && does(def, |deed| matches!(deed, Outline::Hurts(..)))
    };
    let holds_damage =
        state.turn() == Side::Corp && state.zone(Zone::Hq).iter().chain(state.zone(Zone::Root)).any(hurts);
    holds_damage || state.points(state.turn()) + 3 >= state.points_to_win()
}

/// The first `count` critical states of the games from seed 0 on, picked at random within a game.
pub fn critical_states(format: Format, count: usize) -> Vec<State> {
    let of_game = |seed| {
        let mut critical: Vec<State> =
            action_phases_in(format, seed).into_iter().filter(is_critical).collect();
        Rng::with_seed(seed).shuffle(&mut critical);
        Side::BOTH.map(|side| {
            critical
                .iter()
                .filter(|state| state.turn() == side)
                .take(MOST_FROM_A_SIDE)
                .cloned()
                .collect::<Vec<_>>()
        })
    };
    (0..).flat_map(of_game).flatten().take(count).collect()
}

/// What the player to move knows, as an import would give it: no deck's order and, in the player's
/// view, none of the opponent's facedown cards.
pub fn position(state: &State, view: View) -> Position {
    let mut setup = state.snapshot();
    let hidden = |owner| view == View::Player && owner != state.turn();
    for side in Side::BOTH {
        let player = &mut setup.players[side];
        hide(&mut player.deck, &mut player.unseen, |_| true);
        hide(&mut player.hand, &mut player.unseen, |_| hidden(side));
        let facedown = |card: &CardSetup| hidden(side) && card.faceup == Some(false);
        hide(&mut player.discard, &mut player.unseen, facedown);
        let table = setup
            .servers
            .iter_mut()
            .flat_map(|server| [&mut server.ice, &mut server.root])
            .filter(|_| side == Side::Corp);
        let stored = setup.rig.iter_mut().map(|card| &mut card.hosted).filter(|_| side == Side::Runner);
        table.chain(stored).for_each(|cards| hide(cards, &mut player.unseen, facedown));
        let secret = player
            .identity
            .as_mut()
            .filter(|identity| hidden(side) && !identity.flags.contains(Flags::FLIPPED));
        secret.into_iter().for_each(|identity| identity.chosen = None);
    }
    Position::new(setup)
}

/// Turns the wanted cards into `?`, and adds them to `unseen`.
pub fn hide(
    cards: &mut Vec<CardSetup>,
    unseen: &mut Vec<CardSetup>,
    mut wanted: impl FnMut(&CardSetup) -> bool,
) {
    for card in cards.iter_mut().filter(|card| card.face != Face::UNKNOWN && wanted(card)) {
        match unseen.iter_mut().find(|known| known.face == card.face) {
            Some(known) => known.count += card.count,
            None => unseen.push(CardSetup::new(card.face).times(card.count)),
        }
        (card.face, card.faceup, card.flags) = (Face::UNKNOWN, None, card.flags & Flags::THIS_TURN);
    }
    cards.dedup_by(|next, kept| {
        let alike = kept.clone().times(next.count) == *next;
        kept.count += if alike { next.count } else { 0 };
        alike
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn seeded_games_keep_to_their_format_and_give_legal_positions() {
        for format in Format::ALL {
            let states = critical_states(format, 320);
            let faces =
                || states.iter().flat_map(|state| state.cards().iter().map(|&id| state.card(id).face));
            assert!(faces().all(|face| format.has(face)));
            assert_eq!(faces().all(|face| Format::Startup.has(face)), format == Format::Startup);
            for (index, state) in states.iter().enumerate() {
                for view in [View::Open, View::Player] {
                    let fault = position(state, view).start().err();
                    assert!(fault.is_none(), "{format:?} {index}, {view:?}: {fault:?}");
                }
            }
        }
    }
}
