//! What the abilities of a game ask about the faces of cards that lie in piles.

use super::dossier::{Entry, PILES};
use netmate_rules::key::Key;
use netmate_rules::meaning::Facet;
use netmate_rules::{CardDef, Types, Zone, Zones};

pub struct Questions(Vec<(Types, Facet)>);

pub fn questions<'a>(entries: impl Iterator<Item = &'a Entry>) -> Questions {
    questions_in(PILES | Zone::Stored | Zone::SetAside, entries)
}

pub fn questions_in<'a>(zones: Zones, entries: impl Iterator<Item = &'a Entry>) -> Questions {
    let mut asked = Vec::new();
    for &(cards, facet) in entries.flat_map(|entry| &entry.footprint.inspects).filter(|entry| !entry.0.own) {
        let question = (cards.within(zones, Types::all()).types, facet);
        if !asked.contains(&question) {
            asked.push(question);
        }
    }
    Questions(asked)
}

impl Questions {
    pub fn answers(&self, def: &CardDef) -> Key {
        let answer = |&(_, facet): &(Types, Facet)| match facet {
            Facet::Subtypes(subtypes) => Key::of(def.has(subtypes)),
            Facet::Cost => Key::of(def.cost),
            Facet::Points => Key::of(def.points),
            Facet::Unique => Key::of(def.unique),
            Facet::Advanceable => Key::of(def.advanceable),
            Facet::Title => Key::of(def.title),
        };
        let asked = self.0.iter().filter(|question| def.is(question.0));
        asked.fold(Key::of(def.kind), |answers, question| Key::of((answers, answer(question))))
    }
}
