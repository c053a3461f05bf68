//! The steps that are worth trying from a state, and how surprising each would be.

use super::picture::renumbered;
use super::trail::{Mark, Trail};
use netmate_rules::{Face, Luck, Move, Prompt, State, Step};

/// Bounds ranges of amounts and arrangements of ice.
const MAX_STEPS: usize = 500;

const EXPECTED: u64 = 0;
const LIKELY: u64 = 1;
const POSSIBLE: u64 = 3;
const UNLIKELY: u64 = 6;

pub fn guesses(state: &State, trail: &Trail, at: usize) -> Vec<(Step, u64)> {
    let mark = &trail.marks[at];
    let (mut guesses, mut met, mut has_stand_in) = (Vec::new(), 0, false);
    let stays_in_hand = |face| {
        let mut copies = trail.marks[at..=mark.horizon].iter().map(|it| it.picture.copies_in_hand(face));
        !mark.near.name(face) && copies.all(|copies| copies == mark.picture.copies_in_hand(face))
    };
    state.each_step(|step| {
        let surprise = match &step {
            // Of the faces that the rest of the turn never shows, one is as good as another.
            Step::Luck(Luck::Face(face)) if !mark.ahead.name(*face) => {
                (!std::mem::replace(&mut has_stand_in, true)).then_some(UNLIKELY)
            }
            Step::Luck(Luck::Face(face) | Luck::Like(face)) => Some(of_luck(state, mark, *face)),
            Step::Luck(Luck::PassedOver) => None,
            Step::Luck(Luck::Card(card)) => Some(of_luck(state, mark, state.card(*card).face)),
            Step::Luck(Luck::Server(server)) => {
                let is_shown = trail.marks[at..].iter().any(|it| it.picture.mark == Some(*server));
                Some(if is_shown { EXPECTED } else { UNLIKELY })
            }
            Step::Claim { face, .. } => mark.ahead.name(*face).then_some(LIKELY),
            Step::Move(Move::Run(server)) => {
                let attacked = Some(renumbered(*server, &state.servers()));
                trail.marks[at..=mark.horizon].iter().any(|it| it.picture.run == attacked).then_some(LIKELY)
            }
            Step::Move(Move::Play(card)) if stays_in_hand(state.card(*card).face) => None,
            Step::Move(mv) => Some(of_move(state, mark, mv)),
        };
        guesses.extend(surprise.map(|surprise| (step, surprise)));
        met += 1;
        met < MAX_STEPS
    });
    guesses
}

fn of_luck(state: &State, mark: &Mark, face: Face) -> u64 {
    let depth = state
        .being_dealt()
        .filter(|&card| state.card(card).zone.is_deck())
        .and_then(|card| state.zone(state.card(card).zone).iter().position(|&other| other == card));
    if face == Face::UNKNOWN || mark.near.rows.iter().any(|row| row.get(depth.unwrap_or(0)) == Some(&face)) {
        EXPECTED
    } else if mark.near.name(face) {
        POSSIBLE
    } else {
        UNLIKELY
    }
}

fn of_move(state: &State, mark: &Mark, mv: &Move) -> u64 {
    let is_logged = |card| mark.near.logged.contains(&state.card(card).face);
    let asking = match state.prompt() {
        Prompt::Effect(_, ctx) => ctx.this.get(),
        _ => None,
    };
    match *mv {
        // Where using an ability leaves no trace on the board, the log decides.
        Move::Pass if asking.is_some_and(is_logged) => LIKELY + 1,
        Move::Pass if mark.near.jacked_out && matches!(state.prompt(), Prompt::JackOut) => LIKELY + 1,
        Move::Pass => EXPECTED,
        Move::JackOut if mark.near.jacked_out => LIKELY,
        Move::JackOut => UNLIKELY,
        Move::Use { card, .. } | Move::Break { card, .. } | Move::BreakAllBut { card, .. }
            if !is_logged(card) =>
        {
            UNLIKELY
        }
        Move::Rez(card) | Move::Play(card) if !is_logged(card) => UNLIKELY,
        Move::Pick(card) if !mark.near.name(state.card(card).face) => POSSIBLE,
        _ => LIKELY,
    }
}
