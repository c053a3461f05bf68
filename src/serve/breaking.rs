//! Boosting a breaker and breaking every subroutine with it, as one offer.

use super::passing::{has_unbroken, is_idle_boost};
use netmate_rules::vocab::Kind;
use netmate_rules::{CardId, Choice, Counter, Ctx, Event, Move, Prompt, Side, Source, State, Status};
use netmate_words::wording::english::counted;

/// A break that takes more is left to be made step by step.
const MOST_MOVES: usize = 24;

pub struct FullBreak {
    pub card: CardId,
    pub moves: Vec<Move>,
    pub credits: u64,
    pub clicks: u64,
    /// Taken from the card itself.
    pub counters: u64,
}

impl FullBreak {
    pub fn label(&self, state: &State) -> String {
        let costs = [(self.credits, "credit"), (self.clicks, "click"), (self.counters, "counter")];
        let costs: Vec<String> =
            costs.into_iter().filter(|cost| cost.0 > 0).map(|(count, noun)| counted(count, noun)).collect();
        let price = if costs.is_empty() { String::new() } else { format!(" for {}", costs.join(" and ")) };
        match state.current_ice() == Some(self.card) {
            true => format!("Fully break it{price}"),
            false => format!("Fully break with {}{price}", state.def(self.card).title),
        }
    }
}

/// One for each card that can, the cheapest first. A single move is on offer already.
pub fn full_breaks(state: &State) -> Vec<FullBreak> {
    if !is_breaking(state) {
        return Vec::new();
    }
    let mut cards: Vec<CardId> =
        state.choices().list.iter().filter_map(|choice| choice.first.subject()).collect();
    cards.dedup();
    let mut breaks: Vec<FullBreak> = cards.into_iter().filter_map(|card| full_break(state, card)).collect();
    breaks.retain(|full| full.moves.len() > 1);
    breaks.sort_by_key(|full| (full.clicks, full.credits));
    breaks
}

fn is_breaking(state: &State) -> bool {
    state.status() == Status::Decision(Side::Runner)
        && matches!(state.prompt(), Prompt::Window { .. })
        && has_unbroken(state)
}

/// `None` too where a choice comes up on the way that is the player's to make.
fn full_break(start: &State, card: CardId) -> Option<FullBreak> {
    let mut full = FullBreak { card, moves: Vec::new(), credits: 0, clicks: 0, counters: 0 };
    let counters = |state: &State| state.counter(card, Counter::Virus) + state.counter(card, Counter::Power);
    let (mut state, mut is_broken, mut has_fired) = (start.clone(), false, false);
    while !is_broken {
        let mv = next_move(&state, card).filter(|_| full.moves.len() < MOST_MOVES && !has_fired)?;
        // The last move may lead on past the encounter, so the costs are read as it goes.
        let mut hear = |now: &State, event: Option<Event>| {
            has_fired |= matches!(event, Some(Event::Subroutine(..)));
            if is_broken || has_fired {
                return;
            }
            if let Some(Event::Paid { side: Side::Runner, credits, .. }) = event {
                full.credits += credits;
            }
            full.clicks = start.clicks(Side::Runner).saturating_sub(now.clicks(Side::Runner));
            full.counters = counters(start).saturating_sub(counters(now));
            is_broken = now.encounter().is_some() && !has_unbroken(now);
        };
        state.play_logged(&mv, &mut |now: &State, event: Event| hear(now, Some(event)));
        hear(&state, None);
        full.moves.push(mv);
    }
    Some(full)
}

fn next_move(state: &State, card: CardId) -> Option<Move> {
    if state.status() != Status::Decision(Side::Runner) {
        return None;
    }
    match state.prompt() {
        // These credits are lost with the run, so they go first.
        Prompt::Pay { source: Source::BadPublicity, .. } => find_last(state, |_| true),
        Prompt::SpareBreaks => find_last(state, |mv| *mv != Move::Pass),
        Prompt::Window { .. } => break_with(state, card).or_else(|| boost(state, card)),
        _ => None,
    }
}

/// The greatest amount of the first such choice.
fn find_last(state: &State, wanted: impl Fn(&Move) -> bool) -> Option<Move> {
    state.choices().list.iter().find(|choice| wanted(&choice.first))?.moves().next_back()
}

fn break_with(state: &State, breaker: CardId) -> Option<Move> {
    find_last(state, |mv| matches!(*mv, Move::Break { card, .. } if card == breaker))
}

/// The least that brings the breaker up to the ice.
fn boost(state: &State, breaker: CardId) -> Option<Move> {
    let ice = state.encounter()?.ice;
    let gain = |choice: &Choice| match choice.first {
        Move::Use { card, ability, .. } if card == breaker && !is_idle_boost(state, &choice.first) => {
            match state.def(card).abilities[usize::from(ability)].kind {
                Kind::Boost { amount, .. } => Some(state.amount(amount, Ctx::of(card))),
                _ => None,
            }
        }
        _ => None,
    };
    let lacking = u64::try_from(state.strength(ice).saturating_sub(state.strength(breaker))).ok()?;
    state.choices().list.iter().find_map(|choice| {
        let times = lacking.div_ceil(gain(choice)?.max(1));
        (times <= choice.most).then(|| choice.first.with_amount(times))
    })
}
