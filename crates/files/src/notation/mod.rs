//! The short text for moves and chance outcomes, which netmate both prints and reads.
//!
//! Reading is the reverse of printing by construction: each legal step is spelt in all the ways
//! that are allowed, and the text must be one of them.

mod arrangement;
mod places;
mod script;
mod spell;

pub use places::{place_of, server_name};
pub use script::{follow, settle, split, unspoken};

use crate::spelling::fold;
use netmate_rules::{Choice, Move, State, Status, Step};
use spell::{Spelling, spell, spell_luck};

/// Why a text is not a step that can be taken now.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Misread {
    Illegal,
    /// It could be any of these.
    Ambiguous(Vec<String>),
}

/// A step as text that [`read`] gives back in the same state.
pub fn write(state: &State, step: &Step) -> String {
    match step {
        Step::Move(Move::Arrange(order)) => arrangement::write(state, order),
        Step::Move(mv) => {
            let choices = state.choices();
            let index = choices.list.iter().position(|choice| choice.contains(mv));
            let rivals: Vec<Spelling> =
                choices.list.iter().map(|choice| spell(state, &like(choice, mv))).collect();
            index.map_or_else(|| spell(state, mv).full(), |index| shortest(&rivals, index))
        }
        Step::Claim { card, face, mv } => {
            let mut assumed = state.clone();
            assumed.assume(*card, *face);
            let open = state.choices().open;
            let rank = open
                .iter()
                .take_while(|open| *open != card)
                .filter(|&&open| place_of(state, open) == place_of(state, *card));
            format!("{} as ?{}", spell(&assumed, mv).full(), ordinal(rank.count()))
        }
        Step::Luck(luck) => {
            let all = state.chances();
            let rivals: Vec<Spelling> = all.iter().map(|&other| spell_luck(state, other)).collect();
            shortest(&rivals, all.iter().position(|other| other == luck).unwrap_or(0))
        }
    }
}

/// Longer than what [`write`] gives, but quick however many other moves there are. Of moves that are
/// spelt alike, [`read`] gives back the first.
pub fn write_in_full(state: &State, mv: &Move) -> String {
    spell(state, mv).full()
}

/// The choice's move with `model`'s amount, if it can have that.
fn like(choice: &Choice, model: &Move) -> Move {
    let same_amount = choice.first.with_amount(model.amount().unwrap_or(0));
    if choice.contains(&same_amount) { same_amount } else { choice.first.clone() }
}

fn ordinal(earlier: usize) -> String {
    if earlier == 0 { String::new() } else { format!(" #{}", earlier + 1) }
}

fn shortest(all: &[Spelling], index: usize) -> String {
    let short = all[index].short();
    let wanted = fold(&short);
    if all.iter().filter(|other| other.accepts(&wanted)).count() == 1 {
        return short;
    }
    numbered(all, index)
}

fn numbered(all: &[Spelling], index: usize) -> String {
    let full = all[index].full();
    let earlier = all[..index].iter().filter(|other| other.full() == full).count();
    full + &ordinal(earlier)
}

/// The steps that can be taken now, with a range as its first and last.
pub fn legal_steps(state: &State) -> Vec<String> {
    if state.status() == Status::Chance {
        return state.chances().into_iter().map(|luck| write(state, &Step::Luck(luck))).collect();
    }
    let choices = state.choices();
    let text = |mv| write(state, &Step::Move(mv));
    let mut all: Vec<String> = choices
        .list
        .iter()
        .map(|choice| {
            let first = text(choice.first.clone());
            if choice.least() == choice.most {
                first
            } else {
                format!("{first} … {}", text(choice.first.with_amount(choice.most)))
            }
        })
        .collect();
    all.extend(choices.rearrange.then(|| "arrange SERVER = PLACE PLACE … | SERVER = …".to_owned()));
    all
}

pub fn read(state: &State, text: &str) -> Result<Step, Misread> {
    let wanted = fold(text);
    if state.status() == Status::Chance {
        let all = state.chances();
        let spellings: Vec<Spelling> = all.iter().map(|&luck| spell_luck(state, luck)).collect();
        return find(&spellings, &wanted, |_, _| false).map(|index| Step::Luck(all[index]));
    }
    if wanted.starts_with("arrange") {
        let mv = arrangement::read(state, text).filter(|mv| state.is_legal(mv));
        return mv.map(Step::Move).ok_or(Misread::Illegal);
    }
    let choices = state.choices();
    let moves = with_amount_in(&choices.list, text);
    let spellings: Vec<Spelling> = moves.iter().map(|mv| spell(state, mv)).collect();
    let after = |index: usize| {
        let mut next = state.clone();
        next.play(&moves[index]);
        next.symmetric_key(None)
    };
    match find(&spellings, &wanted, |a, b| after(a) == after(b)) {
        Err(Misread::Illegal) => read_claim(state, &choices.open, text, &wanted),
        found => found.map(|index| Step::Move(moves[index].clone())),
    }
}

/// Each choice's move, with the amount that the text gives if it can have that.
fn with_amount_in(choices: &[Choice], text: &str) -> Vec<Move> {
    let text = text.rsplit_once('#').map_or(text, |(before, _)| before).trim_end();
    let (before, digits) = text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let times = before.trim_end().ends_with(['x', 'X', '×']);
    let model = |choice: &Choice| match (&choice.first, digits.parse()) {
        (Move::Number(_) | Move::Spend(_), Ok(amount)) => Move::Number(amount),
        (_, Ok(amount)) if times => Move::Number(amount),
        _ => Move::Pass,
    };
    choices.iter().map(|choice| like(choice, &model(choice))).collect()
}

/// Where several steps fit the text, the first will do if they all come to the same.
fn find(all: &[Spelling], wanted: &str, same: impl Fn(usize, usize) -> bool) -> Result<usize, Misread> {
    let numbered_match = |&index: &usize| {
        wanted.starts_with(&fold(&all[index].full())) && fold(&numbered(all, index)) == wanted
    };
    let fits: Vec<usize> = (0..all.len()).filter(|&index| all[index].accepts(wanted)).collect();
    match (&fits[..], (0..all.len()).find(numbered_match)) {
        (_, Some(exact)) => Ok(exact),
        ([], _) => Err(Misread::Illegal),
        ([first, rest @ ..], _) if rest.iter().all(|&other| same(*first, other)) => Ok(*first),
        _ => Err(Misread::Ambiguous(fits.into_iter().map(|index| numbered(all, index)).collect())),
    }
}

/// A move with a `?`, which is thereby the card that the text names.
fn read_claim(
    state: &State,
    open: &[netmate_rules::CardId],
    text: &str,
    wanted: &str,
) -> Result<Step, Misread> {
    for &card in open {
        for face in state.possible_faces(card) {
            if !wanted.contains(&fold(state.pool().def(face).title)) {
                continue;
            }
            let (assumed, choices) = state.claims(card, face);
            for mv in with_amount_in(&choices.list, text) {
                let plain = spell(&assumed, &mv).accepts(wanted);
                let step = Step::Claim { card, face, mv };
                if plain || fold(&write(state, &step)) == wanted {
                    return Ok(step);
                }
            }
        }
    }
    Err(Misread::Illegal)
}

/// Whether the text is shaped like a move of the action window.
pub fn is_action(text: &str) -> bool {
    let text = fold(text);
    ["credit", "gain", "draw", "run", "play", "install", "advance", "purge", "removetag", "use"]
        .iter()
        .any(|verb| text.starts_with(verb))
}
