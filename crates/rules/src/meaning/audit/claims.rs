//! What words and abilities say of themselves, and which ability a piece of work belongs to.

use crate::meaning::{Footprint, Outline, Part, Parts, Scene, Source, Unit};
use crate::vocab::*;
use crate::*;
use enumset::enum_set;
use std::collections::HashMap;
use std::sync::Arc;

/// The parts that are not stored, but worked out from static abilities.
const DERIVED: Parts = {
    use Part::*;
    enum_set!(Strength | Subtypes | Subroutines | Abilities | Requirement | Points | Memory | Link | Rules)
};

pub struct Claim {
    pub name: String,
    pub footprint: Footprint,
    /// It asks about history.
    pub recalls: bool,
    /// A whole ability, whose footprint also says whose doing things are, and to which cards.
    pub is_whole: bool,
}

/// A unit of a card, with the abilities that it is or creates, and the effects that these begin with.
struct Entry {
    claim: Arc<Claim>,
    abilities: Vec<Ability>,
    effects: Vec<Effect>,
}

#[derive(Clone)]
pub struct Claims {
    outline: fn(Effect) -> Outline,
    footprint: fn(&Unit) -> Footprint,
    words: HashMap<Effect, Arc<Claim>>,
    cards: HashMap<Face, Arc<[Entry]>>,
}

impl Claims {
    pub fn new(outline: fn(Effect) -> Outline, footprint: fn(&Unit) -> Footprint) -> Claims {
        Claims { outline, footprint, words: HashMap::new(), cards: HashMap::new() }
    }

    pub fn words(&self) -> impl Iterator<Item = Effect> + '_ {
        self.words.keys().copied()
    }

    pub fn of_word(&mut self, effect: Effect) -> Arc<Claim> {
        let claim = || {
            let outline = (self.outline)(effect);
            Arc::new(Claim {
                name: format!("{effect:?}"),
                footprint: Footprint::of(&outline, &Scene::VAGUE),
                recalls: outline.any(&Scene::VAGUE, is_recall),
                is_whole: false,
            })
        };
        self.words.entry(effect).or_insert_with(claim).clone()
    }

    pub fn of_ability(&mut self, state: &State, card: CardId, ability: Ability) -> Option<Arc<Claim>> {
        self.find(state, card, |entry| entry.abilities.contains(&ability))
    }

    /// The ability of this card whose instructions, or whose cost, these are.
    pub fn of_instructions(&mut self, state: &State, card: CardId, effect: Effect) -> Option<Arc<Claim>> {
        self.find(state, card, |entry| entry.effects.contains(&effect))
    }

    /// To read a derived part is to read all that the abilities which change it depend on.
    pub fn all_read_by(&mut self, claim: &Claim, state: &State) -> Parts {
        let mut reads = claim.footprint.reads;
        let mut derived = reads & DERIVED;
        if !claim.footprint.spends.is_empty() {
            derived |= Part::Rules;
        }
        if derived.is_empty() {
            return reads;
        }
        // Any of those abilities can be lost.
        derived |= Part::Abilities;
        let lingering = state.lingering.iter().map(|effect| effect.ctx.this);
        for id in state.board.through(Zone::Condition).iter().copied().chain(lingering) {
            let zone = state.card(id).zone;
            for Entry { claim, abilities, .. } in self.entries(state, id).iter() {
                let pays = abilities.iter().any(|ability| matches!(ability.kind, Kind::Credits(_)));
                if !claim.footprint.writes().is_disjoint(derived) || pays && derived.contains(Part::Rules) {
                    reads |= claim.footprint.reads | Part::zone(zone) | Part::facing(zone.into());
                }
            }
        }
        reads
    }

    /// A payment reads all that the cards which hold credits do.
    pub fn recalls(&mut self, claim: &Claim, state: &State) -> bool {
        let pays = |entry: &Entry| {
            entry.claim.recalls && entry.abilities.iter().any(|it| matches!(it.kind, Kind::Credits(_)))
        };
        claim.recalls
            || !claim.footprint.spends.is_empty()
                && state.board.through(Zone::Ice).iter().any(|&id| self.entries(state, id).iter().any(pays))
    }

    fn find(&mut self, state: &State, card: CardId, wanted: impl Fn(&Entry) -> bool) -> Option<Arc<Claim>> {
        self.entries(state, card.get()?).iter().find(|entry| wanted(entry)).map(|entry| entry.claim.clone())
    }

    fn entries(&mut self, state: &State, card: CardId) -> Arc<[Entry]> {
        let entries = || entries(state.def(card), self.footprint);
        self.cards.entry(state.card(card).face).or_insert_with(entries).clone()
    }
}

fn is_recall(outline: &Outline, _: &Scene) -> bool {
    matches!(outline, Outline::Recalls(..) | Outline::Anything)
}

fn entries(def: &CardDef, footprint: fn(&Unit) -> Footprint) -> Arc<[Entry]> {
    let mut subroutines = def.subroutines.iter().map(|entry| entry.0);
    let mut rez_costs = def.rez_ways.iter().filter_map(|way| way.deed);
    let entry = |(index, unit): (usize, &Unit)| {
        let mut abilities = Vec::from_iter(unit.ability());
        unit.outline.walk(&unit.scene, &mut |outline, _| {
            if let Outline::Creates(ability, _) = *outline {
                abilities.push(ability);
            }
        });
        let own = match unit.source {
            Source::Play => def.play,
            Source::Subroutine => subroutines.next(),
            Source::Rez => rez_costs.next(),
            Source::Ability(_) | Source::Frame => None,
        };
        let effects = abilities.iter().flat_map(|&ability| first_effects(ability)).chain([own]).flatten();
        let effects = effects.collect();
        let name = format!("ability {} of {}", index + 1, def.title);
        let claim = Claim { name, footprint: footprint(unit), recalls: unit.any(is_recall), is_whole: true };
        Entry { claim: Arc::new(claim), abilities, effects }
    };
    def.units().iter().enumerate().map(entry).collect()
}

fn first_effects(ability: Ability) -> [Option<Effect>; 2] {
    let instructions = match ability.kind {
        Kind::Paid { effect, .. } => Some(effect),
        Kind::Break(Breaker { after, .. }) => after,
        Kind::Costs(_, Charge::Also(cost)) => cost.deed,
        _ => ability.reaction(),
    };
    [instructions, ability.cost().and_then(|cost| cost.deed)]
}
