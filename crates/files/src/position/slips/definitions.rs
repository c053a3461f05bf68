//! All that the warnings ask of a card's definition. Where it is unclear, the answer is the one that
//! raises no alarm.

use netmate_rules::meaning::{Outline, Scene};
use netmate_rules::vocab::*;
use netmate_rules::{CardDef, Counter, Side, Subtypes, Types, What, Zone};

/// The counters that it arrives with, if it leaves the table once they are gone.
pub fn load(def: &CardDef) -> Option<(Counter, u64)> {
    let own = |wanted: What| {
        let abilities = def.abilities.iter().filter(|ability| ability.scope == Scope::Itself);
        abilities
            .filter(move |ability| ability.waits_for().is_some_and(|on| on.what.contains(wanted)))
            .filter_map(|ability| ability.reaction())
    };
    let is_trashing = |outline: &Outline, _: &Scene| {
        matches!(outline, Outline::Causes(What::Trashed, _, Some(Which::This)))
    };
    own(What::CountersRemoved)
        .find(|effect| effect.outline().any(&Scene::of(def, Scope::Itself), is_trashing))?;
    own(What::Installed).chain(own(What::Rezzed)).find_map(|effect| match *effect {
        Op::Place(Which::This, counter, amount) => Some((counter, amount.fixed()?)),
        _ => None,
    })
}

/// Whether the card's own abilities, or the basic actions, put such counters on it.
pub fn gathers(def: &CardDef, counter: Counter) -> bool {
    let places = |outline: &Outline, _: &Scene| matches!(*outline, Outline::Places(Which::This, kind, _) if kind == counter);
    counter == Counter::Advancement && (def.advanceable || def.is(Types::AGENDA))
        || def.units().iter().any(|unit| unit.any(places))
}

/// The other cards that it can put a first such counter on.
pub fn counter_targets(def: &CardDef, counter: Counter) -> Cards {
    let has_one = |part: &Filter| matches!(part, Filter::Where(Cond::AtLeast([Amount::Counters(Which::It, kind), Amount::Fixed(1..)])) if *kind == counter);
    let mut targets = subjects(def, |outline| match *outline {
        Outline::Places(card, kind, _) if card != Which::This && kind == counter => Some(card),
        _ => None,
    });
    let asks_for_one = |outline: &Outline, _: &Scene| matches!(outline, Outline::Tests(Which::It, filter) if filter.demands(&has_one));
    let only_adds = !targets.0.is_empty() && def.units().iter().any(|unit| unit.any(asks_for_one));
    targets.0.retain(|filter| !only_adds && !filter.demands(&has_one));
    targets
}

/// Whether `guest` can be installed on `host`, or move there.
pub fn may_host(host: &CardDef, guest: &CardDef) -> bool {
    guest.has(Subtypes::TROJAN) && fits(host, &installed_ice()) != Some(false)
        || host.has(Subtypes::DAEMON) && guest.is(Types::PROGRAM)
        || host.hosting.is_some_and(|hosting| fits(guest, &hosting.guests) != Some(false))
        || subjects(guest, |outline| matches!(outline, Outline::Shifts(Which::This)).then_some(Which::It))
            .may_include(host)
}

/// Whether `host` can hold `guest` without installing it.
pub fn may_store(host: &CardDef, guest: &CardDef) -> bool {
    subjects(host, |outline| match *outline {
        Outline::Moves(card, to) if to.has(Zone::Stored) => Some(card),
        _ => None,
    })
    .may_include(guest)
}

/// The cards that fit any of some descriptions.
pub struct Cards(Vec<Filter>);

impl Cards {
    pub fn may_include(&self, def: &CardDef) -> bool {
        self.0.iter().any(|filter| fits(def, filter) != Some(false))
    }
}

/// What the cards can be that `subject` finds in the card's outlines.
fn subjects(def: &CardDef, subject: impl Fn(&Outline) -> Option<Which>) -> Cards {
    let mut found = Vec::new();
    for unit in def.units().iter().filter(|unit| unit.any(|outline, _| subject(outline).is_some())) {
        let before = found.len();
        unit.outline.walk(&unit.scene, &mut |outline, scene| {
            let (filter, inner) = match outline {
                Outline::For(selection) => (selection.cards, &selection.each),
                Outline::Waits(Pattern { of: Some(filter), .. }, inner) => (*filter, &**inner),
                _ => {
                    return found
                        .extend(subject(outline).filter(|&card| card != Which::It).map(|_| Filter::Any));
                }
            };
            found.extend(inner.any(scene, |inner, _| subject(inner) == Some(Which::It)).then_some(filter));
        });
        found.extend((found.len() == before).then_some(Filter::Any));
    }
    Cards(found)
}

/// `None` if that depends on the moment, or the card is a blank or a `?`.
fn fits(def: &CardDef, filter: &Filter) -> Option<bool> {
    let side = def.side?;
    let only_if = |possible: bool| (!possible).then_some(false);
    match *filter {
        Filter::Any => Some(true),
        Filter::Type(types) => Some(def.is(types)),
        // Ice can gain subtypes.
        Filter::Has(subtypes) => Some(def.has(subtypes)).filter(|&has| has || !def.is(Types::ICE)),
        Filter::Unique => Some(def.unique),
        Filter::Advanceable => only_if(def.advanceable || def.is(Types::AGENDA)),
        Filter::In(Zone::Ice) => only_if(def.is(Types::ICE)),
        Filter::In(Zone::Root) => only_if(def.is(Types::AGENDA | Types::ASSET | Types::UPGRADE)),
        Filter::In(Zone::Hq | Zone::Rd | Zone::Archives) => only_if(side == Side::Corp),
        Filter::In(Zone::Rig | Zone::Grip | Zone::Stack | Zone::Heap) => only_if(side == Side::Runner),
        Filter::Not(filter) => fits(def, filter).map(|fits| !fits),
        Filter::Both(pair) => settled_by(false, def, pair),
        Filter::Either(pair) => settled_by(true, def, pair),
        _ => None,
    }
}

/// `decisive` if either filter gives it, whatever the other does.
fn settled_by(decisive: bool, def: &CardDef, pair: &[Filter; 2]) -> Option<bool> {
    let [first, second] = pair.each_ref().map(|filter| fits(def, filter));
    if [first, second].contains(&Some(decisive)) { Some(decisive) } else { first.and(second) }
}
