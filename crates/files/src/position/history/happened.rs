//! An entry of `happened` that describes a happening.

use crate::position::keys::{Table, word};
use crate::position::output::{self, Item};
use crate::position::terms::{DOERS, KINDS, MANNERS, ORIGINS};
use crate::position::tree::{Node, Parsed};
use crate::position::{cards, choices};
use netmate_cards::pool;
use netmate_rules::vocab::Span;
use netmate_rules::{Face, Past, Side, Told, Types, What};

fn named_card(node: &Node) -> Parsed<Face> {
    let unknown = || node.fault("a happening cannot name a \"?\"").fix("name the card, or leave the key out");
    Some(cards::title(node)?).filter(|&face| face != Face::UNKNOWN).ok_or_else(unknown)
}

/// `side` is the one whose table it stands in.
pub fn read(node: &Node, side: Side, span: Span) -> Parsed<Past> {
    let fields = node.fields(Table::Happening)?;
    let vague =
        || node.fault("this does not say what happened").fix("add a `what`, as in `what = \"stolen\"`");
    let what =
        fields.optional("what", |node| node.among(&KINDS, "a kind of happening"))?.ok_or_else(vague)?;
    let by = fields.optional("by", |node| match (node.one_of(&DOERS)?, what.doer()) {
        (by, Some(doer)) if by != Some(doer) => {
            Err(node.fault(format!("only the {doer} does that")).fix("remove `by`"))
        }
        (by, _) => Ok(by),
    })?;
    let card = fields.optional("card", |node| {
        let face = named_card(node)?;
        let def = pool().def(face);
        if matches!(what, What::Scored | What::Stolen) && !def.is(Types::AGENDA) {
            return Err(node.fault(format!("{} is not an agenda, so it was not scored or stolen", def.title)));
        }
        Ok(face)
    })?;
    if let (Some(flag), None) = (fields.get("installed_this_turn"), card) {
        return Err(flag.fault("`installed_this_turn` is about a card").fix("add `card = \"Title\"`"));
    }
    let manners = fields.items("how").iter().map(|node| node.among(&MANNERS, "a manner of happening"));
    let told = Told {
        what,
        by: by.unwrap_or(what.doer().or(Some(side))),
        card,
        installed_this_turn: fields.or_default("installed_this_turn", Node::truth)?,
        through: fields.optional("through", named_card)?,
        from: fields.optional("from", |node| node.among(&ORIGINS, "a zone"))?,
        at: fields.optional("at", choices::server)?,
        how: manners.collect::<Parsed<_>>()?,
        amount: fields.optional("amount", Node::count)?.unwrap_or(1),
    };
    Ok(Past::Happened(told, span, fields.optional("count", Node::count)?.unwrap_or(1)))
}

pub fn write(told: Told, times: u64, side: Side) -> Item {
    let title = |face: Option<Face>| face.map(|face| pool().def(face).title);
    let mut table = output::Table::default();
    table.text("what", word(&KINDS, told.what));
    table.text("by", word(&DOERS, told.by).filter(|_| told.what.doer().is_none() && told.by != Some(side)));
    table.text("card", title(told.card));
    table.flag("installed_this_turn", told.installed_this_turn && told.card.is_some());
    table.text("through", title(told.through));
    table.text("from", told.from.and_then(|zone| word(&ORIGINS, zone)));
    table.text("at", told.at.map(choices::spell_server).as_deref());
    table.texts("how", &told.how.iter().filter_map(|how| word(&MANNERS, how)).collect::<Vec<_>>());
    table.unless_one("amount", told.amount);
    table.unless_one("count", times);
    Item::Table(table)
}
