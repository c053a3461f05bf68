//! What has happened, as far as the cards of a game ask.

use crate::vocab::{Filter, Site, Span, Tally, Which};
use crate::{CardId, Ctx, Face, Happening, Server, Side, State, Uses, Zone};
use smallvec::SmallVec;
use std::hash::{Hash, Hasher};

/// A tally that a game keeps.
#[derive(Clone, Debug)]
pub(crate) struct Kept {
    pub tally: Tally,
    pub most: u16,
    /// For one that each card has its own count of: the cards that ask. Otherwise empty.
    pub askers: Vec<Face>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Count {
    pub tally: Tally,
    pub card: CardId,
    /// For a tally at [`Site::Each`].
    pub server: Option<Server>,
    pub count: u16,
}

impl Count {
    fn is_this_turn_of(&self, tally: Tally) -> bool {
        self.tally.span == Span::Turn
            && self.tally.pattern == tally.pattern
            && self.tally.worth == tally.worth
    }
}

impl Hash for Count {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.tally, self.card, self.count).hash(hasher);
        self.server.iter().for_each(|server| server.hash(hasher));
    }
}

/// Sorted, and never zero.
pub(crate) type History = SmallVec<[Count; 4]>;

/// The tallies that these cards ask about. One about the last turn is counted during that turn.
pub(crate) fn kept<'a>(cards: impl Iterator<Item = (Face, &'a [(Tally, u16)])>) -> Vec<Kept> {
    let mut all: Vec<Kept> = Vec::new();
    for (face, &(asked, most)) in
        cards.flat_map(|(face, tallies)| tallies.iter().map(move |entry| (face, entry)))
    {
        let counted = matches!(asked.span, Span::LastTurn(_)).then(|| asked.over(Span::Turn));
        for tally in [asked].into_iter().chain(counted) {
            let index = all.iter().position(|kept| kept.tally == tally).unwrap_or_else(|| {
                all.push(Kept { tally, most, askers: Vec::new() });
                all.len() - 1
            });
            all[index].most = all[index].most.max(most);
            all[index].askers.extend(tally.is_per_card().then_some(face));
        }
    }
    all
}

impl State {
    /// The count, as `asker` reads it.
    pub fn past(&self, tally: Tally, asker: CardId) -> u64 {
        let found = self
            .history
            .iter()
            .find(|entry| entry.tally == tally && (entry.card == asker || !entry.card.is_some()));
        found.map_or(0, |entry| entry.count.into())
    }

    /// The same as `past` of `tally.over(Span::Turn)`, which would wait on a lock.
    pub fn past_this_turn(&self, tally: Tally, asker: CardId) -> u64 {
        let counted = self.history.iter().find(|entry| entry.is_this_turn_of(tally));
        counted.map_or(0, |entry| self.past(entry.tally, asker))
    }

    pub(crate) fn past_at(&self, tally: Tally, server: Option<Server>) -> u64 {
        let found = self.history.iter().find(|entry| entry.tally == tally && entry.server == server);
        found.map_or(0, |entry| entry.count.into())
    }

    /// Counts it, so many times over, in the tallies whose span is `wanted`.
    pub(crate) fn record(&mut self, happening: &Happening, times: u64, wanted: impl Fn(Span) -> bool) {
        let mut found = SmallVec::<[(Tally, u16, CardId, u64); 4]>::new();
        let fitting =
            |kept: &&Kept| kept.tally.pattern.what.contains(happening.what) && wanted(kept.tally.span);
        for Kept { tally, most, askers } in self.game.fixed.tallies.iter().filter(fitting) {
            let mut count = |card: CardId| {
                let ctx = Ctx::of(card);
                if self.meets(happening, &tally.pattern, ctx) {
                    found.push((
                        *tally,
                        *most,
                        card,
                        self.amount(tally.worth, tally.pattern.bind(happening, ctx)),
                    ));
                }
            };
            if askers.is_empty() {
                count(CardId::NONE);
                continue;
            }
            // Where cards ask about each other, any card counts what happens to itself.
            if self.game.hooks.has(Uses::OthersHistory) && tally.pattern.of == Some(Filter::Is(Which::This)) {
                happening
                    .subject
                    .get()
                    .filter(|&id| self.board[id].zone.is_on_table())
                    .into_iter()
                    .for_each(count);
                continue;
            }
            // A `?` may turn out to be one of those that ask.
            let may_ask =
                |&&id: &&CardId| self.board[id].is_unknown() || askers.contains(&self.board[id].face);
            self.board.through(Zone::Ice).iter().filter(may_ask).for_each(|&id| count(id));
        }
        for &(tally, most, card, worth) in &found {
            let is_apart = tally.pattern.at == Some(Site::Each);
            let server =
                is_apart.then(|| happening.at.or_else(|| self.server_of(happening.subject))).flatten();
            let before = if is_apart { self.past_at(tally, server) } else { self.past(tally, card) };
            let count = before.saturating_add(worth.saturating_mul(times)).min(most.into()) as u16;
            self.raise_count(Count { tally, card, server, count });
        }
    }

    /// Makes a count at least this.
    pub(crate) fn raise_count(&mut self, least: Count) {
        let order = |entry: &Count| (entry.tally.number(), entry.card, entry.server);
        match self.history.binary_search_by_key(&order(&least), order) {
            Ok(index) => self.history[index].count = self.history[index].count.max(least.count),
            Err(index) if least.count > 0 => self.history.insert(index, least),
            Err(_) => {}
        }
    }

    pub(crate) fn forget(&mut self, span: Span) {
        if !self.history.is_empty() {
            self.history.retain(|entry| entry.tally.span != span);
        }
    }

    /// At the end of this player's turn.
    pub(crate) fn age_history(&mut self, side: Side) {
        let ended = Span::LastTurn(side);
        let mut carried = History::new();
        for kept in self.game.fixed.tallies.iter().filter(|kept| kept.tally.span == ended) {
            let same = |entry: &&Count| entry.is_this_turn_of(kept.tally);
            let aged =
                |entry: &Count| Count { tally: kept.tally, count: entry.count.min(kept.most), ..*entry };
            carried.extend(self.history.iter().filter(same).map(aged));
        }
        self.history.retain(|entry| entry.tally.span == Span::LastTurn(side.other()));
        carried.into_iter().for_each(|entry| self.raise_count(entry));
    }
}
