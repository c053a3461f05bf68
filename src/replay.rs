//! Games from jinteki.net, and their review.

use crate::{Error, Player, Review, ReviewOptions, TurnReview};
use netmate_analysis::review::{Game, review};
use netmate_files::{decklist, input};
use netmate_replays::Decks;
use std::fmt;
use std::path::Path;

/// The replay of a game between netmate's own bots, with a missed win and a blunder in it.
pub const SAMPLE_GAME: &[u8] = include_bytes!("../examples/sample-game.json");

/// A game as jinteki.net's replay file records it, with any decklists that are given for it.
#[derive(Clone)]
pub struct Replay {
    name: String,
    replay: netmate_replays::Replay,
    decks: Decks,
}

impl Replay {
    /// Reads the contents of a replay file.
    pub fn parse(bytes: impl AsRef<[u8]>) -> Result<Replay, Error> {
        Replay::read("replay".to_owned(), bytes.as_ref())
    }

    /// Reads a replay file.
    pub fn open(path: impl AsRef<Path>) -> Result<Replay, Error> {
        let bytes = input::read_file(path.as_ref(), netmate_replays::MAX_BYTES).map_err(Error)?;
        Replay::read(input::name_of(path.as_ref()), &bytes)
    }

    fn read(name: String, bytes: &[u8]) -> Result<Replay, Error> {
        let replay = netmate_replays::read(&name, bytes).map_err(Error)?;
        Ok(Replay { name, replay, decks: Decks::default() })
    }

    /// Gives a player's decklist, in any form that NetrunnerDB or jinteki.net exports. A list that
    /// cannot have been played in this game is refused.
    pub fn with_deck(mut self, side: Player, decklist: impl AsRef<[u8]>) -> Result<Replay, Error> {
        let list = decklist::read("decklist", decklist.as_ref(), side.into()).map_err(Error)?;
        *if side == Player::Corp { &mut self.decks.corp } else { &mut self.decks.runner } = Some(list);
        self.replay.check_decks(&self.decks).map_err(Error)?;
        Ok(self)
    }

    /// Goes through the game. Reaching a limit is no error, but [`crate::Finding::Unknown`].
    pub fn review(&self, options: &ReviewOptions) -> Result<Review, Error> {
        self.review_each(options, |_| {})
    }

    /// The same, showing `finished` each turn as soon as it and all before it are.
    pub fn review_each(
        &self,
        options: &ReviewOptions,
        mut finished: impl FnMut(&TurnReview) + Send,
    ) -> Result<Review, Error> {
        let game = Game::new(&self.name, &self.replay, &self.decks, options).map_err(Error)?;
        Ok(review(&game, |news| news.finished.into_iter().for_each(&mut finished)))
    }
}

impl fmt::Debug for Replay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Replay").field(&self.name).finish()
    }
}
