//! Whether a blunder could be seen coming, on what its player knew.

use super::defence::{Defence, Leeway, is_between_actions};
use super::game::Study;
use super::played::{Played, written};
use crate::Verdict;
use crate::handover::{self, Handover, open_ended};
use netmate_files::notation;
use netmate_files::position::Position;
use netmate_replays::View;
use netmate_rules::{CardSetup, ChosenSetup, Face, Move, PlayerSetup, Setup, Side, State, Status, Step};
use std::time::Duration;

/// Whether the opponent's win needs none of the cards that the player had not seen after so many
/// actions. `None` if time ran out.
pub fn threat_was_in_sight(study: &Study, played: &Played, actions: usize, time: Duration) -> Option<bool> {
    let seen_end = |actions: usize| {
        let state = open_ended(&study.position(actions, View::Player).ok()?)?;
        finish_turn(state, &played.start, &played.steps, played.pauses[actions])
    };
    let end = (actions..=played.actions()).rev().take(2).find_map(seen_end);
    let Some((end, then)) = end.zip(study.position(actions, View::Player).ok()) else { return Some(false) };
    let position = Position::new(without_the_unseen(unlearn(end.setup, &then.setup)));
    match study.solve(&position, time).map(|solved| solved.answer.verdict) {
        Ok(Verdict::Unknown) => None,
        verdict => Some(matches!(verdict, Ok(Verdict::Mate))),
    }
}

/// Hides the next player's cards again, wherever a copy has come to light since `then`.
fn unlearn(mut setup: Setup, then: &Setup) -> Setup {
    let side = setup.turn;
    let copies = |setup: &Setup, face| -> u64 {
        setup.players[side].unseen.iter().filter(|card| card.face == face).map(|card| card.count).sum()
    };
    let faces = then.players[side].unseen.iter().map(|card| card.face);
    let learnt: Vec<Face> = faces.filter(|&face| copies(&setup, face) < copies(then, face)).collect();
    let PlayerSetup { hand, deck, unseen, .. } = &mut setup.players[side];
    let table = setup.servers.iter_mut().flat_map(|server| server.ice.iter_mut().chain(&mut server.root));
    for card in hand.iter_mut().chain(deck).chain(table).filter(|card| learnt.contains(&card.face)) {
        unseen.push(CardSetup::new(card.face).times(card.count));
        (card.face, card.faceup, card.chosen, card.past) = (Face::UNKNOWN, None, None, Vec::new());
    }
    setup
}

/// Whether the same actions stop that win whatever the cards that the player had not seen. `steps`
/// begin in `state`, after so many actions of the turn. `None` if time ran out.
pub fn defence_was_in_sight(
    study: &Study,
    actions: usize,
    state: &State,
    steps: &[Step],
    time: Duration,
) -> Option<bool> {
    let side = study.turn.side;
    let is_outline = |state: &State, step: &Step| {
        state.status() == Status::Decision(side)
            && is_between_actions(state)
            && *step != Step::Move(Move::Pass)
    };
    let outline: Vec<String> = written(state, steps)
        .filter(|(state, step, _)| is_outline(state, step))
        .map(|entry| entry.2)
        .collect();
    let seen = study.position(actions, View::Player).ok().and_then(|position| open_ended(&position));
    let mut defence = Defence::new(side, study.options(time), without_the_unseen);
    let holds = seen.is_some_and(|seen| defence.find(&seen, Leeway::Only(&outline)).is_some());
    (holds || !defence.was_cut_short()).then_some(holds)
}

/// Whether the Corp has its win at the start of its turn with no card of the grip known. This serves
/// where the review has no verdict on that turn.
pub fn wins_blind(study: &Study, left: &Position, time: Duration) -> bool {
    let mut blind = left.clone();
    let runner = &mut blind.setup.players[Side::Runner];
    for card in &mut runner.hand {
        let face = std::mem::replace(&mut card.face, Face::UNKNOWN);
        runner.unseen.extend((face != Face::UNKNOWN).then(|| CardSetup::new(face).times(card.count)));
    }
    let mut guests = blind.setup.rig.iter().flat_map(|card| &card.hosted);
    left.side == Side::Corp
        && guests.all(|card| card.faceup != Some(false))
        && study.solve(&blind, time).is_ok_and(|solved| solved.answer.verdict == Verdict::Mate)
}

/// Makes the turn's moves from the step `from` on in `seen`, where a `?` gives the opponent more
/// occasions to pass. `None` if they do not fit.
fn finish_turn(mut seen: State, start: &State, steps: &[Step], from: usize) -> Option<Handover> {
    let deeds = written(start, steps).skip(from).filter(|entry| *entry.1 != Step::Move(Move::Pass));
    let mut deeds = deeds.map(|entry| entry.2).peekable();
    while !matches!(seen.status(), Status::Over(_)) {
        let step = match deeds.peek().and_then(|text| notation::read(&seen, text).ok()) {
            Some(step) => deeds.next().map(|_| step)?,
            None if seen.status() != Status::Chance && seen.is_legal(&Move::Pass) => Step::Move(Move::Pass),
            None => return None,
        };
        if let Some(handover) = handover::take(&mut seen, &step) {
            return deeds.next().is_none().then_some(handover);
        }
    }
    None
}

/// The next player's `?` cards outside their deck are made useless: blank in a pile, and gone from
/// the table.
fn without_the_unseen(mut setup: Setup) -> Setup {
    let player = &mut setup.players[setup.turn];
    for card in player.hand.iter_mut().chain(&mut player.discard).filter(|card| card.face == Face::UNKNOWN) {
        card.face = Face::BLANK;
    }
    if setup.turn == Side::Corp && !points_at_a_card(&setup) {
        let stays = |card: &CardSetup| card.face != Face::UNKNOWN || !card.hosted.is_empty();
        for server in &mut setup.servers {
            server.ice.retain(stays);
            server.root.retain(stays);
        }
    }
    setup
}

/// Such a card goes by its place, which taking others away would change.
fn points_at_a_card(setup: &Setup) -> bool {
    let corp = setup.servers.iter().flat_map(|server| server.ice.iter().chain(&server.root));
    let mut cards = corp.chain(&setup.rig).chain(setup.players.0.iter().flat_map(|player| &player.scored));
    setup.lingering.iter().any(|effect| effect.on.is_some())
        || cards.any(|card| matches!(card.chosen, Some(ChosenSetup::Card(_))))
}
