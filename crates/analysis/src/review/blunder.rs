//! A turn that left the opponent a forced win, and another that would not have.

use super::defence::{Defence, Leeway};
use super::foresight::{defence_was_in_sight, threat_was_in_sight, wins_blind};
use super::game::Study;
use super::guesswork::rests_on_a_guess;
use super::played::{Played, written};
use super::threat::Threat;
use super::variation::Variation;
use super::{Blunder, Finding, LeftWin, TurnReview};
use crate::handover;
use crate::{Options, Verdict, solve};
use netmate_files::input::InputError;
use netmate_files::notation;
use netmate_files::position::Position;
use netmate_replays::View;
use netmate_rules::{Luck, Move, Outcome, State, Status, Step};
use std::convert::identity;

/// A longer defence is too many lines to try.
const MOST_ACTIONS_OF_NOTE: u8 = 4;

/// The rest of a turn, after so many actions of the one that was played.
struct Rescue {
    after_actions: usize,
    state: State,
    steps: Vec<Step>,
    /// Whether it is the win that the player could see.
    is_plain_win: bool,
}

/// `next` is the finding of the opponent's turn, if that came to an action phase.
pub fn examine(study: &Study, review: &mut TurnReview, next: Option<Finding>) -> Result<(), InputError> {
    let Ok(played) = study.played()? else { return Ok(()) };
    let Some(left) = played.handover.as_ref().map(handover::Handover::position) else { return Ok(()) };
    let Ok(threat) = study.solve(&left, study.time / 2) else { return Ok(()) };
    match threat.answer.verdict {
        Verdict::Mate => {}
        // The Corp's win may have come with its draw, and then it was not left to them.
        verdict => {
            review.defence_unknown = verdict == Verdict::Unknown;
            return Ok(());
        }
    }
    let mut open = study.position(0, View::Open)?;
    open.within = 1;
    // For each question that can only take a reservation off a finding.
    let brief = study.time / 8;
    let mut left_win = LeftWin {
        opponent_could_see: match next {
            Some(finding) if study.game.options.within == 1 => finding == Finding::Win,
            _ => wins_blind(study, &left, brief),
        },
        guessed_deck: rests_on_a_guess(study, &left, brief),
        unavoidable: false,
        answer: threat.answer.clone(),
    };
    let mut defence = Defence::new(study.turn.side, study.options(study.time_left()), identity)
        .against(Threat::of(&threat));
    let rescue = own_win(study, review, &open)
        .or_else(|| short_rescue(&mut defence, &played))
        .or_else(|| defence.be_patient().then(|| short_rescue(&mut defence, &played))?)
        .or_else(|| {
            // From here on the search is long, and in a lost position it would be in vain.
            left_win.unavoidable = is_unavoidable(study, &open);
            let mut longer = (2..=MOST_ACTIONS_OF_NOTE).filter(|_| !left_win.unavoidable);
            longer.find_map(|notable| latest_rescue(&mut defence, &played, notable, 0))
        });
    review.defence_unknown = rescue.is_none() && !left_win.unavoidable && defence.was_cut_short();
    if let Some(rescue) = rescue {
        let Rescue { after_actions, state, steps, is_plain_win } = &rescue;
        let in_sight = match threat_was_in_sight(study, &played, *after_actions, brief) {
            Some(true) if !is_plain_win => {
                defence_was_in_sight(study, *after_actions, state, steps, 3 * brief)
            }
            in_sight => in_sight,
        };
        review.defence_unknown = in_sight.is_none();
        let foreseeable = in_sight == Some(true);
        let (saving, wins) = variation(open, &played, &rescue);
        review.blunder = Some(Blunder {
            hindsight: !(foreseeable && left_win.opponent_could_see),
            foreseeable,
            guessed_deck: left_win.guessed_deck || *is_plain_win && review.guessed_deck,
            after_actions: *after_actions,
            saving_line: saving.words(),
            saving_moves: saving.moves.clone(),
            wins,
        });
        review.variations.saving = Some(saving);
    } else if review.blunder.is_some() {
        // An earlier try found more.
        return Ok(());
    }
    review.variations.threat = Some(Variation::of_mate(&threat));
    review.left_win = Some(left_win);
    Ok(())
}

/// The best defence is the win that the player could see, as it goes against the true cards.
fn own_win(study: &Study, review: &TurnReview, open: &Position) -> Option<Rescue> {
    let plan = Some(&review.player_view).filter(|answer| answer.mate_in == Some(1))?;
    let mut state = study.position(0, View::Player).ok()?.start().ok()?;
    let mut own = Vec::new();
    for text in &plan.moves {
        let step = notation::read(&state, text).ok()?;
        let is_own = state.status() == Status::Decision(study.turn.side) && step != Step::Move(Move::Pass);
        own.extend(is_own.then_some(text.as_str()));
        state.take(&step);
    }
    // The plan's later moves may answer cards that were not there.
    let solved = [own.len(), 1].into_iter().find_map(|kept| {
        let after = Some(own.get(..kept)?.join(";"));
        let solved = solve(open, &Options { after, ..study.options(study.time_left() / 4) }).ok()?;
        (solved.answer.verdict == Verdict::Mate && !solved.steps.is_empty()).then_some(solved)
    })?;
    Some(Rescue { after_actions: 0, state: solved.start, steps: solved.steps, is_plain_win: true })
}

/// Whether the opponent had a forced win before the turn began.
fn is_unavoidable(study: &Study, open: &Position) -> bool {
    let mut theirs = open.clone();
    theirs.side = study.turn.side.other();
    study.solve(&theirs, study.time_left() / 4).is_ok_and(|solved| solved.answer.verdict == Verdict::Mate)
}

/// Doing nothing is quick to try, but one action that keeps more of the turn is the better lesson.
fn short_rescue(defence: &mut Defence, played: &Played) -> Option<Rescue> {
    let idle = latest_rescue(defence, played, 0, 0);
    let later = idle.as_ref().map_or(0, |idle| idle.after_actions + 1);
    latest_rescue(defence, played, 1, later).or(idle)
}

/// The one that keeps most of what was played, and at least `kept` actions of it.
fn latest_rescue(defence: &mut Defence, played: &Played, notable: u8, kept: usize) -> Option<Rescue> {
    (kept..=played.actions()).rev().filter(|&actions| played.goes_on_after(actions)).find_map(
        |after_actions| {
            let state = played.state_after(after_actions);
            let steps = defence.find(&state, Leeway::Actions(notable))?;
            Some(Rescue { after_actions, state, steps, is_plain_win: false })
        },
    )
}

/// And whether it wins the game.
fn variation(open: Position, played: &Played, rescue: &Rescue) -> (Variation, bool) {
    let Rescue { after_actions, state, steps, .. } = rescue;
    let from = played.pauses[*after_actions];
    let mut moves = played.moves[..from].to_vec();
    // Which card is drawn is left open, and so is whether it gives an occasion to pass.
    let draw = steps.iter().position(|step| *step == Step::Luck(Luck::PassedOver)).unwrap_or(steps.len());
    let is_sure = |index: usize, step: &Step| {
        index < draw || !matches!(step, Step::Luck(Luck::PassedOver) | Step::Move(Move::Pass))
    };
    let texts = written(state, steps).enumerate().filter(|(index, entry)| is_sure(*index, entry.1));
    moves.extend(texts.map(|(_, entry)| entry.2));
    let mut variation = Variation::of_turn(open, moves, from, state, steps);
    let (mut end, mut taken) = (state.clone(), 0);
    for moment in &mut variation.moments {
        let mut left = None;
        steps[taken..moment.at - from].iter().for_each(|step| left = handover::take(&mut end, step));
        taken = moment.at - from;
        moment.board =
            (taken > draw).then(|| Position::new(left.map_or_else(|| end.snapshot(), |left| left.setup)));
    }
    let wins = matches!(end.status(), Status::Over(Outcome::Won(side, _)) if side == state.turn());
    (variation, wins)
}
