//! A document of keys and values, as tidy TOML or as JSON.

use crate::input::is_unprintable;
use serde_json::Value;

/// A longer list gets a line for each item.
const WIDTH: usize = 110;
/// JavaScript rounds what is larger.
const LARGEST_JSON_NUMBER: u128 = 1 << 53;

pub enum Item {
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
pub struct Table(Vec<(&'static str, Item)>);

/// Each method leaves out what is zero, empty or `None`.
impl Table {
    pub fn put(&mut self, key: &'static str, item: Option<Item>) {
        self.0.extend(item.map(|item| (key, item)));
    }

    pub fn number(&mut self, key: &'static str, number: impl Into<i128>) {
        self.put(key, Some(number.into()).filter(|&number| number != 0).map(Item::Number));
    }

    pub fn flag(&mut self, key: &'static str, is_set: bool) {
        self.put(key, is_set.then_some(Item::Truth(true)));
    }

    /// For a number whose default is 1.
    pub fn unless_one(&mut self, key: &'static str, number: u64) {
        self.put(key, (number != 1).then_some(Item::Number(number.into())));
    }

    /// `nth`, where there is more than one to choose from.
    pub fn ordinal(&mut self, index: usize, among: usize) {
        self.put("nth", (among > 1).then_some(Item::Number(index as i128 + 1)));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn text(&mut self, key: &'static str, text: Option<&str>) {
        self.put(key, text.map(|text| Item::Text(text.to_owned())));
    }

    pub fn list(&mut self, key: &'static str, items: Vec<Item>) {
        self.put(key, (!items.is_empty()).then_some(Item::List(items)));
    }

    pub fn texts(&mut self, key: &'static str, texts: &[impl ToString]) {
        self.list(key, texts.iter().map(|text| Item::Text(text.to_string())).collect());
    }

    pub fn table(&mut self, key: &'static str, table: Table) {
        self.put(key, (!table.0.is_empty()).then_some(Item::Table(table)));
    }
}

fn card_table(title: &str, count: u64, details: Table) -> Table {
    let mut table = Table::default();
    table.text("card", Some(title));
    table.unless_one("count", count);
    table.0.extend(details.0);
    table
}

pub fn json(document: Table) -> Value {
    to_json(Item::Table(document))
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

pub fn toml(document: Table) -> String {
    section("", None, document)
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
