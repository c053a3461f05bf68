//! All the boosts and breaks of one encounter, as one clause.

use super::clause::Clause;
use super::names;
use crate::wording::english::{counted, list};
use netmate_rules::vocab::{Kind, Op, Reach, Which};
use netmate_rules::{CardId, Move, Side, State};

pub struct Breaking {
    pub ice: CardId,
    /// Where its clause goes, which is before whatever the breaking triggers.
    pub index: usize,
    pub credits: u64,
    title: &'static str,
    clicks: u64,
    broken: u64,
    left: u64,
    breakers: Vec<&'static str>,
    helpers: Vec<&'static str>,
    /// The cards that are trashed to use them.
    pub spent: Vec<CardId>,
}

/// Whether the move is a boost or a break in an encounter.
pub fn is_part(state: &State, side: Side, mv: &Move) -> bool {
    let part = match *mv {
        Move::Use { card, ability, .. } => {
            !matches!(state.def(card).abilities[usize::from(ability)].kind, Kind::Paid { .. })
        }
        Move::Break { .. } | Move::BreakAllBut { .. } | Move::Subroutines { .. } => side == Side::Runner,
        _ => false,
    };
    part && state.encounter().is_some()
}

fn total(counts: impl Iterator<Item = u64>) -> u64 {
    counts.fold(0, u64::saturating_add)
}

impl Breaking {
    pub fn new(state: &State, ice: CardId, index: usize) -> Breaking {
        let (breakers, helpers, spent) = Default::default();
        let title = names::title(state, ice);
        Breaking { ice, index, credits: 0, title, clicks: 0, broken: 0, left: 0, breakers, helpers, spent }
    }

    pub fn add(&mut self, state: &State, mv: &Move) {
        let broken = match *mv {
            Move::Break { count, .. } | Move::Subroutines { count, .. } => count,
            Move::BreakAllBut { card, keep, .. } => {
                total(state.breakable(card).map(|(group, left)| left - u64::from(keep == Some(group))))
            }
            _ => 0,
        };
        let subroutines = state.encounter().into_iter().flat_map(|now| &now.subroutines);
        self.left = total(subroutines.map(|sub| sub.left)).saturating_sub(broken);
        self.broken = self.broken.saturating_add(broken);
        let (Move::Use { card, ability, .. }
        | Move::Break { card, ability, .. }
        | Move::BreakAllBut { card, ability, .. }) = *mv
        else {
            return;
        };
        let ability = state.def(card).abilities[usize::from(ability)];
        if let Some(cost) = ability.cost() {
            let uses = match ability.kind {
                Kind::Break(breaker) => match breaker.reach {
                    Reach::UpTo(each) => broken.div_ceil(each),
                    Reach::AllButOne => 1,
                },
                _ => mv.amount().unwrap_or(1),
            };
            self.clicks += cost.clicks * uses;
            if cost.deed.is_some_and(|deed| matches!(*deed, Op::Trash(Which::This, _))) {
                self.spent.push(card);
            }
        }
        let tools = if broken > 0 { &mut self.breakers } else { &mut self.helpers };
        if card != self.ice && !tools.contains(&names::title(state, card)) {
            tools.push(names::title(state, card));
        }
    }

    pub fn clause(mut self) -> Clause {
        self.helpers.retain(|helper| !self.breakers.contains(helper));
        let all = [self.breakers, self.helpers].concat();
        let (tools, title) = (list(&all, "and"), self.title);
        let what = match (self.broken, self.left) {
            (_, 0) => title.to_owned(),
            (broken, left) if left < broken => format!("all but {} on {title}", counted(left, "subroutine")),
            (broken, _) => format!("{} on {title}", counted(broken, "subroutine")),
        };
        let with = if all.is_empty() { String::new() } else { format!("with {tools}") };
        let say = |verb, tail: String| Clause::new(Side::Runner, verb, tail.trim_end());
        let clause = match (self.broken, self.left, self.spent.len()) {
            (0, ..) => say("use", format!("{tools} against {title}")),
            (.., 1) if all.len() == 1 => say("trash", format!("{tools} to break {what}")),
            (_, 0, 0) => say("break", with).card(title),
            _ => say("break", format!("{what} {with}")),
        };
        Clause { credits: self.credits, clicks: self.clicks, ..clause.opening() }
    }
}
