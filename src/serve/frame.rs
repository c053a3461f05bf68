//! One moment of a game: the board, what is being decided, and what can be done.

use super::breaking::{FullBreak, full_breaks};
use super::passing::is_idle_boost;
use netmate_analysis::Player;
use netmate_files::notation;
use netmate_rules::{Choice, Move, Outcome, Prompt, State, Status, Step};
use netmate_words::board::BoardView;
use netmate_words::{narration, wording};
use serde_json::{Value, json};

/// Besides runs, as every server on the board has its button.
const MOST_OFFERS: usize = 1000;
/// The shortest spelling of each move is found by spelling all the others.
const MOST_SPELT_SHORT: usize = 300;
/// A longer range is one offer, with a number to fill in.
const LONGEST_LISTED_RANGE: u64 = 3;

pub fn frame(state: &State, board: BoardView) -> Value {
    let status = match state.status() {
        Status::Decision(side) if side == state.asker() => "asker",
        Status::Decision(_) => "opponent",
        Status::Chance => "chance",
        Status::Over(Outcome::Won(side, _)) if side == state.asker() => "won",
        Status::Over(_) => "lost",
    };
    let behind = behind_window(state).map(|behind| behind.1);
    let shown = behind.as_ref().unwrap_or(state);
    let mut offers = behind.as_ref().map(offers_in).unwrap_or_default();
    offers.extend(full_breaks(state).iter().map(|full| full_break_offer(state, full)));
    offers.extend(offers_in(state));
    let subroutines = state.encounter().into_iter().flat_map(|encounter| encounter.subroutines.iter());
    let subroutines =
        subroutines.map(|sub| json!({ "text": wording::effect(sub.effect), "left": sub.left.to_string() }));
    json!({
        "board": board,
        "status": status,
        "mover": mover(shown),
        "question": narration::question(shown),
        "offers": offers,
        "rearrange": mover(state).is_some() && state.choices().rearrange,
        "subroutines": subroutines.collect::<Value>(),
    })
}

pub fn mover(state: &State) -> Option<Player> {
    if let Status::Decision(side) = state.status() { Some(side.into()) } else { None }
}

/// Players do not think of passing before an action, so the actions are offered at once. This gives
/// the number of passes that lead to them, and the state there.
pub fn behind_window(state: &State) -> Option<(usize, State)> {
    let is_window = |state: &State| {
        matches!(state.status(), Status::Decision(_))
            && matches!(state.prompt(), Prompt::Window { .. })
            && state.is_between_actions()
            && state.is_legal(&Move::Pass)
    };
    let (mut behind, mut passes) = (state.clone(), 0);
    while is_window(&behind) && behind.turn() == state.turn() && behind.turns_left() == state.turns_left() {
        behind.play(&Move::Pass);
        passes += 1;
    }
    let acts = passes > 0
        && [state.status(), Status::Decision(state.asker())].contains(&behind.status())
        && matches!(behind.prompt(), Prompt::Action)
        && behind.clicks(state.turn()) == state.clicks(state.turn())
        && behind.turn() == state.turn();
    acts.then_some((passes, behind))
}

fn offers_in(state: &State) -> Vec<Value> {
    let mut steps: Vec<(Step, Option<u64>)> = Vec::new();
    match state.status() {
        Status::Over(_) => {}
        Status::Chance => steps.extend(state.chances().into_iter().map(|luck| (Step::Luck(luck), None))),
        Status::Decision(_) => {
            let choices = state.choices();
            steps.extend(choices.list.iter().flat_map(listed).map(|(mv, most)| (Step::Move(mv), most)));
            for &card in &choices.open {
                for face in state.possible_faces(card) {
                    let claims = state.claims(card, face).1;
                    steps.extend(
                        claims
                            .list
                            .iter()
                            .flat_map(listed)
                            .map(|(mv, most)| (Step::Claim { card, face, mv }, most)),
                    );
                }
            }
        }
    }
    // Declining comes last, as in a dialog, unless it is how a run goes on.
    let goes_on = mover(state).is_some()
        && (matches!(state.prompt(), Prompt::JackOut)
            || state.encounter().is_some_and(|now| now.subroutines.iter().all(|sub| sub.left == 0)));
    steps.sort_by_key(|entry| (entry.0 == Step::Move(Move::Pass)) != goes_on);
    let (is_crowded, mut others) = (steps.len() > MOST_SPELT_SHORT, 0);
    steps.retain(|(step, _)| {
        others += usize::from(!matches!(step, Step::Move(Move::Run(_))));
        others <= MOST_OFFERS || matches!(step, Step::Move(Move::Run(_) | Move::Pass))
    });
    let spelt = |(step, most): &(Step, Option<u64>)| match step {
        Step::Move(mv) if is_crowded => offer(state, step, *most, notation::write_in_full(state, mv)),
        _ => offer(state, step, *most, notation::write(state, step)),
    };
    steps.iter().map(spelt).collect()
}

/// Each move, or the first with the greatest amount.
fn listed(choice: &Choice) -> Vec<(Move, Option<u64>)> {
    if choice.most - choice.least() < LONGEST_LISTED_RANGE {
        choice.moves().map(|mv| (mv, None)).collect()
    } else {
        vec![(choice.first.clone(), Some(choice.most))]
    }
}

fn offer(state: &State, step: &Step, most: Option<u64>, text: String) -> Value {
    let mv = step.as_move();
    let card = mv.and_then(Move::subject).map(|id| {
        let seen = matches!(state.status(), Status::Decision(side) if state.can_see(side, id));
        let title = (seen && !state.card(id).is_unknown()).then(|| state.def(id).title);
        json!({ "place": notation::place_of(state, id), "title": title })
    });
    let server = match mv {
        Some(Move::Run(server) | Move::Server(server)) => Some(notation::server_name(state, *server)),
        _ => None,
    };
    let range = mv.and_then(Move::amount).zip(most);
    let mut label = most.map_or_else(|| narration::label(state, step), |most| range_label(state, step, most));
    if let Step::Claim { card, .. } = *step
        && state.card(card).in_server()
        && !label.contains(&state.card(card).server.to_string())
    {
        label += &format!(" ({})", state.card(card).server);
    }
    json!({
        "text": text,
        "label": label,
        "side": mover(state),
        "card": card,
        "server": server,
        "idle": matches!(step, Step::Move(mv) if is_idle_boost(state, mv)),
        "range": range.map(|(least, most)| json!({ "least": least.to_string(), "most": most.to_string() })),
    })
}

fn full_break_offer(state: &State, full: &FullBreak) -> Value {
    let mut onward = state.clone();
    let write = |mv: &Move| {
        let text = notation::write(&onward, &Step::Move(mv.clone()));
        onward.play(mv);
        text
    };
    let texts: Vec<String> = full.moves.iter().map(write).collect();
    let mut whole = offer(state, &Step::Move(full.moves[0].clone()), None, texts[0].clone());
    whole["label"] = full.label(state).into();
    whole["rest"] = texts[1..].into();
    whole
}

pub fn with_amount(step: &Step, amount: u64) -> Step {
    let mut changed = step.clone();
    if let Step::Move(mv) | Step::Claim { mv, .. } = &mut changed {
        *mv = mv.with_amount(amount);
    }
    changed
}

/// "Boost Aurora N times": the words in which the labels of the two greatest amounts differ are the amount.
fn range_label(state: &State, step: &Step, most: u64) -> String {
    let [last, previous] = [most, most - 1].map(|amount| narration::label(state, &with_amount(step, amount)));
    let (amount, mut others) = (most.to_string(), previous.split(' '));
    let word = |word| if others.next() != Some(word) && word == amount { "N" } else { word };
    last.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

/// The offer that makes this move, and the amount to fill in.
pub fn hint(state: &State, mv: &Move) -> Value {
    let choices = state.choices();
    let range = choices
        .list
        .iter()
        .filter(|choice| choice.contains(mv))
        .flat_map(listed)
        .find(|entry| entry.1.is_some());
    let (first, most) = range.unwrap_or((mv.clone(), None));
    let first = Step::Move(first);
    let mut hint = offer(state, &first, most, notation::write(state, &first));
    hint["label"] = narration::label(state, &Step::Move(mv.clone())).into();
    hint["amount"] = most.and(mv.amount()).map(|amount| amount.to_string()).into();
    hint
}
