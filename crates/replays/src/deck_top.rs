//! The cards on top of one deck that one player knows for certain.

use crate::entry::{Entry, Prompt};
use crate::table::{Card, Cid, Place, face_named, face_of};
use netmate_rules::{Face, Server, Side};

/// Words of a log line that may mean a change to the order of the deck that it names.
const REORDERING: &[&str] = &["arrange", "search", "swap", "bottom", "top", "look", "into", "from", "add"];
/// How the site's prompts begin to tell a player the top card of R&D and of the stack.
const TOP_CARD_IS: [&str; 2] = ["The top card of R&D is ", "The top card of the stack is "];
const NEW_ORDER_IS: &str = "the top of R&D will be (top->bottom): ";
const ACCESS_IN_RD: &str = "accesses an unseen card";

#[derive(Clone, Debug, Default)]
pub struct DeckTop {
    /// Top first.
    pub known: Vec<Face>,
    /// How many accessed cards lie above the next one; `None` if this run has lost count.
    depth: Option<usize>,
    /// The card of the deck that is being accessed.
    accessing: Option<Cid>,
    /// The order in which cards that are set aside are about to go back.
    promised: Vec<Face>,
}

impl DeckTop {
    /// Returns the known cards that were drawn.
    pub fn learn(&mut self, entry: &Entry, viewer: Side, deck: Side) -> Vec<Cid> {
        let promised = std::mem::take(&mut self.promised);
        let (old_size, size) = (entry.before.players[deck].deck_size, entry.after.players[deck].deck_size);
        if entry.before.run.is_none() {
            self.depth = Some(0);
        }
        let drawn = self.follow(entry, viewer, deck, old_size.checked_sub(size)).unwrap_or_else(|| {
            *self = DeckTop::default();
            Vec::new()
        });
        if size > old_size && size - old_size == promised.len() as u64 && !entry.says_any(&["shuffle"]) {
            self.known = promised;
        }
        if let Some(prompt) = entry.prompts[viewer] {
            self.read(prompt, deck);
        }
        if (viewer, deck) == (Side::Runner, Side::Corp) {
            self.access(entry);
        }
        self.known.truncate(size as usize);
        drawn
    }

    /// Accounts for the `gone` cards that left the deck. `None` if anything else may have happened.
    fn follow(&mut self, entry: &Entry, viewer: Side, deck: Side, gone: Option<u64>) -> Option<Vec<Cid>> {
        let names: &[&str] = if deck == Side::Corp { &["R&D", "deck"] } else { &["stack", "Stack", "deck"] };
        let reordered = entry.lines.iter().any(|line| {
            let of_access = line.0.starts_with("accesses ") || line.says_any(&["additional card"]);
            let takes_accessed = self.accessing.is_some() && line.says_any(&["to trash ", "to steal "]);
            line.says_any(&["shuffle", "mulligan"])
                || line.says_any(names) && line.says_any(REORDERING) && !of_access && !takes_accessed
        });
        let rival_looks = entry.prompts[viewer.other()].is_some_and(|prompt| {
            prompt.text.contains("top") && names.iter().any(|name| prompt.text.contains(name))
        });
        if reordered || rival_looks || entry.after.at(Place::Deck(deck)).next().is_some() {
            return None;
        }
        let mut gone = usize::try_from(gone?).ok()?;
        if gone > 0 && self.accessing.and_then(|cid| entry.after.card(cid)).is_some_and(|card| card.faceup) {
            let depth = self.depth?.checked_sub(1).filter(|&depth| depth < self.known.len())?;
            self.known.remove(depth);
            (self.depth, self.accessing, gone) = (Some(depth), None, gone - 1);
        }
        if gone == 0 {
            return Some(Vec::new());
        }
        let is_new = |card: &&Card| entry.before.card(card.cid).is_none();
        let drawn: Vec<&Card> = entry.after.at(Place::Hand(deck)).filter(is_new).collect();
        let as_known = drawn.iter().zip(&self.known).all(|(card, &face)| card.face == face);
        if drawn.len() != gone || !as_known {
            return None;
        }
        self.depth = self.depth.filter(|&depth| depth == 0);
        let known = self.known.drain(..gone.min(self.known.len()));
        Some(drawn.iter().zip(known).map(|(card, _)| card.cid).collect())
    }

    fn read(&mut self, prompt: Prompt, deck: Side) {
        if let Some(rest) = prompt.text.strip_prefix(TOP_CARD_IS[deck as usize]) {
            // A question may follow the title, which can have full stops of its own.
            let title = face_named(rest).or_else(|| face_named(rest.rsplit_once(". ")?.0));
            if self.known.first() != title.as_ref() {
                self.known = title.into_iter().collect();
            }
        }
        if let Some((_, titles)) = prompt.text.split_once(NEW_ORDER_IS).filter(|_| deck == Side::Corp) {
            let titles = titles.replace(", and ", ", ");
            self.promised = titles.split(", ").map(face_named).collect::<Option<_>>().unwrap_or_default();
        }
    }

    fn access(&mut self, entry: &Entry) {
        if entry.has_line_starting("breaches ") {
            self.depth = self.depth.map(|_| 0);
        }
        let accesses = entry.lines.iter().filter(|line| line.0.starts_with(ACCESS_IN_RD)).count();
        if accesses == 0 {
            return;
        }
        let prompt = entry.prompts[Side::Runner].filter(|prompt| prompt.text.starts_with("You accessed"));
        let card = prompt.map(|prompt| prompt.card).filter(|&card| entry.after.card(Cid::of(card)).is_none());
        let face = card.and_then(|card| face_of(card).ok()).filter(|&face| face != Face::UNKNOWN);
        self.accessing = card.map(Cid::of);
        match (face, self.depth) {
            (Some(face), Some(depth))
                if accesses == 1 && depth <= self.known.len() && entry.after.run == Some(Server::RD) =>
            {
                if self.known.get(depth) != Some(&face) {
                    self.known.truncate(depth);
                    self.known.push(face);
                }
                self.depth = Some(depth + 1);
            }
            _ => self.depth = None,
        }
    }
}
