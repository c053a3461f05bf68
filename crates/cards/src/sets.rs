//! Sets and formats. `sets.tsv` is read only when one is asked for.

use crate::pool;
use netmate_rules::Face;
use std::collections::HashMap;
use std::sync::LazyLock;

#[derive(Debug)]
pub struct Set {
    pub name: &'static str,
    /// In the pool's order. A reprinted card is in several sets.
    pub cards: Vec<Face>,
}

/// In alphabetical order.
pub fn all() -> &'static [Set] {
    static SETS: LazyLock<Vec<Set>> = LazyLock::new(|| {
        let faces: HashMap<&str, Face> = pool().cards().map(|(face, def)| (def.id, face)).collect();
        let read = |row: &'static str| {
            let (name, ids) = row.split_once('\t').expect("each row has both columns");
            let mut cards: Vec<Face> = ids.split(' ').map(|id| faces[id]).collect();
            cards.sort_unstable();
            Set { name, cards }
        };
        include_str!("sets.tsv").lines().skip(1).map(read).collect()
    });
    &SETS
}

impl Set {
    pub fn has(&self, card: Face) -> bool {
        self.cards.binary_search(&card).is_ok()
    }
}

/// A list of sets. Ban lists are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Startup,
    Standard,
}

impl Format {
    pub const ALL: [Format; 2] = [Format::Startup, Format::Standard];

    pub fn name(self) -> &'static str {
        match self {
            Format::Startup => "Startup",
            Format::Standard => "Standard",
        }
    }

    fn set_names(self) -> &'static [&'static str] {
        match self {
            Format::Startup => &["System Gateway", "Elevation", "Vantage Point"],
            Format::Standard => &[
                "Downfall",
                "Uprising",
                "System Gateway",
                "Midnight Sun",
                "Parhelion",
                "The Automata Initiative",
                "Rebellion Without Rehearsal",
                "Elevation",
                "Vantage Point",
            ],
        }
    }

    /// The oldest first.
    pub fn sets(self) -> impl Iterator<Item = &'static Set> {
        let named = |&name| all().iter().find(|set| set.name == name).expect("a format lists known sets");
        self.set_names().iter().map(named)
    }

    /// In the pool's order.
    pub fn cards(self) -> &'static [Face] {
        static CARDS: LazyLock<[Vec<Face>; 2]> = LazyLock::new(|| {
            Format::ALL.map(|format| {
                let mut cards: Vec<Face> = format.sets().flat_map(|set| &set.cards).copied().collect();
                cards.sort_unstable();
                cards.dedup();
                cards
            })
        });
        &CARDS[self as usize]
    }

    pub fn has(self, card: Face) -> bool {
        self.cards().binary_search(&card).is_ok()
    }
}
