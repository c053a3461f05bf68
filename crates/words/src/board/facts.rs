//! The words that the text and the picture share.

use super::{Big, BoardView, CardView, PlayerView, ServerView};
use crate::wording::english::{capital, counted};

pub struct Faction {
    pub name: &'static str,
    /// Dark enough for white letters.
    pub colour: [u8; 3],
}

pub fn faction(card: &CardView) -> Faction {
    let (name, colour) = match card.faction {
        Some("haas_bioroid") => ("Haas-Bioroid", [0x6b, 0x3f, 0xa0]),
        Some("jinteki") => ("Jinteki", [0xb7, 0x1c, 0x3c]),
        Some("nbn") => ("NBN", [0x94, 0x6c, 0x00]),
        Some("weyland_consortium") => ("Weyland", [0x1f, 0x6b, 0x5c]),
        Some("anarch") => ("Anarch", [0xc2, 0x4a, 0x12]),
        Some("criminal") => ("Criminal", [0x24, 0x5f, 0xc4]),
        Some("shaper") => ("Shaper", [0x3b, 0x7d, 0x1f]),
        Some("adam") => ("Adam", [0x7d, 0x70, 0x30]),
        Some("apex") => ("Apex", [0x8c, 0x2b, 0x2b]),
        Some("sunny_lebeau") => ("Sunny Lebeau", [0x6f, 0x62, 0x80]),
        Some(_) => ("neutral", [0x62, 0x69, 0x72]),
        None => ("", [0x3a, 0x40, 0x4a]),
    };
    Faction { name, colour }
}

/// "9× Enigma".
pub fn name(card: &CardView) -> String {
    let title = card.title.unwrap_or("?");
    if card.count.0 == 1 { title.into() } else { format!("{}× {title}", card.count) }
}

pub fn hosts(host: &CardView) -> &'static str {
    if host.count.0 == 1 { "hosts" } else { "each hosts" }
}

pub fn size(cards: &[CardView]) -> i128 {
    cards.iter().map(|card| card.count.0).sum()
}

/// The numbers that matter where the card lies.
pub fn numbers(card: &CardView) -> Vec<String> {
    let paid = card.installed && card.faceup;
    let numbers = [
        card.cost.filter(|_| !paid).map(|cost| format!("cost {cost}")),
        card.strength.map(|strength| format!("strength {strength}")),
        card.subroutines.map(|count| counted(count.0, "subroutine")),
        card.memory.map(|memory| format!("memory {memory}")),
        card.requirement.filter(|_| card.installed).map(|needed| format!("needs {needed}")),
        card.points.map(|points| counted(points, "point")),
        card.trash_cost.map(|cost| format!("trash cost {cost}")),
    ];
    numbers.into_iter().flatten().collect()
}

/// What sets it apart from a fresh copy.
pub fn status(card: &CardView) -> Vec<String> {
    let rezzable = card.kind.as_deref().map_or(card.place.contains(".ice"), |kind| kind != "agenda");
    let marks = [
        (card.installed && !card.faceup, if rezzable { "unrezzed" } else { "facedown" }),
        (card.installed && card.faceup && !rezzable, "faceup"),
        (card.flipped, "flipped"),
        (card.current, "the Runner is here"),
    ];
    let marks = marks.into_iter().filter(|mark| mark.0).map(|mark| mark.1.to_owned());
    let chosen = card.chosen.iter().map(|chosen| format!("chose {chosen}"));
    card.counters
        .iter()
        .map(|counter| counted(counter.count.0, counter.name))
        .chain(chosen)
        .chain(marks)
        .chain(card.marks.iter().map(|&mark| mark.into()))
        .collect()
}

/// A card in a pile or on a host, where there is room for little more than its name.
pub fn listed(card: &CardView) -> String {
    let facedown =
        !card.faceup && card.title.is_some() && matches!(&*card.place, "archives.facedown" | "hosted");
    let mut notes = status(card);
    notes.extend(
        [(facedown, "facedown"), (card.shuffled, "shuffled")]
            .iter()
            .filter(|note| note.0)
            .map(|note| note.1.into()),
    );
    if notes.is_empty() { name(card) } else { format!("{} ({})", name(card), notes.join(", ")) }
}

/// Each entry of a server's ice with its positions, such as "ice 2–10".
pub fn numbered_ice(server: &ServerView) -> impl Iterator<Item = (String, &CardView)> {
    server.ice.iter().scan(0, |passed, ice| {
        let first = *passed + 1;
        *passed += ice.count.0;
        Some((if first == *passed { format!("ice {first}") } else { format!("ice {first}–{passed}") }, ice))
    })
}

/// The pile that belongs to the server at this index, if it is central.
pub fn pile(board: &BoardView, index: usize) -> Option<&[CardView]> {
    [&board.corp.hand, &board.corp.deck, &board.corp.discard].get(index).map(|pile| &pile[..])
}

pub fn lingering(player: &PlayerView) -> impl Iterator<Item = String> {
    player.lingering.chunk_by(|a, b| a == b).map(|alike| match alike.len() {
        1 => format!("{}: {}", alike[0].source, alike[0].text),
        count => format!("{count}× {}: {}", alike[0].source, alike[0].text),
    })
}

pub fn situation(board: &BoardView) -> String {
    let mut parts = vec![
        format!("{}'s turn", capital(board.turn)),
        format!("{} to win", counted(board.points_to_win.0, "point")),
    ];
    parts.extend(
        (board.corp.goal != board.points_to_win).then(|| format!("the Corp needs {}", board.corp.goal)),
    );
    parts.extend(board.run.as_ref().map(|run| match run.position {
        Some(position) if run.encountering => {
            format!("running on {}, encountering ice {position}", run.server)
        }
        Some(position) => format!("running on {}, at ice {position}", run.server),
        None => format!("running on {}, at the server", run.server),
    }));
    parts.join(" · ")
}

pub fn history(board: &BoardView) -> impl Iterator<Item = String> {
    board.history.iter().map(|turn| format!("{}: {}.", turn.when, turn.facts.join("; ")))
}

fn standing(player: &PlayerView, burdens: &[(Big, &str)]) -> Vec<String> {
    let always = [(player.credits, "credit"), (player.clicks, "click"), (player.points, "point")];
    let shown = always.iter().chain(burdens.iter().filter(|burden| burden.0.0 != 0));
    let mut parts: Vec<String> = shown.map(|(count, noun)| counted(count.0, noun)).collect();
    parts.extend((player.next_clicks.0 != 0).then(|| format!("clicks next turn {:+}", player.next_clicks.0)));
    parts.push(format!("hand size {}", player.hand_size));
    parts
}

pub fn corp_standing(board: &BoardView) -> String {
    standing(&board.corp, &[(board.bad_publicity, "bad publicity")]).join(" · ")
}

pub fn runner_standing(board: &BoardView) -> String {
    let fund = board.run.as_ref().map_or(Big(0), |run| run.bad_publicity_credits);
    let burdens = [(board.tags, "tag"), (board.core_damage, "core damage"), (fund, "bad publicity credit")];
    let mut parts = standing(&board.runner, &burdens);
    parts.extend([
        format!("memory {} of {}", board.memory_used, board.memory_limit),
        format!("link {}", board.link),
    ]);
    parts.extend(board.mark.as_ref().map(|server| format!("mark {server}")));
    parts.join(" · ")
}
