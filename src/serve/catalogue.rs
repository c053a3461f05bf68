//! What the page needs once: the cards, the puzzles and the constructions.

use super::request::slips;
use include_dir::{Dir, include_dir};
use netmate_analysis::Player;
use netmate_bench::puzzles::{Label, Theme};
use netmate_files::position::{self, Position};
use netmate_files::spelling;
use netmate_rules::{CardDef, Face, Fit, Side, Subtypes, Types};
use netmate_words::wording;
use serde_json::{Value, json};

static PUZZLES: Dir = include_dir!("$CARGO_MANIFEST_DIR/puzzles");

pub fn catalogue(opened: Option<&Position>) -> Value {
    let pool = netmate_cards::pool();
    let defs =
        [pool.def(Face::UNKNOWN), pool.def(Face::BLANK)].into_iter().chain(pool.cards().map(|card| card.1));
    let constructions = netmate_reductions::ALL.iter().map(|construction| {
        json!({ "name": construction.name, "summary": construction.summary, "problem": construction.problem.describe() })
    });
    json!({
        "cards": defs.map(card).collect::<Value>(),
        "puzzles": puzzles(),
        "themes": Theme::ALL.map(|theme| json!({ "name": theme.name(), "summary": theme.summary() })),
        "constructions": constructions.collect::<Value>(),
        "opened": opened.map(Position::to_json),
        "warnings": opened.map(slips),
    })
}

fn card(def: &CardDef) -> Value {
    json!({
        "title": def.title,
        "key": spelling::fold(def.title),
        "side": def.side.map(Player::from),
        "type": def.kind.iter_names().next().map(|(name, _)| name.to_lowercase()),
        "subtypes": def.subtype_ids.split_whitespace().map(|id| id.replace('_', " ")).collect::<Value>(),
        "faction": def.faction,
        "cost": def.cost,
        "strength": def.strength.map(|strength| strength.to_string()),
        "memory": def.memory,
        "trash_cost": def.trash_cost,
        "requirement": def.requirement,
        "points": def.points,
        "supported": def.supported,
        "summary": wording::summary(def),
        "does": wording::card(def),
        "homes": homes(def),
        "fills": fills(def),
        "installed_faceup": def.side.is_some() && (!def.is(Types::AGENDA) || def.has(Subtypes::PUBLIC)),
    })
}

/// The lists that the editor offers it for, by their last key, the usual one first. The reader
/// has the last word on where it may lie.
fn homes(def: &CardDef) -> Vec<&'static str> {
    let table: &[&str] = match def.side {
        _ if def.is(Types::IDENTITY) => return vec!["identity"],
        _ if def.is(Types::ICE) => &["ice"],
        _ if def.is(Types::AGENDA) => &["root", "scored"],
        _ if def.is(Types::ASSET | Types::UPGRADE) => &["root"],
        _ if def.is(Types::PROGRAM | Types::HARDWARE | Types::RESOURCE) => &["rig"],
        None if def.title == "?" => &["root", "ice"],
        _ => &[],
    };
    let piles = [(Side::Runner, &["grip", "stack", "heap"][..]), (Side::Corp, &["cards"])];
    let piles = piles.into_iter().filter(|pile| def.side.is_none_or(|side| side == pile.0));
    let elsewhere: &[&str] = if def.title == "?" { &["hosted"] } else { &["unseen", "hosted"] };
    table.iter().chain(piles.flat_map(|pile| pile.1)).chain(elsewhere).copied().collect()
}

/// Which installed `?` it can turn out to be.
fn fills(def: &CardDef) -> Option<&'static str> {
    match def.fit() {
        Fit::ICE => Some("ice"),
        Fit::AGENDA_OR_ASSET => Some("remote"),
        Fit::UPGRADE => Some("any_root"),
        Fit::OTHER => None,
        _ => Some("some_roots"),
    }
}

fn puzzles() -> Vec<Value> {
    let mut files: Vec<_> =
        PUZZLES.files().filter(|file| file.path().extension().is_some_and(|end| end == "toml")).collect();
    // By number.
    files.sort_by_key(|file| (file.path().to_string_lossy().find('-'), file.path()));
    let puzzle = |file: &include_dir::File| {
        let name = file.path().file_stem().unwrap_or_default().to_string_lossy();
        let position = position::read(&name, file.contents()).expect("the puzzles are tested");
        let label = Label::of(&position).expect("the puzzles are tested");
        json!({
            "name": name,
            "grade": label.grade.name(),
            "theme": label.theme.name(),
            "side": Player::from(position.setup.turn),
            "defends": position.side != position.setup.turn,
            "within": position.within,
            "position": position.to_json(),
        })
    };
    files.into_iter().map(puzzle).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_puzzles_come_in_the_order_of_their_numbers() {
        let puzzles = super::puzzles();
        assert!(!puzzles.is_empty());
        for (index, puzzle) in puzzles.iter().enumerate() {
            assert!(puzzle["name"].as_str().unwrap().starts_with(&format!("{:02}-", index + 1)), "{index}");
        }
    }
}
