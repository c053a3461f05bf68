//! Random decks with the shape of real ones.

use fastrand::Rng;
use netmate_cards::pool;
use netmate_cards::sets::Format;
use netmate_rules::meaning::{Outline, Part};
use netmate_rules::*;
use std::collections::HashSet;
use std::sync::LazyLock;

const CORP_CARDS: usize = 44;
const RUNNER_CARDS: usize = 40;

pub fn does(def: &CardDef, wanted: impl Fn(&Outline) -> bool) -> bool {
    def.units().iter().any(|unit| unit.any(|outline, _| wanted(outline)))
}

pub fn earns(def: &CardDef) -> bool {
    static EARNERS: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let gains = |def: &CardDef| {
            does(
                def,
                |deed| matches!(deed, Outline::Adds(part, _) if Some(*part) == def.side.map(Part::pool)),
            )
        };
        pool().cards().map(|card| card.1).filter(|def| gains(def)).map(|def| def.id).collect()
    });
    !def.is(Types::AGENDA | Types::ICE) && EARNERS.contains(def.id)
}

struct Builder<'a> {
    rng: &'a mut Rng,
    choices: Vec<Face>,
    faction: &'static str,
    cards: Vec<Face>,
}

impl Builder<'_> {
    /// Adds titles, mostly from the faction, until the deck has `total` of what `counts` counts.
    fn fill(&mut self, total: usize, counts: impl Fn(&CardDef) -> usize) {
        while let missing @ 1.. =
            total.saturating_sub(self.cards.iter().map(|&face| counts(pool().def(face))).sum())
        {
            let index = self.rng.usize(..self.choices.len());
            let def = pool().def(self.choices[index]);
            let at_home = def.faction == self.faction || def.faction.starts_with("neutral");
            if counts(def) > 0 && (at_home || !def.is(Types::AGENDA) && self.rng.u8(..8) == 0) {
                let copies = self.rng.usize(2..=3).min(missing.div_ceil(counts(def)));
                self.cards.extend(std::iter::repeat_n(self.choices.swap_remove(index), copies));
            }
        }
    }
}

fn player(rng: &mut Rng, side: Side, format: Format) -> PlayerSetup {
    let own = format.cards().iter().copied().filter(|&face| pool().def(face).side == Some(side));
    let (identities, choices): (Vec<Face>, Vec<Face>) =
        own.partition(|&face| pool().def(face).is(Types::IDENTITY));
    let identities: Vec<Face> =
        identities.into_iter().filter(|&face| !pool().def(face).abilities.is_empty()).collect();
    let identity = identities[rng.usize(..identities.len())];
    let mut deck = Builder { rng, choices, faction: pool().def(identity).faction, cards: Vec::new() };
    if side == Side::Corp {
        deck.fill(18, |def| def.points.unwrap_or(0) as usize);
        deck.fill(15, |def| def.is(Types::ICE).into());
        deck.fill(10, |def| earns(def).into());
        let so_far =
            deck.cards.iter().filter(|&&face| pool().def(face).is(Types::AGENDA | Types::ICE)).count();
        deck.fill(CORP_CARDS - so_far, |def| (!def.is(Types::AGENDA | Types::ICE)).into());
    } else {
        for kind in ["fracter", "decoder", "killer"] {
            deck.fill(2, |def| def.subtype_ids.contains(kind).into());
        }
        deck.fill(14, |def| earns(def).into());
        deck.fill(RUNNER_CARDS, |_| 1);
    }
    deck.cards.sort_unstable();
    let cards =
        deck.cards.chunk_by(|a, b| a == b).map(|alike| CardSetup::new(alike[0]).times(alike.len() as u64));
    PlayerSetup {
        identity: Some(CardSetup::new(identity)),
        credits: netmate_cards::random::STARTING_CREDITS,
        deck: cards.collect(),
        ..PlayerSetup::default()
    }
}

/// A game before the opening hands are drawn.
pub fn opening(rng: &mut Rng, format: Format) -> Setup {
    Setup {
        phase: Phase::Opening,
        players: PerSide(Side::BOTH.map(|side| player(rng, side, format))),
        ..Setup::new(Side::Corp)
    }
}
