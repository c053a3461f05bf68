//! Whether a forced win rests on a guessed deck.

use super::game::Study;
use crate::Verdict;
use netmate_cards::pool;
use netmate_cards::sets::Format;
use netmate_files::position::Position;
use netmate_rules::{CardSetup, Types};
use std::time::Duration;

const COPIES: u64 = 3;

/// `position` is a mate. It is taken to rest on the guess unless it is still one when each `?` of a
/// guessed deck may be any Standard card as well.
pub fn rests_on_a_guess(study: &Study, position: &Position, time: Duration) -> bool {
    let mut widened = position.clone();
    for &side in &study.game.guessed_decks {
        let fits = |face| pool().def(face).side == Some(side) && !pool().def(face).is(Types::IDENTITY);
        let cards = Format::Standard.cards().iter().filter(|&&face| fits(face) && pool().def(face).supported);
        widened.setup.players[side].unseen.extend(cards.map(|&face| CardSetup::new(face).times(COPIES)));
    }
    !study.game.guessed_decks.is_empty()
        && !study.solve(&widened, time).is_ok_and(|solved| solved.answer.verdict == Verdict::Mate)
}
