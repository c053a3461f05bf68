//! Questions about the game, as statements.

use super::english::{counted, list, plural};
use super::voice::{Noun, Voice};
use netmate_rules::vocab::{Amount, Cond, Filter, Stat, Which};
use netmate_rules::{Flags, Side, Zone};

#[derive(Clone, Copy)]
enum Bound {
    AtLeast(u64),
    AtMost(u64),
}

impl Bound {
    fn opposite(self) -> Bound {
        match self {
            Bound::AtLeast(count) => Bound::AtMost(count.saturating_sub(1)),
            Bound::AtMost(count) => Bound::AtLeast(count.saturating_add(1)),
        }
    }

    fn of(self, noun: &str) -> String {
        match self {
            Bound::AtMost(0) => format!("no {}", plural(noun)),
            Bound::AtMost(count) => format!("at most {}", counted(count, noun)),
            Bound::AtLeast(count) => format!("at least {}", counted(count, noun)),
        }
    }
}

/// The parts that must all hold. Two bounds that make an equation stay together.
pub fn conjuncts(cond: &Cond) -> Vec<&Cond> {
    match cond {
        Cond::Always => Vec::new(),
        Cond::Both(parts) if equation(cond).is_none() => parts.iter().flat_map(conjuncts).collect(),
        _ => vec![cond],
    }
}

fn equation(cond: &Cond) -> Option<[Amount; 2]> {
    let Cond::Both([Cond::AtLeast([a, b]), Cond::AtLeast([c, d])]) = *cond else { return None };
    ((a, b) == (d, c)).then_some([*a, *b])
}

impl Voice {
    pub fn cond(&self, cond: &Cond) -> String {
        self.statement(cond, true)
    }

    pub fn all_of(&self, parts: &[&Cond]) -> String {
        // Saying what the run is on says that there is one.
        let on_server = parts.iter().any(|part| matches!(part, Cond::Attacking(_)));
        let said = parts.iter().filter(|part| !(on_server && matches!(part, Cond::DuringRun)));
        let said = said.map(|part| match part {
            Cond::Either(_) if parts.len() > 1 => format!("[{}]", self.cond(part)),
            _ => self.cond(part),
        });
        let text = list(said, "and");
        let during = on_server && parts.iter().any(|part| matches!(part, Cond::DuringRun));
        if during { text.replacen("the run is on", "the Runner is running on", 1) } else { text }
    }

    fn statement(&self, cond: &Cond, true_one: bool) -> String {
        let is = if true_one { "is" } else { "is not" };
        match (*cond, equation(cond)) {
            (_, Some([left, right])) => format!("{} {is} {}", self.number(left), self.number(right)),
            (Cond::Always, _) => if true_one { "anything is the case" } else { "nothing is the case" }.into(),
            (Cond::Not(inner), _) => self.statement(inner, !true_one),
            (Cond::Both(_), _) if true_one => self.all_of(&conjuncts(cond)),
            (Cond::Both([a, b]), _) => {
                format!("{} or {}", self.statement(a, false), self.statement(b, false))
            }
            (Cond::Either([a, b]), _) => {
                let joint = if true_one { ", or" } else { " and" };
                format!("{}{joint} {}", self.statement(a, true_one), self.statement(b, true_one))
            }
            (Cond::AtLeast(&[amount, Amount::Fixed(least)]), _) => {
                self.bounded(amount, Bound::AtLeast(least), true_one)
            }
            (Cond::AtLeast(&[Amount::Fixed(most), amount]), _) => {
                self.bounded(amount, Bound::AtMost(most), true_one)
            }
            (Cond::AtLeast(&[left, right]), _) => {
                format!("{} {is} at least {}", self.number(left), self.number(right))
            }
            (Cond::Odd(amount), _) => format!("{} {is} odd", self.number(*amount)),
            // A card that is being played is still known by the server that it has left.
            (Cond::Is(Which::This, Filter::At(site)), _) if self.is_played => {
                format!(
                    "{} was{} played from {}",
                    self.this,
                    if true_one { "" } else { " not" },
                    self.site(site)
                )
            }
            (Cond::Is(card, filter), _) => {
                format!("{} {is} {}", self.which(card), self.complement(card, filter))
            }
            (Cond::TurnOf(side), _) => format!("it {is} the {side}'s turn"),
            (Cond::Unsuccessful, _) => format!("the run {is} unsuccessful"),
            (Cond::DuringEncounter, _) => format!("an encounter {is} under way"),
            (Cond::Interfaces, _) => format!("{} {is} as strong as the encountered ice", self.this),
            (Cond::ActionPhaseOf(side), _) => format!("it {is} the {side}'s action phase"),
            (Cond::ActionsDiffer(side), _) => format!(
                "the {side} has taken {} action twice this turn",
                if true_one { "no" } else { "some" }
            ),
            (Cond::DuringRun, _) => format!("a run {is} under way"),
            (Cond::Attacking(site), _) => format!("the run {is} on {}", self.site(&site)),
            (Cond::Successful, _) => format!("the run {is} successful"),
        }
    }

    fn complement(&self, card: Which, filter: &Filter) -> String {
        match (card, *filter) {
            (Which::This, Filter::Marked(Flags::THIS_TURN)) => {
                "one that was installed or scored this turn".into()
            }
            (Which::This, Filter::At(site)) => format!("in or protecting {}", self.site(&site)),
            (_, Filter::In(Zone::Root)) => "in a root".into(),
            _ => self.cards(filter).complement(),
        }
    }

    fn bounded(&self, amount: Amount, bound: Bound, true_one: bool) -> String {
        let bound = if true_one { bound } else { bound.opposite() };
        let has = |side: Side, noun| format!("the {side} has {}", bound.of(noun));
        let Some(noun) = self.count_of(amount) else {
            return match bound {
                Bound::AtLeast(least) => format!("{} is at least {least}", self.number(amount)),
                Bound::AtMost(most) => format!("{} is at most {most}", self.number(amount)),
            };
        };
        let were = |noun: Noun| {
            let verb = if matches!(bound, Bound::AtLeast(1) | Bound::AtMost(1)) { "was" } else { "were" };
            format!("{} {verb} {}", bound.of(&noun.head), noun.tail)
        };
        match (self.known(amount), bound) {
            (Amount::Stat(Stat::Tags), Bound::AtLeast(1)) => "the Runner is tagged".into(),
            (Amount::Stat(Stat::Link), Bound::AtLeast(least)) => {
                format!("the Runner has at least {least} link")
            }
            (Amount::Stat(Stat::Tags), _) => has(Side::Runner, "tag"),
            (Amount::Stat(Stat::Credits(side)), _) => has(side, "credit"),
            (Amount::Stat(Stat::Points(side)), _) => has(side, "agenda point"),
            (Amount::Stat(Stat::Clicks(side)), _) => has(side, "click"),
            (Amount::Stat(Stat::BadPublicity), _) => has(Side::Corp, "bad publicity"),
            (Amount::Stat(Stat::FreeMemory), _) => has(Side::Runner, "unused memory"),
            (Amount::Stat(Stat::Threat), Bound::AtLeast(_)) => {
                format!("a player has {}", bound.of("agenda point"))
            }
            (Amount::Counters(card, _), _) => format!("{} holds {}", self.which(card), bound.of(&noun.head)),
            (Amount::Past(tally, _), _) if tally.worth == Amount::Fixed(1) => match bound {
                Bound::AtMost(0) => self.happened(tally, false),
                Bound::AtLeast(1) => self.happened(tally, true),
                _ => format!("{}, {}", self.happened(tally, true), bound.of("time")),
            },
            (Amount::PastOf(..) | Amount::PastAt(..), Bound::AtMost(0)) => {
                format!("it is not yet true {}", noun.tail)
            }
            (Amount::PastOf(..) | Amount::PastAt(..), Bound::AtMost(1)) => {
                format!("that is the first time {}", noun.tail)
            }
            (Amount::Count(cards), Bound::AtLeast(1)) if self.cards(cards).pronoun.is_some() => {
                match self.one_card(cards) {
                    Some((card, rest)) => format!("{card} is {rest}"),
                    None => format!("{} is in the game", self.cards(cards).one("in")),
                }
            }
            (Amount::Past(tally, _), _) => were(self.tally_noun(tally)),
            (Amount::N | Amount::Difference([Amount::Past(..), _]), _) => were(noun),
            (_, Bound::AtLeast(1)) => format!("there is {}", noun.one()),
            (_, Bound::AtMost(1)) => format!("there is at most {}", noun.counted(1)),
            _ => format!("there are {} {}", bound.of(&noun.head), noun.tail).trim_end().into(),
        }
    }
}
