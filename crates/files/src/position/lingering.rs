//! `lingering`: effects that outlast the ability that made them.

use super::keys::{Table, word};
use super::output::{self, Item};
use super::terms::DURATIONS;
use super::tree::{Fields, Node, Parsed, Value};
use super::{cards, choices};
use netmate_cards::pool;
use netmate_rules::LingeringSetup;
use netmate_rules::vocab::Until;

/// What is taken for an unsupported card.
const USUAL_DURATION: Until = Until::TurnEnds;

pub fn read(node: &Node) -> Parsed<LingeringSetup> {
    let is_table = matches!(node.value, Value::Table(_));
    let fields = if is_table { node.fields(Table::Lingering)? } else { Fields::default() };
    let untitled = || node.fault("this effect has no source").fix("add `card = \"Title\"`");
    let source = cards::title(if is_table { fields.get("card").ok_or_else(untitled)? } else { node })?;
    let def = pool().def(source);
    let effect = if def.supported {
        Some(node.pick(fields.get("nth"), &def.lingering(), def.title, "lingering effect")?)
    } else {
        fields.optional("nth", Node::count)?;
        None
    };
    let until = fields.optional("until", |node| node.one_of(&DURATIONS))?;
    Ok(LingeringSetup {
        source,
        ability: effect.map(|effect| effect.0),
        until: until.unwrap_or(effect.map_or(USUAL_DURATION, |effect| effect.1)),
        on: fields.optional("on", choices::installed_card)?,
        number: fields.or_default("number", Node::count)?,
        at: fields.optional("at", choices::server)?,
        tag: node.span.start + 1,
    })
}

/// `None` for an effect that its source does not make.
pub fn write(effect: &LingeringSetup) -> Option<Item> {
    let def = pool().def(effect.source);
    let all = def.lingering();
    let index = match effect.ability {
        Some(ability) => Some(all.iter().position(|made| made.0 == ability)?),
        None => None,
    };
    let usual = index.map_or(USUAL_DURATION, |index| all[index].1);
    let mut details = output::Table::default();
    details.ordinal(index.unwrap_or(0), all.len());
    details.text("on", effect.on.map(choices::spell_installed).as_deref());
    details.number("number", effect.number);
    details.text("at", effect.at.map(choices::spell_server).as_deref());
    details.text("until", word(&DURATIONS, effect.until).filter(|_| effect.until != usual));
    Some(Item::Card { title: def.title, count: 1, details })
}
