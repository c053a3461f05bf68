//! Which cards a deck held, and so what its `?` cards can be.

use crate::table::{Place, Table, amount, face_named, key, list};
use netmate_cards::pool;
use netmate_files::decklist::Decklist;
use netmate_rules::{Face, Side};
use serde_json::Value;
use std::collections::BTreeMap;

pub type Counts = BTreeMap<Face, u64>;

pub fn count(faces: impl IntoIterator<Item = Face>) -> Counts {
    sum(faces.into_iter().map(|face| (face, 1)))
}

fn sum(rows: impl IntoIterator<Item = (Face, u64)>) -> Counts {
    rows.into_iter().fold(Counts::new(), |mut counts, (face, copies)| {
        let total = counts.entry(face).or_default();
        *total = total.saturating_add(copies);
        counts
    })
}

/// What the replay shows of one side's deck.
#[derive(Clone, Debug, Default)]
pub struct Evidence {
    identity: Option<Face>,
    size: u64,
    /// The most copies of each title that were in sight at once. A card that goes back into the deck
    /// loses its name, so counting each as it appears would count some twice.
    turned_up: Counts,
    open_list: Option<Counts>,
}

impl Evidence {
    /// From the first state.
    pub fn new(state: &Value, table: &Table, side: Side) -> Evidence {
        let rows = list(&state["decklists"][key(side)]).iter().filter(|row| row[1] != "divider");
        let rows: Option<Vec<_>> =
            rows.map(|row| Some((face_named(row[0].as_str()?)?, amount(&row[1])))).collect();
        let outside =
            table.cards.iter().filter(|card| !matches!(card.place, Place::Deck(_) | Place::Identity(_)));
        Evidence {
            identity: table.at(Place::Identity(side)).next().map(|card| card.face),
            size: table.players[side].deck_size + outside.filter(|card| card.owner == side).count() as u64,
            turned_up: Counts::new(),
            open_list: rows.filter(|rows| !rows.is_empty()).map(sum),
        }
    }

    /// `in_deck` are cards that are known to be in the deck now.
    pub fn notice(&mut self, table: &Table, side: Side, in_deck: &[Face]) {
        let own = table.cards.iter().filter(|card| card.owner == side && card.place != Place::Identity(side));
        let own = own.filter(|card| in_deck.is_empty() || card.place != Place::Deck(side));
        let faces = own.map(|card| card.face).chain(in_deck.iter().copied());
        for (face, copies) in count(faces.filter(|&face| face != Face::UNKNOWN)) {
            let most = self.turned_up.entry(face).or_default();
            *most = copies.max(*most);
        }
    }

    pub fn faces(&self) -> impl Iterator<Item = Face> {
        let listed = self.open_list.iter().flat_map(Counts::keys);
        self.turned_up.keys().chain(listed).copied().chain(self.identity)
    }

    /// The deck's cards, and the assumption that this rests on. The error is why `given` cannot be it.
    pub fn deck(&self, side: Side, given: Option<&Decklist>) -> Result<(Counts, String), String> {
        if let Some(list) = given {
            let title = |face| pool().def(face).title;
            if let Some((listed, played)) = list.identity.zip(self.identity).filter(|(a, b)| a != b) {
                return Err(format!("it is for {}, but {} was played", title(listed), title(played)));
            }
            let cards = sum(list.cards.iter().copied());
            self.check(&cards)?;
            return Ok((
                cards,
                format!("The {side}'s deck is the decklist given, and both players know it."),
            ));
        }
        if let Some(cards) = self.fitting_list() {
            return Ok((cards.clone(), format!("The {side}'s deck is the replay's open decklist.")));
        }
        let known: u64 = self.turned_up.values().sum();
        let rest = match self.size.saturating_sub(known) {
            0 => String::new(),
            blanks if side == Side::Corp => format!(" and {blanks} Blank, which no installed \"?\" can be"),
            blanks => format!(" and {blanks} Blank"),
        };
        let assumption = format!(
            "With no decklist, the {side}'s deck is taken to be the {known} cards that turn up during the game{rest}; both players know this."
        );
        Ok((self.turned_up.clone(), assumption))
    }

    /// The replay's open decklist, unless the game contradicts it.
    pub fn fitting_list(&self) -> Option<&Counts> {
        self.open_list.as_ref().filter(|cards| self.check(cards).is_ok())
    }

    fn check(&self, cards: &Counts) -> Result<(), String> {
        let lacking = self.turned_up.iter().filter_map(|(face, &shown)| {
            let listed = cards.get(face).copied().unwrap_or(0);
            (listed < shown)
                .then(|| format!("{} ({shown} in the game, {listed} listed)", pool().def(*face).title))
        });
        let lacking: Vec<String> = lacking.collect();
        if !lacking.is_empty() {
            return Err(format!("it lacks {}", lacking.join(", ")));
        }
        match cards.values().fold(0u64, |size, &copies| size.saturating_add(copies)) {
            size if size == self.size => Ok(()),
            size => Err(format!("it has {size} cards, but the deck that was played has {}", self.size)),
        }
    }
}
