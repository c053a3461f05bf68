//! One moment of a game: the board, what is being decided, and what can be done.

use netmate_analysis::Player;
use netmate_formats::board::BoardView;
use netmate_formats::{narration, notation, wording};
use netmate_rules::{Choice, Move, Outcome, Prompt, State, Status, Step};
use serde_json::{Value, json};

const MOST_OFFERS: usize = 1000;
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
    let mut offers = behind.as_ref().map(offers_in).unwrap_or_default();
    offers.extend(offers_in(state));
    let subroutines = state.encounter().into_iter().flat_map(|encounter| encounter.subroutines.iter());
    let subroutines =
        subroutines.map(|sub| json!({ "text": wording::effect(sub.effect), "left": sub.left.to_string() }));
    let mover = if let Status::Decision(side) = state.status() { Some(side) } else { None };
    json!({
        "board": board,
        "status": status,
        "mover": mover.map(Player::from),
        "question": narration::question(behind.as_ref().unwrap_or(state)),
        "offers": offers,
        "rearrange": mover.is_some() && state.choices().rearrange,
        "subroutines": subroutines.collect::<Value>(),
    })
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
        && behind.status() == state.status()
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
    // Declining comes last, as in a dialog.
    steps.sort_by_key(|entry| entry.0 == Step::Move(Move::Pass));
    steps.iter().take(MOST_OFFERS).map(|(step, most)| offer(state, step, *most)).collect()
}

/// Each move, or the first with the greatest amount.
fn listed(choice: &Choice) -> Vec<(Move, Option<u64>)> {
    if choice.most - choice.least() < LONGEST_LISTED_RANGE {
        choice.moves().map(|mv| (mv, None)).collect()
    } else {
        vec![(choice.first.clone(), Some(choice.most))]
    }
}

pub fn offer(state: &State, step: &Step, most: Option<u64>) -> Value {
    let mv = step.as_move();
    let card = mv.and_then(Move::subject).map(|id| {
        let seen = matches!(state.status(), Status::Decision(side) if state.can_see(side, id));
        json!({ "place": notation::place_of(state, id), "title": seen.then(|| state.def(id).title) })
    });
    let server = match mv {
        Some(Move::Run(server) | Move::Server(server)) => Some(notation::server_name(state, *server)),
        _ => None,
    };
    let least = mv.and_then(Move::amount);
    json!({
        "text": notation::write(state, step),
        "label": narration::label(state, step),
        "card": card,
        "server": server,
        "range": least.zip(most).map(|(least, most)| json!({ "least": least.to_string(), "most": most.to_string() })),
    })
}
