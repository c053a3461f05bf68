//! Numbers that are read off the game.

use super::english::{counted, counter_noun, plural};
use super::sites::EACH_SERVER;
use super::voice::{Noted, Noun, Voice};
use netmate_rules::vocab::{Amount, MOST_COUNTED, Site, Stat};

impl Voice {
    /// The amount with the noted number filled in.
    pub fn known(&self, amount: Amount) -> Amount {
        match (amount, &self.noted) {
            (Amount::N, Noted::Amount(noted)) => *noted,
            (Amount::Product(&[Amount::N, Amount::Fixed(times)]), &Noted::Amount(Amount::Fixed(noted))) => {
                noted.saturating_mul(times).into()
            }
            _ => amount,
        }
    }

    /// What the amount is a count of, if it is one.
    pub fn count_of(&self, amount: Amount) -> Option<Noun> {
        Some(match (self.known(amount), &self.noted) {
            (Amount::N, Noted::Count(noun)) => noun.clone(),
            (Amount::Counters(card, counter), _) => {
                Noun::new(counter_noun(counter), format!("on {}", self.which(card)))
            }
            (Amount::Count(filter), _) => self.cards(filter).located("in"),
            (Amount::Stat(stat), _) => stat_noun(stat),
            (Amount::Servers(site), _) => self.site_noun(site),
            (Amount::Subroutines(ice), _) => Noun::new("subroutine", format!("on {}", self.which(ice))),
            (Amount::Past(tally, MOST_COUNTED), _) => self.tally_noun(tally),
            (Amount::Past(tally, most), _) => {
                let Noun { head, tail } = self.tally_noun(tally);
                Noun::new(head, format!("{tail} (up to {most})"))
            }
            (Amount::PastOf(card, tally, _), _) => {
                let mut voice = self.clone();
                voice.this = self.which(card).into();
                voice.tally_noun(tally)
            }
            (Amount::PastAt(card, tally, _), _) => {
                let Noun { head, tail } = self.tally_noun(tally);
                Noun::new(head, tail.replace(EACH_SERVER, &self.site(&Site::Of(card))))
            }
            (Amount::SameActions(side), _) => {
                Noun::new("time", format!("that the {side} has taken that action this turn"))
            }
            (Amount::RdAccessLimit, _) => Noun::new("card", "of R&D to be accessed"),
            (other, _) => return self.counting_idiom(other),
        })
    }

    /// "2 credits", or "2 credits for each virus counter on this card".
    pub fn quantity(&self, amount: Amount, noun: &str) -> String {
        self.quantity_then(amount, noun, "")
    }

    /// `suffix` comes straight after the noun, as in "1 credit less for each icebreaker".
    pub fn quantity_then(&self, amount: Amount, noun: &str, suffix: &str) -> String {
        let each = |count: u64, of: Noun| format!("{}{suffix} for each {}", counted(count, noun), of.bare());
        let nouns = plural(noun);
        if let Some(of) = self.count_of(amount) {
            return each(1, of);
        }
        match self.known(amount) {
            Amount::Fixed(u64::MAX) => format!("any number of {nouns}{suffix}"),
            Amount::Fixed(count) => format!("{}{suffix}", counted(count, noun)),
            Amount::Product(&[count, Amount::Fixed(times)]) if self.count_of(count).is_some() => {
                self.count_of(count).map(|of| each(times, of)).unwrap_or_default()
            }
            Amount::Sum(&[count, Amount::Fixed(base)]) if self.count_of(count).is_some() => {
                format!("{}{suffix} plus {}", counted(base, noun), self.quantity(count, "more"))
            }
            Amount::Difference(&[base, Amount::While(cond, &Amount::Fixed(less))]) => {
                format!("{} ({less} less if {})", self.quantity_then(base, noun, suffix), self.cond(cond))
            }
            Amount::While(cond, &amount) => {
                format!("{} if {}", self.quantity_then(amount, noun, suffix), self.cond(cond))
            }
            other => match self.number(other) {
                formula if formula.starts_with(char::is_lowercase) => {
                    format!("{nouns}{suffix} equal to {formula}")
                }
                formula => format!("{formula} {nouns}{suffix}"),
            },
        }
    }

    /// The amount as a bare number.
    pub fn number(&self, amount: Amount) -> String {
        let both = |pair: &[Amount; 2], sign: &str| {
            format!("{} {sign} {}", self.number(pair[0]), self.number(pair[1]))
        };
        match self.known(amount) {
            Amount::Fixed(number) => number.to_string(),
            Amount::N
            | Amount::Counters(..)
            | Amount::Count(_)
            | Amount::Stat(_)
            | Amount::Servers(_)
            | Amount::Subroutines(_)
            | Amount::PastOf(..)
            | Amount::PastAt(..)
            | Amount::SameActions(_)
            | Amount::RdAccessLimit
            | Amount::Past(..) => {
                self.count_of(amount).map_or("X".into(), |of| format!("the number of {}", of.plural()))
            }
            Amount::Imminent => "that number".into(),
            Amount::PrintedCost(card) => self.possessed("printed cost", card),
            Amount::PrintedPoints(card) => self.possessed("printed point value", card),
            Amount::Strength(card) => self.possessed("strength", card),
            Amount::Requirement(card) => self.possessed("advancement requirement", card),
            Amount::Sum(pair) => both(pair, "+"),
            Amount::Difference(pair) => both(pair, "−"),
            Amount::Product(pair) => both(pair, "×"),
            Amount::Least(pair) => format!("the smaller of {}", both(pair, "and")),
            Amount::While(cond, amount) => format!("({} if {})", self.number(*amount), self.cond(cond)),
        }
    }
}

fn stat_noun(stat: Stat) -> Noun {
    match stat {
        Stat::Credits(side) => Noun::new("credit", format!("that the {side} has")),
        Stat::Clicks(side) => Noun::new("click", format!("that the {side} has left")),
        Stat::CoreDamage => Noun::new("core damage", "that the Runner has taken"),
        Stat::Link => Noun::new("link", "that the Runner has"),
        Stat::Tags => Noun::new("tag", "that the Runner has"),
        Stat::BadPublicity => Noun::new("bad publicity", "that the Corp has"),
        Stat::Points(side) => Noun::new("agenda point", format!("that the {side} has")),
        Stat::Threat => Noun::new("agenda point", "that the leading player has"),
        Stat::FreeMemory => Noun::new("unused memory", "that the Runner has"),
    }
}
