//! One step, or one decision, in a few words.

use super::{moves, names};
use crate::wording::english::{capital, counted};
use crate::wording::{self, voice::Voice};
use netmate_rules::{
    Event, Luck, Move, Movement, Outcome, Prompt, Side, State, Status, Step, Subroutine, Victory, Zone,
};
use std::mem::discriminant;

/// A step as the player who takes it would say it, for a button or a list.
pub fn label(state: &State, step: &Step) -> String {
    match (step, state.status()) {
        (Step::Luck(luck), _) => luck_label(state, *luck),
        (Step::Claim { card, face, mv }, _) => {
            let mut assumed = state.clone();
            assumed.assume(*card, *face);
            label(&assumed, &Step::Move(mv.clone()))
        }
        (&Step::Move(Move::Option(index)), Status::Decision(side)) => {
            capital(&moves::option_text(state, side, side, index))
        }
        (Step::Move(mv), Status::Decision(side)) => {
            let text = capital(&moves::clause(state, side, side, mv).predicate(Some(side)));
            detail(state, side, mv).map_or(text.clone(), |detail| format!("{text} ({detail})"))
        }
        (Step::Move(_), _) => unreachable!("a move is made at a decision"),
    }
}

/// What tells a move from others that would read the same.
fn detail(state: &State, side: Side, mv: &Move) -> Option<String> {
    let subroutine = |group: u8| {
        let all: Vec<Subroutine> = match state.prompt() {
            Prompt::Effect(_, ctx) => state.resolvable(ctx.it).to_vec(),
            _ => state.encounter()?.subroutines.to_vec(),
        };
        let chosen = all[usize::from(group)];
        let gained = if chosen.printed { "" } else { "gained: " };
        let needed = side == Side::Corp || all.iter().filter(|sub| sub.left > 0).count() > 1;
        needed.then(|| format!("{gained}{}", wording::effect(chosen.effect)))
    };
    let has_twin = || {
        let twin = |other: &Move| other.subject() == mv.subject() && discriminant(other) == discriminant(mv);
        state.choices().list.iter().filter(|choice| twin(&choice.first)).count() > 1
    };
    let voice = Voice::new(&[side]);
    match *mv {
        Move::Break { group, .. } | Move::Subroutines { group, .. } => subroutine(group),
        Move::BreakAllBut { keep, .. } => subroutine(keep?).map(|kept| format!("leaving: {kept}")),
        Move::Use { card, ability, .. } if has_twin() => {
            Some(voice.ability(state.def(card).abilities[usize::from(ability)]))
        }
        Move::Trigger { .. } if has_twin() => state.pending_effect(mv).map(|effect| voice.effect(effect)),
        _ => None,
    }
}

fn luck_label(state: &State, luck: Luck) -> String {
    let title = match luck {
        Luck::Server(server) => return format!("the mark is {server}"),
        Luck::Face(face) | Luck::Like(face) => state.pool().def(face).title,
        Luck::PassedOver => "an unknown card",
        Luck::Card(id) if state.card(id).is_unknown() => "an unknown card",
        Luck::Card(id) => state.def(id).title,
    };
    if matches!(luck, Luck::Card(id) if state.card(id).zone == Zone::Grip) {
        return format!("the damage takes {title}");
    }
    // What the card is wanted for shows in what happens to it first.
    let mut drawn = None;
    state.clone().resolve_logged(luck, &mut |_: &State, event: Event| {
        if !matches!(event, Event::Leaving(_)) {
            drawn.get_or_insert(matches!(event, Event::Arrived(_, Movement::Drawn)));
        }
    });
    if drawn == Some(true) { format!("the card drawn is {title}") } else { format!("it is {title}") }
}

/// What is being decided, or how the game has ended.
pub fn question(state: &State) -> String {
    let side = match state.status() {
        Status::Decision(side) => side,
        Status::Over(outcome) => return ending(state, outcome),
        Status::Chance => {
            return match state.being_dealt() {
                Some(card) => format!("{}: which is it?", capital(&names::card(state, state.asker(), card))),
                None => "Which card does chance pick?".into(),
            };
        }
    };
    let name = |id| names::card(state, side, id);
    match state.prompt() {
        Prompt::Action => format!("The {side} has {} left", counted(state.clicks(side), "click")),
        Prompt::Window { may_score, .. } => window(state, side, may_score),
        Prompt::JackOut => "Continue the run, or jack out?".into(),
        Prompt::TriggerOrder => "Which ability resolves next?".into(),
        Prompt::Interrupt(happening) => {
            let voice = Voice::new(&[]).about(happening.subject.get().map_or(String::new(), name));
            format!("{}: interrupt?", capital(&voice.imminent(&happening)))
        }
        Prompt::X(card) => format!("What is X for {}?", name(card)),
        Prompt::Discount(card) => {
            format!("How much of the discount goes on installing {}, and not on rezzing it?", name(card))
        }
        Prompt::Effect(effect, ctx) => {
            format!("{}: {}", name(ctx.this), moves::voice(state, side, side, ctx).effect(effect))
        }
        Prompt::Pay { source, credits: 1 } => {
            format!("Does the credit come from {}?", moves::source_name(state, source))
        }
        Prompt::Pay { source, credits } => {
            format!("How many of the {credits} credits come from {}?", moves::source_name(state, source))
        }
        Prompt::Discard => format!("Discard down to {}", counted(state.hand_size(side), "card")),
        Prompt::FreeMemory => "Memory is over the limit: which program is trashed?".into(),
        Prompt::LikeCards(card) => format!("Trash anything to make room for {}?", name(card)),
        Prompt::RezWay(card) => format!("How is {} paid for?", name(card)),
        Prompt::SpareBreaks => "Which other subroutines does this use break?".into(),
        Prompt::Candidate => "Which card is accessed next?".into(),
        Prompt::MidAccess(card) => format!("Accessing {}", name(card)),
        Prompt::Steal(card) => format!("Pay to steal {}?", name(card)),
        Prompt::Trace { strength } => {
            format!(
                "Trace of strength {strength} against {} link: how much does the {side} bid?",
                state.link()
            )
        }
        Prompt::Psi => format!("How much does the {side} bid in secret?"),
    }
}

fn window(state: &State, side: Side, may_score: bool) -> String {
    match (state.encounter(), moves::approached(state), state.run()) {
        (Some(now), ..) => {
            format!("Encountering {} (strength {})", names::title(state, now.ice), state.strength(now.ice))
        }
        (_, Some(ice), _) => format!("The Runner approaches {}", names::card(state, side, ice)),
        (.., Some(run)) => format!("During the run on {}", run.server),
        _ if side == Side::Runner => "Use an ability first?".into(),
        _ if may_score => "Score, rez or use an ability first?".into(),
        _ => "Rez or use an ability first?".into(),
    }
}

pub(super) fn ending(state: &State, outcome: Outcome) -> String {
    match outcome {
        Outcome::Won(side, Victory::Points) => {
            format!("The {side} wins with {}.", counted(state.points(side), "point"))
        }
        Outcome::Won(side, Victory::Flatline) => format!("The Runner is flatlined, and the {side} wins."),
        Outcome::Won(side, Victory::EmptyDeck) => {
            format!("The Corp cannot draw from R&D, and the {side} wins.")
        }
        Outcome::Won(side, Victory::Ability) => format!("The {side} wins by a card's ability."),
        Outcome::Drawn => "Both players have the points to win, and the game is a draw.".into(),
        Outcome::OutOfTurns => format!("The {}'s last turn ends without a win.", state.asker()),
        Outcome::TooLarge => "Here the numbers outgrow what netmate can hold.".into(),
    }
}
