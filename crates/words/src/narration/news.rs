//! What tells one branch of a plan from its neighbours.

use super::clause::{Clause, Subject, joined};
use super::{moves, names};
use crate::wording::english::zone_name;
use netmate_rules::{CardId, Event, Flags, Log, Luck, Move, Movement, Prompt, Side, State, Step, Zone};

/// What the asker newly sees over these steps, by chance or by the opponent's choice, as short
/// facts in order.
pub fn news(state: &State, steps: &[Step]) -> Vec<String> {
    let asker = state.asker();
    let doubtful = steps.iter().any(|step| matches!(step, Step::Luck(_)))
        || Side::BOTH.iter().any(|&side| state.unseen(side).next().is_some());
    let mut watcher =
        Watcher { asker, doubtful, seen: Vec::new(), passed: None, was_seen: false, damage: 0, named: None };
    let mut state = state.clone();
    for step in steps {
        // The damage itself may have been dealt before these steps.
        if matches!(*step, Step::Luck(Luck::Card(id)) if state.card(id).zone == Zone::Grip) {
            watcher.damage = watcher.damage.max(1);
        }
        state.take_logged(step, &mut watcher);
    }
    let rezzed = watcher.seen.iter().any(|clause| clause.verb == "rez");
    // A pass is news only where it is all that the opponent did about rezzing, or all that there is.
    let passed = watcher
        .passed
        .filter(|(_, pass)| if pass.verb == "pass" { watcher.seen.is_empty() } else { !rezzed });
    if let Some((index, pass)) = passed {
        watcher.seen.insert(index, pass);
    }
    let fact = |clause: &Clause| match clause.subject {
        Subject::Player(side) if side == asker => format!("you {}", clause.predicate(Some(asker))),
        _ => joined(std::slice::from_ref(clause), None, ""),
    };
    watcher.seen.iter().map(fact).collect()
}

struct Watcher {
    asker: Side,
    /// Whether the order of a deck, or what a hand loses, can be a surprise.
    doubtful: bool,
    seen: Vec<Clause>,
    /// The opponent's pass in a paid ability window, and where it comes in `seen`.
    passed: Option<(usize, Clause)>,
    /// Whether the asker saw the card that is moving before it left.
    was_seen: bool,
    damage: u64,
    /// The card whose face was told last.
    named: Option<CardId>,
}

impl Watcher {
    fn sight(&mut self, state: &State, id: CardId, clause: Clause) {
        if self.named.replace(id) != Some(id) && !state.card(id).is_unknown() {
            self.seen.push(clause.card(names::title_or_class(state, id)));
        }
    }

    fn see(&mut self, state: &State, id: CardId) {
        self.sight(state, id, Clause::new(self.asker, "see", ""));
    }

    fn opponent_chose(&mut self, state: &State, side: Side, mv: &Move) {
        let clause = moves::clause(state, side, self.asker, mv);
        match (mv, state.prompt()) {
            (Move::Pass, Prompt::Window { .. }) => {
                if self.passed.as_ref().is_none_or(|(_, earlier)| earlier.verb == "pass") {
                    self.passed = Some((self.seen.len(), clause));
                }
            }
            (Move::Pass, Prompt::LikeCards(_)) => {}
            _ => self.seen.push(clause),
        }
        let shows = matches!(mv, Move::Play(_) | Move::Rez(_) | Move::Score(_) | Move::Use { .. });
        if shows || (side == Side::Runner && matches!(mv, Move::Install { .. })) {
            self.named = mv.subject();
        }
    }

    fn arrived(&mut self, state: &State, id: CardId, movement: Movement) {
        let hurt = self.damage > 0 && movement == Movement::Trashed && state.card(id).zone == Zone::Heap;
        self.damage -= u64::from(hurt);
        if !self.doubtful || !names::sees(state, self.asker, id) {
            return;
        }
        match movement {
            _ if hurt => {
                self.named = None;
                self.sight(state, id, Clause::about("the damage", "take", ""));
            }
            _ if self.was_seen => {}
            Movement::Drawn => self.sight(state, id, Clause::new(self.asker, "draw", "")),
            _ => self.see(state, id),
        }
    }
}

impl Log for Watcher {
    fn event(&mut self, state: &State, event: Event) {
        let asker = self.asker;
        let for_asker = |to: Option<Side>| to.is_none_or(|side| side == asker);
        match event {
            Event::Chose { side, mv, forced: false } if side != asker => self.opponent_chose(state, side, mv),
            Event::Marked(server) => self.seen.push(Clause::about("the mark", "be", server.to_string())),
            Event::Damaged(_, amount) => self.damage = amount,
            Event::Leaving(id) => self.was_seen = names::sees(state, asker, id),
            Event::Arrived(id, movement) => self.arrived(state, id, movement),
            Event::Accessed(id) if asker == Side::Corp && state.card(id).zone == Zone::Root => {}
            Event::Accessed(id) if state.card(id).is_passed_over() => {
                self.seen.push(Clause::new(asker, "see", "").card("a card of no account"));
            }
            Event::Accessed(id) if !state.card(id).is_faceup() && names::sees(state, asker, id) => {
                self.see(state, id);
            }
            Event::Rezzed(id) if asker == Side::Runner => self.see(state, id),
            Event::Shown(id, to) if for_asker(to) && (self.doubtful || state.card(id).owner() != asker) => {
                self.see(state, id);
            }
            Event::ZoneShown(zone, to) if for_asker(to) && self.doubtful => {
                let holds = |&id: &CardId| {
                    let mut clause =
                        Clause::about(zone_name(zone), "hold", "").card(names::title_or_class(state, id));
                    clause.objects[0].1 = state.copies(id);
                    clause
                };
                // Sorted, since the order of a pile is not seen.
                let mut cards = state.zone(zone).to_vec();
                cards.sort_by_key(|&id| state.def(id).title);
                self.seen.extend(cards.iter().map(holds));
            }
            Event::Flipped(id)
                if state.card(id).is(Flags::FLIPPED) && state.def(id).secret_choice.is_some() =>
            {
                let choice = names::choice(state, asker, id);
                self.seen.extend(choice.map(|choice| Clause::about(names::title(state, id), "show", choice)));
            }
            _ => {}
        }
    }
}
