//! From a parsed file to a position.

use super::cards::{self, Listed};
use super::keys::{CENTRALS, PHASES, SERVERS, SIDES, Table, VERDICTS};
use super::tree::{Fault, Fields, Node, Parsed};
use super::{Answer, FORMAT, MAX_WITHIN, Position, history, lingering};
use netmate_rules::{PlayerSetup, ServerSetup, Setup, Side};

pub fn position(root: &Node) -> Parsed<Position> {
    // First, as a newer format may have keys that this one does not.
    root.entry("format").map_or(Ok(()), |entry| check_format(&entry.node))?;
    let top = root.fields(Table::Top)?;
    let (runner, corp) =
        (top.table("runner", Table::Player(Side::Runner))?, top.table("corp", Table::Player(Side::Corp))?);
    let question = top.table("question", Table::Question)?;
    let turn = top.optional("turn", |node| node.one_of(&SIDES))?.ok_or_else(|| {
        Fault::new(&(0..0), "the file does not say whose turn it is")
            .fix("put `turn = \"runner\"` or `turn = \"corp\"` at the top")
    })?;

    let mut setup = Setup::new(turn);
    setup.phase = top.optional("phase", |node| node.one_of(&PHASES))?.unwrap_or(setup.phase);
    setup.points_to_win = top.optional("points_to_win", points_to_win)?.unwrap_or(setup.points_to_win);
    read_runner(&runner, &mut setup)?;
    let rd_given = read_corp(&corp, &mut setup)?;
    history::read(&runner, &corp, &mut setup)?;
    setup.lingering = top.few_items("lingering")?.iter().map(lingering::read).collect::<Parsed<_>>()?;

    let text = |node: &Node| node.text().map(str::to_owned);
    Ok(Position {
        title: top.optional("title", text)?,
        notes: top.optional("notes", text)?,
        assumptions: top.items("assumptions").iter().map(text).collect::<Parsed<_>>()?,
        side: question.optional("side", |node| node.one_of(&SIDES))?.unwrap_or(turn),
        within: question.optional("within", within)?.unwrap_or(1),
        answer: top.optional("answer", answer)?,
        rd_given,
        ..Position::new(setup)
    })
}

fn check_format(node: &Node) -> Parsed<()> {
    match node.count()? {
        0 => Err(node.fault("there is no format 0").fix(format!("write `format = {FORMAT}`"))),
        1..=FORMAT => Ok(()),
        newer => Err(node
            .fault(format!("the file is in format {newer}, and this netmate reads up to format {FORMAT}"))
            .fix("update netmate")),
    }
}

fn points_to_win(node: &Node) -> Parsed<i64> {
    Some(node.signed()?).filter(|&points| points > 0).ok_or_else(|| node.expected("at least 1 point to win"))
}

fn within(node: &Node) -> Parsed<u32> {
    let turns = node.count().ok().and_then(|turns| u32::try_from(turns).ok());
    turns
        .filter(|turns| (1..=MAX_WITHIN).contains(turns))
        .ok_or_else(|| node.expected(&format!("from 1 to {MAX_WITHIN} turns")))
}

fn answer(node: &Node) -> Parsed<Answer> {
    let fields = node.fields(Table::Answer)?;
    Ok(Answer {
        mate: fields.optional("verdict", |node| node.one_of(&VERDICTS))?,
        odds: fields.optional("odds", odds)?,
    })
}

/// A fraction from 0 to 1, whose terms may be of any size.
fn odds(node: &Node) -> Parsed<String> {
    fn magnitude(term: &str) -> Option<(usize, &str)> {
        let digits = term.trim_start_matches('0');
        (!term.is_empty() && term.bytes().all(|byte| byte.is_ascii_digit())).then_some((digits.len(), digits))
    }
    let text = node.text()?;
    let (above, below) = text.split_once('/').unwrap_or((text, "1"));
    let (above, below) = (above.trim(), below.trim());
    match (magnitude(above), magnitude(below)) {
        (Some(wins), Some(all)) if wins <= all && all.0 > 0 => Ok(format!("{above}/{below}")),
        _ => Err(node.expected("a fraction from 0 to 1").fix("write it as in \"3/4\"")),
    }
}

fn read_player(fields: &Fields, side: Side, setup: &mut Setup) -> Parsed<()> {
    setup.players[side] = PlayerSetup {
        identity: fields.optional("identity", |node| cards::card(node, Listed::Elsewhere))?,
        clicks: fields.optional("clicks", Node::count)?,
        next_clicks: fields.or_default("next_clicks", Node::signed)?,
        credits: fields.or_default("credits", Node::count)?,
        points: fields.or_default("points", Node::signed)?,
        scored: cards::list(fields, "scored", Listed::Elsewhere)?,
        play_area: cards::list(fields, "play_area", Listed::Elsewhere)?,
        unseen: cards::list(fields, "unseen", Listed::Elsewhere)?,
        ..PlayerSetup::default()
    };
    Ok(())
}

fn read_runner(fields: &Fields, setup: &mut Setup) -> Parsed<()> {
    read_player(fields, Side::Runner, setup)?;
    setup.tags = fields.or_default("tags", Node::count)?;
    setup.core_damage = fields.or_default("core_damage", Node::count)?;
    setup.mark = fields.optional("mark", |node| node.one_of(&CENTRALS))?;
    setup.rig = cards::list(fields, "rig", Listed::Elsewhere)?;
    let runner = &mut setup.players[Side::Runner];
    runner.hand = cards::list(fields, "grip", Listed::Elsewhere)?;
    runner.deck = cards::list(fields, "stack", Listed::InDeck)?;
    runner.discard = cards::list(fields, "heap", Listed::Elsewhere)?;
    Ok(())
}

/// Says whether R&D's cards are given.
fn read_corp(fields: &Fields, setup: &mut Setup) -> Parsed<bool> {
    read_player(fields, Side::Corp, setup)?;
    setup.bad_publicity = fields.or_default("bad_publicity", Node::count)?;
    let central = |index: usize| fields.table(SERVERS[index].0, Table::Central);
    let (hq, rd, archives) = (central(0)?, central(1)?, central(2)?);
    let corp = &mut setup.players[Side::Corp];
    corp.hand = cards::list(&hq, "cards", Listed::Elsewhere)?;
    corp.deck = cards::list(&rd, "cards", Listed::InDeck)?;
    corp.discard = cards::list(&archives, "cards", Listed::Elsewhere)?;
    setup.servers = vec![server(&hq)?, server(&rd)?, server(&archives)?];
    for remote in fields.items("remote") {
        setup.servers.push(server(&remote.fields(Table::Remote)?)?);
    }
    Ok(rd.get("cards").is_some())
}

fn server(fields: &Fields) -> Parsed<ServerSetup> {
    Ok(ServerSetup {
        ice: cards::list(fields, "ice", Listed::Elsewhere)?,
        root: cards::list(fields, "root", Listed::Elsewhere)?,
    })
}
