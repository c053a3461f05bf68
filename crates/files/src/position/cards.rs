//! Reading cards and card lists.

use super::choices;
use super::history::counted::{self, Scope};
use super::keys::{CENTRALS, COUNTERS, FLAGS, Table, advances_this_turn};
use super::tree::{Fields, Node, Parsed, Value};
use crate::titles;
use netmate_cards::pool;
use netmate_rules::{CardSetup, Chosen, ChosenSetup, Face, Flags};

/// Where a card is listed, as far as that decides which keys it can have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Listed {
    InDeck,
    OnHost,
    Elsewhere,
}

/// The cards under `key`, without those whose count is 0.
pub fn list(fields: &Fields, key: &str, listed: Listed) -> Parsed<Vec<CardSetup>> {
    let mut cards: Vec<CardSetup> = Vec::new();
    let mut any_shuffled = false;
    for node in fields.items(key) {
        let card = card(node, listed)?;
        if card.count == 0 {
            continue;
        }
        if card.flags.contains(Flags::SHUFFLED) {
            if any_shuffled && cards.last().is_some_and(|last| !last.flags.contains(Flags::SHUFFLED)) {
                let fault = node.fault("the shuffled cards of a deck must lie together");
                return Err(fault.fix("list the known top, then the shuffled cards, then the known bottom"));
            }
            any_shuffled = true;
        }
        cards.push(card);
    }
    Ok(cards)
}

/// Its tag is one more than the byte at which it is written.
pub fn card(node: &Node, listed: Listed) -> Parsed<CardSetup> {
    let card = match node.value {
        Value::Table(_) => described(node, listed)?,
        Value::Text(_) | Value::Number(_) => named(node)?,
        _ => {
            return Err(node.expected("a card").fix("write \"Title\", \"3x Title\" or { card = \"Title\" }"));
        }
    };
    Ok(CardSetup { tag: node.span.start + 1, ..card })
}

/// A title with no count.
pub fn title(node: &Node) -> Parsed<Face> {
    titles::find(node.text()?).map_err(|error| node.fault(error.to_string()).fix(error.fix()))
}

fn named(node: &Node) -> Parsed<CardSetup> {
    let (face, count) =
        titles::counted(node.text()?).map_err(|error| node.fault(error.to_string()).fix(error.fix()))?;
    Ok(CardSetup::new(face).times(count))
}

fn described(node: &Node, listed: Listed) -> Parsed<CardSetup> {
    let fields = node.fields(Table::Card)?;
    let untitled = || node.fault("this card has no title").fix("add `card = \"Title\"`");
    let mut card = named(fields.get("card").ok_or_else(untitled)?)?;
    if let Some(count) = fields.get("count") {
        if card.count != 1 {
            return Err(count.fault("the count is given twice").fix("take it out of the title"));
        }
        card.count = count.count()?;
    }
    let (rezzed, faceup) = (fields.optional("rezzed", Node::truth)?, fields.optional("faceup", Node::truth)?);
    if rezzed.zip(faceup).is_some_and(|(rezzed, faceup)| rezzed != faceup) {
        return Err(node.fault("`rezzed` and `faceup` disagree").fix("keep one of them"));
    }
    card.faceup = rezzed.or(faceup);
    for (key, counter) in COUNTERS {
        card = card.with(counter, fields.or_default(key, Node::count)?);
    }
    read_memory(&fields, &mut card)?;
    for (key, flag) in FLAGS {
        if fields.or_default(key, Node::truth)? {
            card.flags |= flag;
        }
    }
    if card.flags.contains(Flags::SHUFFLED) && listed != Listed::InDeck {
        return Err(node.fault("only a card in R&D or the stack can be `shuffled`").fix("remove the key"));
    }
    card.installed = fields.optional("installed", Node::truth)?;
    if card.installed.is_some() && listed != Listed::OnHost {
        return Err(node.fault("only a hosted card says whether it is `installed`").fix("remove the key"));
    }
    card.hosted = list(&fields, "hosted", Listed::OnHost)?;
    Ok(card)
}

fn read_memory(fields: &Fields, card: &mut CardSetup) -> Parsed<()> {
    card.chosen = match (fields.get("chosen"), fields.get("setting")) {
        (Some(_), Some(setting)) => {
            return Err(setting.fault("`chosen` and `setting` are one thing").fix("keep one of them"));
        }
        (Some(chosen), None) => choices::read(chosen, pool().def(card.face))?,
        (None, Some(setting)) => Some(ChosenSetup::Other(Chosen::Server(setting.one_of(&CENTRALS)?))),
        (None, None) => None,
    };
    card.past
        .extend(fields.or_default("advanced_this_turn", Node::truth)?.then(|| (advances_this_turn(), 1)));
    for node in fields.few_items("happened")? {
        card.past.push(counted::read(node, Scope::Card)?);
    }
    Ok(())
}
