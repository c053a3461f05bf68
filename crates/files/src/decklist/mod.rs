//! Decklists, in every form that NetrunnerDB, jinteki.net and OCTGN write. `docs/decklists.md` has them.

mod json;
mod markup;
mod octgn;
mod text;

use crate::input::{InputError, decode_within};
use crate::titles::NoSuchCard;
use netmate_cards::pool;
use netmate_rules::{Face, MAX_NUMBER, Side, Types};
use std::ops::Range;

/// The largest decklist file.
pub const MAX_BYTES: u64 = 1 << 20;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decklist {
    pub identity: Option<Face>,
    /// Each title once, in the order of the file.
    pub cards: Vec<(Face, u64)>,
}

/// Reads `side`'s deck. The contents tell the form, not the file's name.
pub fn read(name: &str, bytes: &[u8], side: Side) -> Result<Decklist, InputError> {
    let text = markup::without_fences(&decode_within(name, bytes, MAX_BYTES)?);
    let mut reader = Reader { name, text: &text, side, deck: Decklist::default(), size: 0 };
    if json::is_json(&text) {
        json::read(&mut reader)?;
    } else if octgn::is_xml(&text) {
        octgn::read(&mut reader)?;
    } else if octgn::is_web_page(&text) {
        let error = reader.error(0..0, "this is a web page, not a decklist");
        return Err(error.with_fix("use one of the downloads or exports on the deck's page"));
    } else {
        text::read(&mut reader)?;
    }
    if reader.deck.cards.is_empty() {
        return Err(InputError::new(name, "the deck has no cards").with_fix("list them as in \"3x Title\""));
    }
    Ok(reader.deck)
}

/// The file, and the deck that has been found in it so far.
struct Reader<'a> {
    name: &'a str,
    text: &'a str,
    side: Side,
    deck: Decklist,
    size: u64,
}

impl Reader<'_> {
    fn error(&self, place: Range<usize>, cause: impl AsRef<str>) -> InputError {
        InputError::new(self.name, cause).at(self.text, place)
    }

    /// Adds the card and count that were looked up at `place`.
    fn add(&mut self, place: Range<usize>, found: Result<(Face, u64), NoSuchCard>) -> Result<(), InputError> {
        let (face, count) = found.map_err(|fault| fault.in_file(self.name).at(self.text, place.clone()))?;
        let (def, side) = (pool().def(face), self.side);
        if face == Face::UNKNOWN {
            return Err(self
                .error(place, "a deck cannot hold a \"?\"")
                .with_fix("name the card, or write Blank"));
        } else if def.side == Some(side.other()) {
            let cause = format!("{} is a {} card, in the {side}'s deck", def.title, side.other());
            return Err(self.error(place, cause).with_fix("check that the two decks are not swapped"));
        } else if def.is(Types::IDENTITY) {
            // Some forms name the identity both apart and among the cards.
            if count != 1 || self.deck.identity.replace(face).is_some_and(|earlier| earlier != face) {
                return Err(self.error(place, "a deck has one identity").with_fix("remove the other"));
            }
        } else if count > 0 {
            self.size = self.size.saturating_add(count);
            if self.size > MAX_NUMBER {
                return Err(self.error(place, "the deck has more than 10^18 cards"));
            }
            match self.deck.cards.iter_mut().find(|entry| entry.0 == face) {
                Some(entry) => entry.1 += count,
                None => self.deck.cards.push((face, count)),
            }
        }
        Ok(())
    }
}
