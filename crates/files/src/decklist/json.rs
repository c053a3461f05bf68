//! A deck from NetrunnerDB's API: version 2 has `cards` by printing code, and version 3 `card_slots` by id.

use super::Reader;
use crate::input::InputError;
use crate::position::tree::{Fault, Node, Value};
use crate::{syntax, titles};

const SAVE_ONE: &str = "save NetrunnerDB's reply for one deck or decklist, or use one of its text exports";

/// A text export begins with the deck's name, which may well begin with a brace.
pub fn is_json(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

pub fn read(reader: &mut Reader) -> Result<(), InputError> {
    let (name, text) = (reader.name, reader.text);
    let placed = |fault: Fault| {
        fault
            .fix
            .into_iter()
            .fold(InputError::new(name, fault.cause).at(text, fault.span), InputError::with_fix)
    };
    let root = syntax::parse(text).map_err(placed)?;
    let deck = only_deck(&root).map_err(placed)?;
    let slots = field(deck, "card_slots").or_else(|| field(deck, "cards"));
    let Some(Value::Table(slots)) = slots.map(|slots| &slots.value) else {
        let cause = "this is JSON, but not a deck: it has no table of `cards` or `card_slots`";
        return Err(placed(slots.unwrap_or(deck).fault(cause).fix(SAVE_ONE)));
    };
    if let Some(identity) = field(deck, "identity_card_id") {
        let id = identity.text().map_err(placed)?;
        reader.add(identity.span.clone(), titles::find(id).map(|face| (face, 1)))?;
    }
    slots.iter().try_for_each(|slot| {
        let count = slot.node.count().map_err(placed)?;
        reader.add(slot.span.clone(), titles::find(&slot.key).map(|face| (face, count)))
    })
}

fn field<'a>(object: &'a Node, key: &str) -> Option<&'a Node> {
    object.entry(key).map(|entry| &entry.node).filter(|node| !matches!(node.value, Value::Null))
}

/// The deck inside the reply's wrappings, any of which a script may have taken off.
fn only_deck(root: &Node) -> Result<&Node, Fault> {
    let data = field(root, "data").unwrap_or(root);
    match data.items() {
        [deck] => Ok(field(deck, "attributes").unwrap_or(deck)),
        decks => Err(data.fault(format!("the file holds {} decks, not one", decks.len())).fix(SAVE_ONE)),
    }
}
