//! What the winner does in the solver's line.

use super::search::Search;
use netmate_rules::*;

#[derive(Default)]
pub struct Deeds {
    pub victory: Option<Victory>,
    pub actions: usize,
    /// Cards played, installed, rezzed or used.
    cards: usize,
    /// The last of those that is played or used as an action.
    pub last_card: Option<&'static str>,
    pub breaks: usize,
    pub paid: u64,
    /// Whether an agenda is scored that was not advanced enough by clicks alone.
    pub is_hastened: bool,
    /// Whether a run is made on a server with unknown ice.
    pub braves_unknown_ice: bool,
}

impl Deeds {
    /// `None` unless the search begins at a mate.
    pub fn of(search: &Search) -> Option<Deeds> {
        search.wins(&search.start)?.then_some(())?;
        let (mut state, mut deeds, own) = (search.start.clone(), Deeds::default(), search.start.asker());
        let mut advanced = Vec::new();
        for step in search.line(&search.start)? {
            if let Some(mv) = step.as_move().filter(|_| state.status() == Status::Decision(own)) {
                deeds.actions += usize::from(matches!(state.prompt(), Prompt::Action));
                if let (Prompt::Action, &(Move::Play(card) | Move::Use { card, .. })) = (state.prompt(), mv) {
                    deeds.last_card = Some(state.def(card).title);
                }
                match *mv {
                    Move::Play(_) | Move::Install { .. } | Move::Use { .. } | Move::Rez(_) => {
                        deeds.cards += 1
                    }
                    Move::Break { .. } | Move::BreakAllBut { .. } => deeds.breaks += 1,
                    Move::Advance(card) => advanced.push(state.card(card).face),
                    Move::Score(card) => {
                        deeds.is_hastened |= is_hastened(&search.start, state.card(card).face, &advanced)
                    }
                    _ => {}
                }
            }
            state.take_logged(&step, &mut |now: &State, event: Event| match event {
                Event::Paid { side, credits, .. } if side == own => deeds.paid += credits,
                Event::RunBegan(server) => {
                    deeds.braves_unknown_ice |= now.ice(server).iter().any(|&ice| now.card(ice).is_unknown())
                }
                _ => {}
            });
        }
        if let Status::Over(Outcome::Won(_, victory)) = state.status() {
            deeds.victory = Some(victory);
        }
        Some(deeds)
    }

    pub fn effort(&self) -> usize {
        2 * (self.actions + self.cards) + self.breaks
    }
}

fn is_hastened(start: &State, agenda: Face, advanced: &[Face]) -> bool {
    let copies = start.zone(Zone::Root).iter().filter(|&&card| start.card(card).face == agenda);
    let before = copies.map(|&card| start.counter(card, Counter::Advancement)).max().unwrap_or(0);
    let by_clicks = advanced.iter().filter(|&&face| face == agenda).count() as u64;
    before + by_clicks < netmate_cards::pool().def(agenda).requirement.unwrap_or(0) as u64
}
