//! The board as the player knows it.
//!
//! A card that the position names is known even where it lies facedown, until the opponent or chance
//! could have put another there. So a card that cannot be seen is shown only if every game that looks
//! the same to the player has it in the same place.

use netmate_analysis::play::Game;
use netmate_words::board::{self, Big, BoardView, CardView, HistoryView};

#[derive(Clone, Copy, PartialEq)]
enum Row {
    Table,
    Deck,
    Heap,
}

fn rows(board: &mut BoardView) -> Vec<(Row, &mut Vec<CardView>)> {
    let mut rows = vec![(Row::Table, &mut board.rig)];
    for player in [&mut board.corp, &mut board.runner] {
        rows.push((Row::Deck, &mut player.deck));
        let heaps = [&mut player.hand, &mut player.discard, &mut player.playing, &mut player.removed];
        rows.extend(heaps.map(|heap| (Row::Heap, heap)));
        rows.push((Row::Heap, &mut player.set_aside));
    }
    for server in &mut board.servers {
        rows.extend([(Row::Table, &mut server.ice), (Row::Table, &mut server.root)]);
    }
    rows
}

pub fn known(game: &Game) -> BoardView {
    let mut known = board::view(game.state());
    let mut others: Option<Vec<BoardView>> =
        game.lookalikes().map(|states| states.map(board::view).collect());
    mask_history(&mut known.history, others.as_deref());
    let others: Option<Vec<_>> = others.as_mut().map(|boards| boards.iter_mut().map(rows).collect());
    for (index, (kind, row)) in rows(&mut known).into_iter().enumerate() {
        let rivals: Option<Vec<&[CardView]>> = others
            .as_ref()
            .and_then(|boards| boards.iter().map(|rows| Some(&rows.get(index)?.1[..])).collect());
        mask(kind, row, rivals.as_deref());
    }
    known
}

/// A fact such as "an agenda was installed" may tell what a facedown card is.
fn mask_history(history: &mut Vec<HistoryView>, others: Option<&[BoardView]>) {
    for HistoryView { when, facts } in history.iter_mut() {
        facts.retain(|fact| {
            let knows = |board: &BoardView| {
                board.history.iter().any(|turn| turn.when == *when && turn.facts.contains(fact))
            };
            others.is_some_and(|boards| boards.iter().all(knows))
        });
    }
    history.retain(|turn| !turn.facts.is_empty());
}

/// `rivals` are the same row in the other games; `None` if they are not known.
fn mask(kind: Row, row: &mut Vec<CardView>, rivals: Option<&[&[CardView]]>) {
    let everywhere = |holds: &dyn Fn(&[CardView]) -> bool| {
        rivals.is_some_and(|rivals| rivals.iter().all(|rival| holds(rival)))
    };
    if everywhere(&|rival| rival == *row) {
        return;
    }
    let mut cards = if kind == Row::Table { one_by_one(row) } else { row.clone() };
    for (index, card) in cards.iter_mut().enumerate() {
        let certain = match kind {
            Row::Table => {
                everywhere(&|rival| nth(rival, index).is_some_and(|other| other.title == card.title))
            }
            Row::Heap => everywhere(&|rival| copies(rival, card) == copies(row, card)),
            Row::Deck => false,
        };
        if !certain && !card.visible {
            hide(card);
        }
        let hosts = |rival: &[CardView]| nth(rival, index).is_some_and(|other| other.hosted == card.hosted);
        if !card.hosted.is_empty() && !everywhere(&hosts) {
            mask(Row::Heap, &mut card.hosted, None);
        }
    }
    if kind == Row::Heap {
        cards.sort_by_key(|card| (card.title.is_none(), card.title, card.faceup));
    }
    cards.dedup_by(|next, last| {
        let alike = *last == CardView { count: last.count, place: last.place.clone(), ..next.clone() };
        last.count.0 += if alike { next.count.0 } else { 0 };
        alike
    });
    *row = cards;
}

/// Unfolds a row on the table, whose places end in their number.
fn one_by_one(row: &[CardView]) -> Vec<CardView> {
    let copies = |card: &CardView| {
        let stem = card.place.trim_end_matches(|c: char| c.is_ascii_digit());
        let first: i128 = card.place[stem.len()..].parse().unwrap_or(1);
        let copy = |number| CardView { count: Big(1), place: format!("{stem}{number}"), ..card.clone() };
        (first..first + card.count.0).map(copy).collect::<Vec<_>>()
    };
    row.iter().flat_map(copies).collect()
}

fn nth(row: &[CardView], index: usize) -> Option<&CardView> {
    let mut passed = 0;
    row.iter().find(|card| {
        passed += card.count.0;
        passed > index as i128
    })
}

fn copies(row: &[CardView], model: &CardView) -> i128 {
    row.iter()
        .filter(|card| (card.title, card.faceup) == (model.title, model.faceup))
        .map(|card| card.count.0)
        .sum()
}

fn hide(card: &mut CardView) {
    *card = CardView {
        title: None,
        count: card.count,
        place: std::mem::take(&mut card.place),
        kind: None,
        subtypes: Vec::new(),
        faction: None,
        unique: false,
        cost: None,
        memory: None,
        trash_cost: None,
        requirement: None,
        points: None,
        strength: None,
        subroutines: None,
        counters: std::mem::take(&mut card.counters),
        chosen: None,
        marks: std::mem::take(&mut card.marks),
        history: Vec::new(),
        installed: card.installed,
        faceup: card.faceup,
        visible: false,
        flipped: false,
        shuffled: false,
        current: card.current,
        hosted: std::mem::take(&mut card.hosted),
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    fn board(facts: &[&str]) -> BoardView {
        let position = netmate_files::position::read("test.toml", b"turn = 'runner'").unwrap();
        let facts = facts.iter().map(|&fact| fact.into()).collect();
        let history = vec![HistoryView { when: "This turn".into(), facts }];
        BoardView { history, ..board::view(&position.lay_out().unwrap()) }
    }

    #[test]
    fn history_is_told_only_if_every_lookalike_shares_it() {
        let mut history = board(&["open", "secret"]).history;
        mask_history(&mut history, Some(&[board(&["open", "secret"]), board(&["open"])]));
        assert_eq!(history, board(&["open"]).history);
        mask_history(&mut history, None);
        assert_eq!(history, []);
    }
}
