//! How a board of the rules differs from one of the site's, as a distance and in words.

use super::picture::{COUNTERS, NUMBERS, Picture, Piece, Spot};
use netmate_cards::pool;
use netmate_rules::{Face, Server};
use std::cmp::Ordering;

const COUNTER_NAMES: [&str; COUNTERS.len()] =
    ["advancement", "virus", "power", "agenda", "credit", "bad publicity"];
/// A click places a board in the turn, so it weighs more than a credit.
const CLICK_WEIGHT: u64 = 4;

/// The pieces that only the one has, and only the other. A `?` stands for any card in its place.
fn unmatched(ours: &Picture, theirs: &Picture) -> (Vec<Piece>, Vec<Piece>) {
    let (mut left, mut right) = (&ours.pieces[..], &theirs.pieces[..]);
    let (mut only_ours, mut only_theirs) = (Vec::new(), Vec::new());
    while let ([a, after_a @ ..], [b, after_b @ ..]) = (left, right) {
        match a.cmp(b) {
            Ordering::Equal => (left, right) = (after_a, after_b),
            Ordering::Less => {
                only_ours.push(*a);
                left = after_a;
            }
            Ordering::Greater => {
                only_theirs.push(*b);
                right = after_b;
            }
        }
    }
    only_ours.extend(left);
    only_theirs.extend(right);
    only_ours.retain(|a| {
        let fits =
            |b: &Piece| [a.face, b.face].contains(&Face::UNKNOWN) && Piece { face: a.face, ..*b } == *a;
        only_theirs.iter().position(fits).map(|index| only_theirs.remove(index)).is_none()
    });
    (only_ours, only_theirs)
}

/// The cards that have made a choice on both boards, but not the same.
fn other_choosers(ours: &Picture, theirs: &Picture) -> impl Iterator<Item = Face> {
    let choosers = theirs.choices.iter().filter(|choice| !ours.choices.contains(choice));
    choosers.map(|choice| choice.0).filter(|&chooser| ours.choices.iter().any(|choice| choice.0 == chooser))
}

/// 0 just if the boards agree.
pub fn distance(ours: &Picture, theirs: &Picture) -> u64 {
    let gaps = ours.numbers.iter().zip(theirs.numbers).map(|(a, b)| a.abs_diff(b));
    let numbers: u64 = gaps.map(|gap| gap.min(1) + gap.min(9) / 3).sum();
    let settings = [ours.turn != theirs.turn, ours.run != theirs.run, ours.mark != theirs.mark];
    let (only_ours, only_theirs) = unmatched(ours, theirs);
    let others =
        settings.into_iter().filter(|&differs| differs).count() + only_ours.len() + only_theirs.len();
    numbers
        + (others + other_choosers(ours, theirs).count()) as u64
        + CLICK_WEIGHT * u64::from(ours.clicks() != theirs.clicks())
}

pub fn differences(ours: &Picture, theirs: &Picture) -> Vec<String> {
    let server = |server: Option<Server>| match server {
        Some(Server::SOME_REMOTE) => "a remote".to_owned(),
        Some(server) => server.to_string(),
        None => "none".to_owned(),
    };
    let numbers = NUMBERS.into_iter().zip(ours.numbers.iter().zip(theirs.numbers));
    let mut pairs: Vec<_> = numbers.map(|(name, (a, b))| (name, a.to_string(), b.to_string())).collect();
    let list = |pieces: Vec<Piece>| match pieces.len() {
        0 => "none".to_owned(),
        _ => pieces.iter().map(describe).collect::<Vec<_>>().join(" and "),
    };
    let (only_ours, only_theirs) = unmatched(ours, theirs);
    pairs.extend([
        ("the active player", ours.turn.to_string(), theirs.turn.to_string()),
        ("the run", server(ours.run), server(theirs.run)),
        ("the mark", server(ours.mark), server(theirs.mark)),
        ("cards", list(only_ours), list(only_theirs)),
    ]);
    pairs.retain(|(_, a, b)| a != b);
    let choices =
        other_choosers(ours, theirs).map(|face| format!("the choice of {}", pool().def(face).title));
    let pairs = pairs.into_iter().map(|(name, a, b)| format!("{name}: {a} by the rules, {b} on the site"));
    pairs.chain(choices).collect()
}

fn describe(piece: &Piece) -> String {
    let title = |face| pool().def(face).title;
    let place = match piece.spot {
        Spot::Identity => "as the identity".to_owned(),
        Spot::Hand(side) => ["in HQ", "in the grip"][side as usize].to_owned(),
        Spot::Discard(side) => ["in Archives", "in the heap"][side as usize].to_owned(),
        Spot::Scored(side) => format!("in the {side}'s score area"),
        Spot::Playing => "in the play area".to_owned(),
        Spot::Aside => "set aside".to_owned(),
        Spot::Removed => "out of the game".to_owned(),
        Spot::Rig => "in the rig".to_owned(),
        Spot::Root(server) => format!("in the root of {server}"),
        Spot::Ice(server, inward) => format!("protecting {server} with {inward} inward"),
    };
    let side_up = match (piece.spot, piece.faceup) {
        (Spot::Hand(_), _) | (_, true) => "",
        (Spot::Identity, _) => "flipped ",
        (_, false) => "facedown ",
    };
    let host = piece.host.map_or(String::new(), |host| format!(" on {}", title(host)));
    let counters = piece.counters.iter().zip(COUNTER_NAMES).filter(|(count, _)| **count > 0);
    let counters: String = counters.map(|(count, name)| format!(" ({count} {name})")).collect();
    format!("{side_up}{}{counters}{host} {place}", title(piece.face))
}
