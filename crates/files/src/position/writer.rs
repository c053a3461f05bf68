//! From a position to TOML or JSON.

use super::keys::{
    COUNTERS, EITHER_SIDES_TALLIES, FLAGS, PHASES, SERVERS, SETTINGS, SIDES, VERDICTS, tallies, word,
};
use super::{FORMAT, Position, history};
use crate::input::is_unprintable;
use netmate_cards::pool;
use netmate_rules::{
    CardSetup, Counter, Face, Flags, Phase, ServerSetup, Setup, Side, Subtypes, Tally, Types,
};
use serde_json::Value;

/// A longer list gets a line for each item.
const WIDTH: usize = 110;
/// JavaScript rounds what is larger.
const LARGEST_JSON_NUMBER: u128 = 1 << 53;

enum Item {
    Truth(bool),
    Number(i128),
    Text(String),
    List(Vec<Item>),
    Card {
        title: &'static str,
        count: u64,
        details: Table,
    },
    Table(Table),
    /// `[[corp.remote]]`
    Tables(Vec<Table>),
}

#[derive(Default)]
struct Table(Vec<(&'static str, Item)>);

/// Each method leaves out what is zero, empty or `None`.
impl Table {
    fn put(&mut self, key: &'static str, item: Option<Item>) {
        self.0.extend(item.map(|item| (key, item)));
    }

    fn number(&mut self, key: &'static str, number: impl Into<i128>) {
        self.put(key, Some(number.into()).filter(|&number| number != 0).map(Item::Number));
    }

    fn text(&mut self, key: &'static str, text: Option<&str>) {
        self.put(key, text.map(|text| Item::Text(text.to_owned())));
    }

    fn list(&mut self, key: &'static str, items: Vec<Item>) {
        self.put(key, (!items.is_empty()).then_some(Item::List(items)));
    }

    fn texts(&mut self, key: &'static str, texts: &[impl ToString]) {
        self.list(key, texts.iter().map(|text| Item::Text(text.to_string())).collect());
    }

    fn cards(&mut self, key: &'static str, cards: &[CardSetup], lying: Lying) {
        self.list(
            key,
            cards.iter().filter(|entry| entry.count > 0).map(|entry| card(entry, lying)).collect(),
        );
    }

    fn table(&mut self, key: &'static str, table: Table) {
        self.put(key, (!table.0.is_empty()).then_some(Item::Table(table)));
    }
}

/// Where a card is, as far as that decides its keys and their defaults.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lying {
    Hidden,
    Open,
    InServer,
    Scored,
}

fn card(card: &CardSetup, lying: Lying) -> Item {
    let def = pool().def(card.face);
    let installed_agenda = lying == Lying::InServer && def.is(Types::AGENDA);
    let usually_faceup = lying != Lying::Hidden
        && card.face != Face::UNKNOWN
        && (!installed_agenda || def.has(Subtypes::PUBLIC));
    let mut details = Table::default();
    let facing = if lying == Lying::InServer && !installed_agenda { "rezzed" } else { "faceup" };
    details.put(facing, card.faceup.filter(|&faceup| faceup != usually_faceup).map(Item::Truth));
    let held = |counter| card.counters.iter().rfind(|entry| entry.0 == counter).map_or(0, |entry| entry.1);
    COUNTERS.into_iter().for_each(|(key, counter)| details.number(key, held(counter)));
    details.text("setting", word(&SETTINGS, held(Counter::Setting)));
    for (key, flag) in FLAGS {
        let fits = flag != Flags::THIS_TURN || (key == "scored_this_turn") == (lying == Lying::Scored);
        details.put(key, (fits && card.flags.contains(flag)).then_some(Item::Truth(true)));
    }
    details.put("installed", card.installed.map(Item::Truth));
    details.cards("hosted", &card.hosted, Lying::Open);
    Item::Card { title: def.title, count: card.count, details }
}

fn document(position: &Position) -> Table {
    let setup = &position.setup;
    let usual = Setup::new(setup.turn);
    let mut top = Table::default();
    top.number("format", FORMAT);
    top.text("title", position.title.as_deref());
    top.text("notes", position.notes.as_deref());
    top.texts("assumptions", &position.assumptions);
    top.text("turn", word(&SIDES, setup.turn));
    top.text("phase", word(&PHASES, setup.phase).filter(|_| setup.phase != usual.phase));
    if setup.points_to_win != usual.points_to_win {
        top.put("points_to_win", Some(Item::Number(setup.points_to_win.into())));
    }
    if (position.side, position.within) != (setup.turn, 1) {
        let mut question = Table::default();
        question.text("side", word(&SIDES, position.side));
        question.number("within", position.within);
        top.table("question", question);
    }
    top.table("runner", runner(setup));
    top.table("corp", corp(setup, position.rd_given));
    if let Some(given) = &position.answer {
        let mut answer = Table::default();
        answer.text("verdict", given.mate.and_then(|mate| word(&VERDICTS, mate)));
        answer.text("odds", given.odds.as_deref());
        top.table("answer", answer);
    }
    top
}

fn player(setup: &Setup, side: Side) -> Table {
    let player = &setup.players[side];
    let usual_clicks =
        if (side, Phase::Action) == (setup.turn, setup.phase) { side.allotted_clicks() } else { 0 };
    let mut table = Table::default();
    table.put("identity", player.identity.as_ref().map(|identity| card(identity, Lying::Open)));
    let clicks = player.clicks.filter(|&clicks| clicks != usual_clicks);
    table.put("clicks", clicks.map(|clicks| Item::Number(clicks.into())));
    table.number("next_clicks", player.next_clicks);
    table.number("credits", player.credits);
    table.number("points", player.points);
    table.cards("scored", &player.scored, Lying::Scored);
    table.cards("unseen", &player.unseen, Lying::Hidden);
    table
}

fn this_turn(setup: &Setup, side: Side) -> Table {
    let mut table = Table::default();
    let [runs, successes] = history::run_lists(&setup.history);
    if side == Side::Runner {
        table.texts("runs", &runs);
        table.texts("successful_runs", &successes);
    }
    let usual_hq_breaches = successes.iter().filter(|&&server| server == "hq").count() as u64;
    for &(key, tally) in
        tallies(side).iter().chain(EITHER_SIDES_TALLIES.iter().filter(|_| side == setup.turn))
    {
        let (count, usual) =
            (setup.history.get(tally), if tally == Tally::HqBreaches { usual_hq_breaches } else { 0 });
        table.put(key, (count != usual).then_some(Item::Number(count.into())));
    }
    table
}

fn runner(setup: &Setup) -> Table {
    let piles = &setup.players[Side::Runner];
    let mut table = player(setup, Side::Runner);
    table.number("tags", setup.tags);
    table.number("core_damage", setup.core_damage);
    table.cards("grip", &piles.hand, Lying::Hidden);
    table.cards("stack", &piles.deck, Lying::Hidden);
    table.cards("heap", &piles.discard, Lying::Open);
    table.cards("rig", &setup.rig, Lying::Open);
    table.table("this_turn", this_turn(setup, Side::Runner));
    if setup.history.get(Tally::SuccessesLastTurn) > 0 {
        // No card asks on which server.
        let mut last_turn = Table::default();
        last_turn.texts("successful_runs", &["remote"]);
        table.table("last_turn", last_turn);
    }
    table
}

fn corp(setup: &Setup, rd_given: bool) -> Table {
    let piles = &setup.players[Side::Corp];
    let mut table = player(setup, Side::Corp);
    table.number("bad_publicity", setup.bad_publicity);
    table.table("this_turn", this_turn(setup, Side::Corp));
    let centrals =
        [(&piles.hand, Lying::Hidden), (&piles.deck, Lying::Hidden), (&piles.discard, Lying::Open)];
    for (((key, _), (cards, lying)), contents) in SERVERS.into_iter().zip(centrals).zip(&setup.servers) {
        let mut central = Table::default();
        central.cards("cards", cards, lying);
        if key == "rd" && rd_given && central.0.is_empty() {
            central.put("cards", Some(Item::List(Vec::new())));
        }
        table.table(key, server(central, contents));
    }
    let remotes = setup.servers.iter().skip(centrals.len());
    let remotes: Vec<Table> = remotes.map(|contents| server(Table::default(), contents)).collect();
    table.put("remote", (!remotes.is_empty()).then_some(Item::Tables(remotes)));
    table
}

fn server(mut table: Table, contents: &ServerSetup) -> Table {
    table.cards("ice", &contents.ice, Lying::InServer);
    table.cards("root", &contents.root, Lying::InServer);
    table
}

fn card_table(title: &str, count: u64, details: Table) -> Table {
    let mut table = Table::default();
    table.text("card", Some(title));
    table.put("count", (count != 1).then_some(Item::Number(count.into())));
    table.0.extend(details.0);
    table
}

pub fn json(position: &Position) -> Value {
    to_json(Item::Table(document(position)))
}

fn to_json(item: Item) -> Value {
    match item {
        Item::Truth(truth) => truth.into(),
        Item::Number(number) if number.unsigned_abs() > LARGEST_JSON_NUMBER => number.to_string().into(),
        Item::Number(number) => (number as i64).into(),
        Item::Text(text) => text.into(),
        Item::List(items) => items.into_iter().map(to_json).collect(),
        Item::Card { title, count, details } => to_json(Item::Table(card_table(title, count, details))),
        Item::Table(table) => table.0.into_iter().map(|(key, item)| (key, to_json(item))).collect(),
        Item::Tables(tables) => tables.into_iter().map(Item::Table).map(to_json).collect(),
    }
}

pub fn toml(position: &Position) -> String {
    section("", None, document(position))
}

/// A table's own keys, then its tables. One that holds only tables needs no heading.
fn section(path: &str, heading: Option<String>, table: Table) -> String {
    let (mut own, mut inner) = (String::new(), String::new());
    for (key, item) in table.0 {
        let path = if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
        match item {
            Item::Table(table) => inner += &section(&path, Some(format!("[{path}]")), table),
            Item::Tables(tables) => {
                inner.extend(
                    tables.into_iter().map(|table| section(&path, Some(format!("[[{path}]]")), table)),
                );
            }
            Item::List(items) => own += &list_line(key, items.into_iter().map(inline).collect()),
            item => own += &format!("{key} = {}\n", inline(item)),
        }
    }
    let heading = heading.filter(|_| !own.is_empty() || inner.is_empty());
    heading.map_or(String::new(), |heading| format!("\n{heading}\n")) + &own + &inner
}

fn list_line(key: &str, items: Vec<String>) -> String {
    let line = format!("{key} = [{}]\n", items.join(", "));
    if line.chars().count() <= WIDTH { line } else { format!("{key} = [\n  {},\n]\n", items.join(",\n  ")) }
}

fn inline(item: Item) -> String {
    let joined =
        |items: Vec<Item>| format!("[{}]", items.into_iter().map(inline).collect::<Vec<_>>().join(", "));
    match item {
        Item::Truth(truth) => truth.to_string(),
        Item::Number(number) => number.to_string(),
        Item::Text(text) => quoted(&text),
        Item::List(items) => joined(items),
        Item::Tables(tables) => joined(tables.into_iter().map(Item::Table).collect()),
        Item::Card { title, count: 1, details } if details.0.is_empty() => quoted(title),
        Item::Card { title, count, details } if details.0.is_empty() => quoted(&format!("{count}x {title}")),
        Item::Card { title, count, details } => inline(Item::Table(card_table(title, count, details))),
        Item::Table(table) => {
            let entries = table.0.into_iter().map(|(key, item)| format!("{key} = {}", inline(item)));
            format!("{{ {} }}", entries.collect::<Vec<_>>().join(", "))
        }
    }
}

/// Escapes more than TOML asks, so that the file is safe to print.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' | '\n' | '\t' => quoted.extend(c.escape_default()),
            _ if is_unprintable(c) => quoted += &format!("\\u{:04X}", u32::from(c)),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
