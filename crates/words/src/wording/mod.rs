//! Cards and their parts in plain words.
//!
//! The words are made from the definitions that the engine runs, so they say what it will do.

mod abilities;
mod amounts;
mod conditions;
mod costs;
mod effects;
pub mod english;
mod filters;
pub(crate) mod happenings;
mod history;
mod idioms;
mod joints;
mod patterns;
mod sites;
pub(crate) mod verbs;
pub(crate) mod voice;

pub(crate) use effects::choice_name;
pub(crate) use filters::{subtype_names, type_name};

use english::{capital, counted, list};
use netmate_rules::vocab::{Ability, Cost, Effect, Filter, Kind, Scope};
use netmate_rules::{CardDef, Side, Subtypes, What};
use sites::server_names;
use voice::Voice;

/// One line for each ability or subroutine, addressed to the card's owner.
pub fn card(def: &CardDef) -> Vec<String> {
    let voice = Voice::new(def.side.as_slice());
    let mut played = voice.clone();
    played.is_played = true;
    // What it takes to play the card comes before what playing it does.
    let (charges, others): (Vec<Ability>, _) = def.abilities.iter().partition(|ability| {
        matches!(ability.kind, Kind::Costs(deed, _) if deed.what == What::Played)
            && ability.scope == Scope::Itself
    });
    let mut lines = terms(def, &voice);
    lines.extend(charges.into_iter().map(|ability| voice.ability(ability)));
    lines.extend(def.play.map(|effect| played.effect(effect)));
    lines.extend(others.into_iter().map(|ability| voice.ability(ability)));
    lines.extend(roles(def, &voice));
    let mut lines: Vec<String> = lines.iter().map(|line| format!("{}.", capital(line))).collect();
    for &(effect, count) in &def.subroutines {
        lines.extend((0..count).map(|_| format!("Subroutine: {}.", voice.effect(effect))));
    }
    lines
}

/// What it takes to bring the card into play.
fn terms(def: &CardDef, voice: &Voice) -> Vec<String> {
    let owner = def.side.unwrap_or(Side::Corp);
    let mut lines = Vec::new();
    lines.extend(def.play_only_if.map(|cond| format!("can be played only if {}", voice.cond(&cond))));
    lines.extend(def.most_x.map(|most| format!("its cost is a number X (at most {})", voice.number(most))));
    let hosts = def.only_on.or(def.has(Subtypes::TROJAN).then_some(Filter::Any));
    lines.extend(hosts.map(|ice| {
        format!("can be installed only on {}", voice.cards(&ice).being(happenings::ICE).one("in"))
    }));
    lines.extend(def.has(Subtypes::PUBLIC).then(|| "is installed faceup".into()));
    lines.extend(
        def.only_in.map(|servers| format!("can be installed only in the root of {}", server_names(servers))),
    );
    let ways = def.rez_ways.iter().map(|way| match (way.deed, way.discount) {
        (None, 0) => "pay in full".into(),
        (deed, 0) => voice.rider("also ", deed),
        (deed, discount) => format!("pay {} less{}", counted(discount, "credit"), voice.rider(" and ", deed)),
    });
    lines.extend((!def.rez_ways.is_empty()).then(|| format!("to rez it, {}", list(ways, "or"))));
    lines.extend(
        def.rezzes_early.then(|| "in a run on its server, it can be rezzed whenever an upgrade could".into()),
    );
    lines.extend(def.advanceable.then(|| "can be advanced".into()));
    lines.extend(def.recurring.map(|credits| {
        format!(
            "on entering play and as the {owner}'s turn begins, it is refilled to {}",
            voice.quantity(credits, "credit")
        )
    }));
    lines
}

/// What it is to other cards, or elsewhere.
fn roles(def: &CardDef, voice: &Voice) -> Vec<String> {
    let mut lines = Vec::new();
    lines.extend(def.condition.map(|condition| {
        let (subtypes, subroutine) =
            (subtype_names(condition.subtypes, "and"), voice.effect(condition.subroutine));
        format!("its host is also a {subtypes}, and has one more subroutine at the end: {subroutine}")
    }));
    lines.extend(def.hosting.map(|hosting| {
        format!(
            "{} can be installed onto it for {} less",
            voice.cards(&hosting.guests).one("in"),
            counted(hosting.discount, "credit")
        )
    }));
    lines.extend(
        def.stores_as_grip
            .then(|| "cards hosted on it can be played and installed like cards in the grip".into()),
    );
    lines.extend(
        def.as_agenda
            .map(|points| format!("in a score area it is an agenda worth {}", counted(points, "point"))),
    );
    lines.extend(def.back.map(|(subtypes, link)| {
        format!("while flipped, it is {} and has {link} link", subtype_names(subtypes, "and"))
    }));
    let stay = if def.has(Subtypes::LOCKDOWN) {
        "until the Corp's next turn begins"
    } else {
        "once it has resolved"
    };
    lines.extend(
        def.has_chosen_subtypes
            .then(|| "this card has the subtypes named for as long as it is rezzed".into()),
    );
    lines.extend(def.chooses_for_the_turn.then(|| "its choice lasts for the turn".into()));
    lines.extend(def.stays_in_play.then(|| format!("stays in the play area {stay}")));
    lines.extend(def.ends_action_phase.then(|| "once it has resolved, the action phase ends".into()));
    lines
}

/// The type, the subtypes and the printed numbers.
pub fn summary(def: &CardDef) -> String {
    let kind = if def.kind.is_empty() { "card".into() } else { type_name(def.kind) };
    let kind = capital(&if def.unique { format!("unique {kind}") } else { kind });
    let subtypes = subtypes(def);
    let kind = if subtypes.is_empty() { kind } else { format!("{kind}: {}", subtypes.join(", ")) };
    let numbers = [
        def.cost.map(|cost| format!("cost {cost}")),
        def.requirement.map(|needed| format!("needs {}", counted(needed, "advancement"))),
        def.points.map(|points| counted(points, "point")),
        def.strength.map(|strength| format!("strength {strength}")),
        def.memory.map(|memory| format!("memory {memory}")),
        def.trash_cost.map(|cost| format!("trash cost {cost}")),
        def.link.map(|link| format!("link {link}")),
    ];
    let numbers: Vec<String> = numbers.into_iter().flatten().collect();
    if numbers.is_empty() { format!("{kind}.") } else { format!("{kind}. {}.", capital(&numbers.join(", "))) }
}

/// Every printed subtype, even those that no rule asks about.
pub(crate) fn subtypes(def: &CardDef) -> Vec<String> {
    let word = |id: &str| if id.len() <= 2 { id.to_uppercase() } else { id.replace('_', " ") };
    def.subtype_ids.split_whitespace().map(word).collect()
}

/// An instruction, with its players named.
pub fn effect(effect: Effect) -> String {
    Voice::new(&[]).effect(effect)
}

/// A cost, addressed to whoever pays it.
pub fn cost(cost: &Cost) -> String {
    Voice::new(&Side::BOTH).cost(cost)
}
