//! All that the warnings ask of a card's definition. Where it is unclear, the answer is the one that
//! raises no alarm.

use netmate_rules::vocab::*;
use netmate_rules::{CardDef, Counter, Side, Subtypes, Types, Zone};

/// The counters that it arrives with, if it leaves the table once they are gone.
pub fn load(def: &CardDef) -> Option<(Counter, u64)> {
    let own = |wanted: &'static [Trigger]| {
        def.abilities.iter().filter_map(move |ability| match ability.get().kind {
            Kind::Triggered { trigger, effect } if wanted.contains(&trigger) => {
                (ability.scope == Scope::Itself).then_some(effect)
            }
            _ => None,
        })
    };
    let is_trashing = |op: &Op| matches!(op, Op::Trash { card: Which::This, .. });
    own(&[Trigger::CountersRemoved]).find(|&effect| ops(effect).into_iter().any(is_trashing))?;
    own(&[Trigger::Installed, Trigger::Rezzed]).find_map(|effect| match *effect {
        Op::Place(Which::This, counter, amount) => Some((counter, amount.fixed()?)),
        _ => None,
    })
}

/// Whether the card's own abilities, or the basic actions, put such counters on it.
pub fn gathers(def: &CardDef, counter: Counter) -> bool {
    let mut placed = match counter {
        Counter::Advancement => def.advanceable || def.is(Types::AGENDA),
        Counter::Credit => def.recurring.is_some(),
        _ => false,
    };
    def.walk(&mut |part| {
        placed |= matches!(part, Part::Op(&Op::Place(Which::This, kind, _)) if kind == counter)
    });
    placed
}

/// The other cards that it puts such counters on.
pub fn counter_targets(def: &CardDef, counter: Counter) -> Cards {
    subjects(def, |op| matches!(*op, Op::Place(card, kind, _) if card != Which::This && kind == counter))
}

/// Whether `guest` can be installed on `host`, or move there.
pub fn may_host(host: &CardDef, guest: &CardDef) -> bool {
    guest.has(Subtypes::TROJAN) && fits(host, &installed_ice()) != Some(false)
        || host.hosting.is_some_and(|hosting| fits(guest, &hosting.guests) != Some(false))
        || subjects(guest, |op| matches!(op, Op::HostOnIt)).may_include(host)
}

/// Whether `host` can hold `guest` without installing it.
pub fn may_store(host: &CardDef, guest: &CardDef) -> bool {
    subjects(host, |op| matches!(op, Op::Put(_, Place::StoredFaceup | Place::StoredFacedown)))
        .may_include(guest)
}

/// The cards that fit any of some descriptions.
pub struct Cards(Vec<Filter>);

impl Cards {
    pub fn may_include(&self, def: &CardDef) -> bool {
        self.0.iter().any(|filter| fits(def, filter) != Some(false))
    }
}

fn ops(effect: Effect) -> Vec<&'static Op> {
    let mut ops = Vec::new();
    effect.walk(&mut |part| {
        if let Part::Op(op) = part {
            ops.push(op)
        }
    });
    ops
}

/// What `It` can be at each wanted instruction.
fn subjects(def: &CardDef, wanted: impl Fn(&Op) -> bool) -> Cards {
    let (mut choices, mut found) = (Vec::<(Filter, Vec<&Op>)>::new(), Vec::new());
    def.walk(&mut |part| {
        if let Part::Op(op) = part
            && wanted(op)
        {
            // The walk goes from the outside in, so the last choice around it is the one that counts.
            let around = choices.iter().rfind(|choice| choice.1.iter().any(|&inner| std::ptr::eq(inner, op)));
            found.push(around.map_or(Filter::Any, |choice| choice.0));
        }
        choices.extend(choice_of_it(part).map(|(filter, effect)| (filter, ops(effect))));
    });
    Cards(found)
}

/// The cards that this makes `It`, and for which effect.
fn choice_of_it(part: Part) -> Option<(Filter, Effect)> {
    match part {
        Part::Op(&Op::Pick(Pick { from, each, .. }) | &Op::Each(from, each)) => Some((from, each)),
        Part::Op(&Op::Install(Install { from, then, .. })) => Some((from, then?)),
        Part::Op(&Op::Random(side, then)) => Some((in_hand(side), then)),
        Part::Op(&Op::Top(side, then)) => Some((in_deck(side), then)),
        Part::Ability(ability) => match ability.kind {
            Kind::Triggered { effect, .. } => Some((demanded_of_it(&ability.only_if)?, effect)),
            _ => None,
        },
        _ => None,
    }
}

fn demanded_of_it(cond: &Cond) -> Option<Filter> {
    match *cond {
        Cond::Is(Which::It, filter) => Some(*filter),
        Cond::Both(pair) => pair.iter().find_map(demanded_of_it),
        _ => None,
    }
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
