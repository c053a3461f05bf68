//! Turns the events of one action into clauses.

use super::breaking::{self, Breaking};
use super::clause::{Clause, Subject};
use super::interruption::Interruption;
use super::{moves, names};
use crate::wording::english::{counter_noun, harm_noun, zone_name};
use netmate_rules::vocab::{Choose, Offer, Op, Resource};
use netmate_rules::{
    CardId, Counter, Event, Happening, Move, Movement, PerSide, Prompt, Side, State, What, Zone,
};

/// Where a player's next payment is told.
#[derive(Clone, Copy, Default)]
enum Payment {
    #[default]
    OnItsOwn,
    /// It is the usual price, or has been named already.
    Nowhere,
    InClause(usize),
    InBreaking,
}

#[derive(Default)]
pub struct Account {
    clauses: Vec<Clause>,
    payment: PerSide<Payment>,
    breaking: Option<Breaking>,
    /// Whether a clause says what becomes of this encounter's subroutines.
    ice_told: bool,
    /// The card whose next move, rez or advancement a clause has announced.
    announced: Option<CardId>,
    /// Whether a clause has announced the next gain, loss, choice or end of the run.
    result_announced: bool,
    picked: Vec<(CardId, Side)>,
    accessed: Option<CardId>,
    /// The moving card's name and zone before it left.
    leaving: Option<(String, Zone)>,
    /// The card whose conditional ability is resolving.
    cause: Option<(CardId, &'static str)>,
    /// The same, once a clause names it and until the happening confirms that.
    credited: Option<(CardId, String)>,
    damage: u64,
    /// A run has ended, and whether a move has named the next one's server since.
    run_is_over: bool,
    has_chosen_server: bool,
    interruption: Option<Interruption>,
}

impl Account {
    pub fn is_empty(&self) -> bool {
        self.clauses.is_empty() && self.breaking.is_none()
    }

    pub fn clauses(mut self) -> Vec<Clause> {
        self.finish_breaking();
        self.clauses
    }

    fn finish_breaking(&mut self) {
        if let Some(breaking) = self.breaking.take() {
            self.clauses.insert(breaking.index.min(self.clauses.len()), breaking.clause());
            self.payment = PerSide::default();
        }
    }

    pub fn hear(&mut self, state: &State, event: Event) {
        if self
            .breaking
            .as_ref()
            .is_some_and(|breaking| state.encounter().is_none_or(|now| now.ice != breaking.ice))
        {
            self.finish_breaking();
        }
        let asker = state.asker();
        let name = |id| names::card(state, asker, id);
        let clause = match event {
            Event::Chose { side, mv, forced } => self.chose(state, side, mv, forced),
            Event::Paid { side, credits, .. } => self.paid(side, credits),
            Event::Leaving(id) => {
                self.leaving = Some((name(id), state.card(id).zone));
                None
            }
            Event::Arrived(id, movement) => self.arrived(state, id, movement),
            Event::Shown(id, None) => {
                Some(Clause::new(self.mover(state, id), "reveal", "").card(names::title(state, id)))
            }
            Event::Shown(id, Some(viewer)) => {
                let looked_at = state.card(id).zone.is_deck();
                looked_at.then(|| Clause::new(viewer, "look at", "").card(name(id)))
            }
            Event::ZoneShown(zone, Some(side)) => Some(Clause::new(side, "search", zone_name(zone))),
            Event::ZoneShown(Zone::Archives, None) => None,
            Event::ZoneShown(zone, None) => Some(Clause::about(zone_name(zone), "be", "revealed")),
            Event::Accessed(id) => {
                (self.accessed, self.cause) = (Some(id), None);
                Some(Clause::new(Side::Runner, "access", "").card(name(id)).opening())
            }
            Event::Rezzed(id) => self.is_new(id).then(|| Clause::new(Side::Corp, "rez", "").card(name(id))),
            Event::Derezzed(id) => Some(Clause::about(name(id), "be", "derezzed")),
            Event::Marked(server) => Some(Clause::about("the mark", "be", server.to_string())),
            Event::Flipped(id) => Some(Clause::about(name(id), "flip", "")),
            Event::Swapped(ice, other) => {
                let [first, second] = [ice, other].map(|id| names::exact(state, asker, id));
                Some(Clause::new(self.mover(state, other), "swap", format!("{first} with {second}")))
            }
            Event::Gained(resource, amount) => self.changed(resource, amount, true),
            Event::Lost(resource, amount) => self.changed(resource, amount, false),
            Event::Placed(_, Counter::Boost, _) => None,
            Event::Placed(id, ..) if state.card(id).zone == Zone::Playing => None,
            Event::Placed(id, counter, count) => (counter != Counter::Advancement || self.is_new(id))
                .then(|| Clause::about(name(id), "get", "").amount(count, counter_noun(counter))),
            Event::Damaged(harm, amount) => {
                self.damage = amount;
                Some(Clause::new(Side::Runner, "take", self.because()).amount(amount, harm_noun(harm)))
            }
            Event::Remembered(_) if std::mem::take(&mut self.result_announced) => None,
            Event::Remembered(id) => {
                names::choice(state, asker, id).map(|choice| Clause::about(name(id), "remember", choice))
            }
            Event::Prevented(_, amount) => {
                self.interruption.take().and_then(|by| by.prevented(amount, &mut self.clauses))
            }
            Event::Triggered(id, effect) => {
                self.cause = names::sees(state, asker, id).then(|| (id, names::title(state, id)));
                match *effect {
                    // With no approach to the new server, the accesses would seem to come from nowhere.
                    Op::ChangeAttackedServer(server)
                        if self.interruption.as_ref().is_some_and(Interruption::is_of_success) =>
                    {
                        Some(Clause::about("the run", "switch", format!("to {server}")))
                    }
                    _ => None,
                }
            }
            Event::Subroutine(id, _) => {
                self.finish_breaking();
                self.cause = None;
                let first = state.encounter().is_some() && !std::mem::replace(&mut self.ice_told, true);
                first.then(|| Clause::new(Side::Runner, "let", "fire").card(name(id)).opening())
            }
            Event::Traced { successful } => {
                Some(Clause::about("the trace", if successful { "succeed" } else { "fail" }, ""))
            }
            Event::Encountered(_) => {
                self.finish_breaking();
                (self.ice_told, self.cause) = (false, None);
                None
            }
            Event::RunEnded { successful } => {
                (self.cause, self.run_is_over, self.has_chosen_server) = (None, true, false);
                let told = std::mem::take(&mut self.result_announced);
                (!successful && !told).then(|| Clause::about("the run", "end", ""))
            }
            Event::Happened(happening) => {
                self.check_cause(happening);
                self.check_revealer(happening);
                None
            }
            // An ability can make a second run with no choice of server.
            Event::RunBegan(server) => (std::mem::take(&mut self.run_is_over) && !self.has_chosen_server)
                .then(|| Clause::new(Side::Runner, "run", server.to_string()).opening()),
            Event::Shuffled(_) | Event::TurnBegan(_) | Event::ActionFinished(_) => None,
        };
        self.clauses.extend(clause);
    }

    fn is_new(&mut self, id: CardId) -> bool {
        self.announced.take_if(|announced| *announced == id).is_none()
    }

    fn because(&mut self) -> String {
        self.credited = self.cause.take().map(|(card, title)| (card, format!("({title})")));
        self.credited.as_ref().map_or(String::new(), |credited| credited.1.clone())
    }

    /// No event ends an ability, so the last to trigger may be over by the time of a gain or loss.
    fn check_cause(&mut self, happening: &Happening) {
        use What::*;
        let credits_and_clicks = CreditsGained | CreditsLost | ClicksGained | ClicksLost;
        if (credits_and_clicks | TagsTaken | TagsRemoved | BadPublicityTaken | Damage)
            .contains(happening.what)
            && let Some((card, tail)) = self.credited.take()
            && card != happening.through
            && let Some(clause) = self.clauses.iter_mut().rfind(|clause| clause.tail == tail)
        {
            clause.tail.clear();
        }
    }

    /// A card that no one has picked is revealed by the player whose ability it is.
    fn check_revealer(&mut self, happening: &Happening) {
        let is_picked = self.picked.iter().any(|pick| pick.0 == happening.subject);
        if let (What::Revealed, Some(by), false) = (happening.what, happening.by, is_picked)
            && let Some(clause) = self.clauses.last_mut().filter(|clause| clause.verb == "reveal")
        {
            clause.subject = Subject::Player(by);
        }
    }

    /// Whoever chose the card, or else its owner.
    fn mover(&self, state: &State, id: CardId) -> Side {
        let picker = self.picked.iter().rev().find(|pick| pick.0 == id).map(|pick| pick.1);
        picker.unwrap_or(if self.accessed == Some(id) { Side::Runner } else { state.card(id).owner() })
    }

    fn chose(&mut self, state: &State, side: Side, mv: &Move, forced: bool) -> Option<Clause> {
        if let Some(now) = state.encounter().filter(|_| breaking::is_part(state, side, mv)) {
            let index = self.clauses.len();
            self.breaking.get_or_insert_with(|| Breaking::new(state, now.ice, index)).add(state, mv);
            self.ice_told |= !matches!(mv, Move::Use { .. });
            self.payment[side] = Payment::InBreaking;
            return None;
        }
        let prompt = state.prompt();
        self.has_chosen_server |= matches!(mv, Move::Run(_));
        if let (Prompt::Interrupt(happening), Some(card)) = (prompt, mv.subject()) {
            let source = names::card(state, state.asker(), card);
            self.interruption = Some(Interruption { happening, side, source });
        } else if matches!(prompt, Prompt::TriggerOrder) {
            self.interruption = None;
        }
        match (mv, prompt) {
            (&Move::Pick(card), _) => {
                self.picked.push((card, side));
                return None;
            }
            // These only say how something that is already announced is paid for.
            (Move::Spend(_), _) | (_, Prompt::RezWay(_) | Prompt::LikeCards(_) | Prompt::Discount(_)) => {
                return None;
            }
            _ => self.payment[side] = Payment::OnItsOwn,
        }
        let mut clause = moves::clause(state, side, state.asker(), mv);
        clause.opens = !matches!(prompt, Prompt::Effect(..) | Prompt::Psi | Prompt::Trace { .. });
        let mut payment = Payment::Nowhere;
        match *mv {
            // No card will arrive to tell of this click.
            Move::Draw if state.zone(Zone::deck(side)).is_empty() => {
                return Some(Clause::new(side, "draw", "nothing, as the deck is empty").opening());
            }
            Move::Pass | Move::Draw | Move::Access(_) | Move::AccessNext | Move::Trigger { .. } => {
                return None;
            }
            Move::Server(_) | Move::Subroutines { .. } => return None,
            Move::Number(_) if matches!(prompt, Prompt::Effect(..) | Prompt::X(_)) => return None,
            Move::Option(index) => return self.option(state, side, prompt, index),
            Move::Credit | Move::RemoveTag | Move::JackOut => self.result_announced = true,
            Move::Arrange(_) => clause.opens = true,
            Move::Steal | Move::TrashAccessed => {
                // "Access it and steal it" is just "steal it".
                let same = |last: &Clause| last.verb == "access" && last.objects == clause.objects;
                if self.clauses.last().is_some_and(same) {
                    self.clauses.pop();
                } else {
                    clause.opens = !forced;
                }
                if let (Move::Steal, Some(agenda)) = (mv, state.accessing()) {
                    clause.clicks = state.steal_dues(agenda).clicks;
                }
                self.announced = state.accessing();
                payment = Payment::InClause(self.clauses.len());
            }
            Move::Use { .. } => payment = Payment::InClause(self.clauses.len()),
            Move::Rez(card) => {
                (self.announced, payment) = (Some(card), Payment::InClause(self.clauses.len()))
            }
            _ => self.announced = mv.subject(),
        }
        (self.payment[side], self.cause) = (payment, None);
        Some(clause)
    }

    /// Most options show in what follows. A cost in clicks would not, nor would who ended the run.
    fn option(&mut self, state: &State, side: Side, prompt: Prompt, index: u8) -> Option<Clause> {
        let Prompt::Effect(effect, ctx) = prompt else { return None };
        let source = names::card(state, state.asker(), ctx.this);
        let chosen = match *effect {
            Op::Offer(Offer { costs, paid, .. }) => {
                let (cost, index) = (costs[usize::from(index)], self.clauses.len());
                self.cause = None;
                return match (paid, state.amount(cost.credits, ctx)) {
                    (Some(paid), _) => {
                        self.payment[side] = Payment::InClause(index);
                        let clause = match state.encounter() {
                            Some(now) if matches!(*paid, Op::Bypass) && cost.deed.is_none() => {
                                Clause::new(side, "bypass", format!("with {source}"))
                                    .card(names::title(state, now.ice))
                            }
                            _ => Clause::new(side, "use", source),
                        };
                        Some(clause.opening())
                    }
                    (None, credits) => {
                        self.payment[side] = Payment::Nowhere;
                        let (amount, noun) =
                            if credits > 0 { (credits, "credit") } else { (cost.clicks, "click") };
                        (amount > 0)
                            .then(|| Clause::new(side, "pay", format!("for {source}")).amount(amount, noun))
                    }
                };
            }
            Op::May(_, chosen) => chosen,
            Op::Choose(Choose { modes, .. }) => modes[usize::from(index)].effect,
            _ => return None,
        };
        self.result_announced = matches!(*chosen, Op::JackOut | Op::Remember(_));
        match *chosen {
            Op::JackOut => Some(Clause::new(side, "jack out", "")),
            Op::ChangeAttackedServer(server) => {
                Some(Clause::new(side, "switch", format!("the run to {server}")))
            }
            Op::Remember(_) => Some(moves::clause(state, side, state.asker(), &Move::Option(index))),
            _ => None,
        }
    }

    fn paid(&mut self, side: Side, credits: u64) -> Option<Clause> {
        let total = match (self.payment[side], &mut self.breaking) {
            (Payment::Nowhere, _) => return None,
            (Payment::InBreaking, Some(breaking)) => &mut breaking.credits,
            (Payment::InClause(index), _) => &mut self.clauses[index].credits,
            _ => return Some(Clause::new(side, "pay", "").amount(credits, "credit")),
        };
        *total = total.saturating_add(credits);
        None
    }

    fn changed(&mut self, resource: Resource, amount: u64, gained: bool) -> Option<Clause> {
        if std::mem::take(&mut self.result_announced) {
            return None;
        }
        let (side, verbs, noun) = match resource {
            Resource::Credits(side) => (side, ["lose", "gain"], "credit"),
            Resource::Clicks(side) | Resource::NextClicks(side) => (side, ["lose", "gain"], "click"),
            Resource::Tags => (Side::Runner, ["lose", "take"], "tag"),
            Resource::BadPublicity => (Side::Corp, ["lose", "take"], "bad publicity"),
        };
        let tail =
            if matches!(resource, Resource::NextClicks(_)) { "next turn".into() } else { self.because() };
        Some(Clause::new(side, verbs[usize::from(gained)], tail).amount(amount, noun))
    }

    fn arrived(&mut self, state: &State, id: CardId, movement: Movement) -> Option<Clause> {
        let (old_name, from) = self.leaving.take()?;
        let card = state.card(id);
        let spent = self.breaking.as_ref().is_some_and(|breaking| breaking.spent.contains(&id));
        // A Runner card passes through a zone of its own on its way into the rig.
        if !self.is_new(id) || card.zone == Zone::Installing || spent {
            return None;
        }
        let seen = names::sees(state, state.asker(), id);
        let name = if seen { names::title(state, id).into() } else { old_name };
        let mover = self.mover(state, id);
        let (side, verb, tail) = match (movement, card.zone) {
            (Movement::Spent, _) => return None,
            (Movement::Drawn, _) if !seen => {
                return Some(Clause::new(card.owner(), "draw", "").card("a card"));
            }
            (Movement::Drawn, _) => (card.owner(), "draw", String::new()),
            (Movement::Trashed, _) if from == Zone::Grip && self.damage > 0 => {
                self.damage -= 1;
                (Side::Runner, "lose", String::new())
            }
            (Movement::Trashed, _) => (mover, "trash", String::new()),
            (Movement::Discarded, _) => (mover, "discard", String::new()),
            (Movement::Installed, _) => (card.owner(), "install", String::new()),
            (Movement::Played, _) => (card.owner(), "play", String::new()),
            (Movement::Scored, _) => (Side::Corp, "score", String::new()),
            (Movement::Stolen, _) => (Side::Runner, "steal", String::new()),
            (Movement::Forfeited, _) => (mover, "forfeit", String::new()),
            (Movement::Put, Zone::Removed) => (mover, "remove", "from the game".into()),
            (Movement::Put, Zone::Stored | Zone::Condition) => {
                (mover, "host", format!("on {}", names::exact(state, state.asker(), card.host)))
            }
            (Movement::Put, Zone::Root) => (Side::Corp, "move", format!("to {}", card.server)),
            // Not as an object, since pooling these would lose their order.
            (Movement::Put, deck) if deck.is_deck() && state.zone(deck)[0] == id => {
                return Some(Clause::new(mover, "put", format!("{name} on top of {}", zone_name(deck))));
            }
            (Movement::Put, deck) if deck.is_deck() => (mover, "put", format!("into {}", zone_name(deck))),
            (Movement::Put, zone) => (mover, "add", format!("to {}", zone_name(zone))),
        };
        Some(Clause { opens: movement == Movement::Discarded, ..Clause::new(side, verb, tail).card(name) })
    }
}
