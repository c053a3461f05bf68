//! Numbers that are read off the game.

use super::english::{counted, counter_noun, plural};
use super::voice::{Noted, Noun, Voice};
use netmate_rules::Tally;
use netmate_rules::vocab::{Amount, Stat};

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
            (Amount::Tally(tally), _) => tally_noun(tally),
            _ => return None,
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
            Amount::N | Amount::Counters(..) | Amount::Count(_) | Amount::Stat(_) | Amount::Tally(_) => {
                self.count_of(amount).map_or("X".into(), |of| format!("the number of {}", of.plural()))
            }
            Amount::PrintedCost(card) => self.possessed("printed cost", card),
            Amount::PrintedPoints(card) => self.possessed("printed point value", card),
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
        Stat::Tags => Noun::new("tag", "that the Runner has"),
        Stat::BadPublicity => Noun::new("bad publicity", "that the Corp has"),
        Stat::Threat => Noun::new("agenda point", "that the leading player has"),
        Stat::FreeMemory => Noun::new("unused memory", "that the Runner has"),
        Stat::GuardedRemotes => Noun::new("remote server", "with both ice and a card in its root"),
    }
}

fn tally_noun(tally: Tally) -> Noun {
    let (head, tail) = match tally {
        Tally::Runs => ("run", "this turn"),
        Tally::RunsOnHq => ("run", "on HQ this turn"),
        Tally::RunsOnRd => ("run", "on R&D this turn"),
        Tally::RunsOnArchives => ("run", "on Archives this turn"),
        Tally::Successes => ("successful run", "this turn"),
        Tally::SuccessesOnHq => ("successful run", "on HQ this turn"),
        Tally::SuccessesOnRd => ("successful run", "on R&D this turn"),
        Tally::SuccessesOnArchives => ("successful run", "on Archives this turn"),
        Tally::SuccessesLastTurn => ("successful run", "in the Runner's last turn"),
        Tally::SuccessesAfterSubroutine => ("run", "this turn to succeed after a subroutine fired"),
        Tally::HqBreaches => ("breach", "of HQ this turn"),
        Tally::Encounters => ("encounter", "this turn"),
        Tally::WeakIceBreaks => ("break", "on ice of strength 0 or less this turn"),
        Tally::OutermostBrokenPasses => ("pass", "of fully broken outermost ice this turn"),
        Tally::AccessedCardsTrashed => ("accessed card", "trashed this turn"),
        Tally::InstalledCardsTrashed => ("installed Corp card", "trashed by the Runner this turn"),
        Tally::StealsAndTrashes => ("Corp card", "stolen or trashed by the Runner this turn"),
        Tally::AgendasTaken => ("agenda", "scored or stolen this turn"),
        Tally::PrintedPointsScored => ("printed agenda point", "scored this turn"),
        Tally::OldAgendasScored => ("agenda", "scored this turn that was installed in an earlier one"),
        Tally::ProgramsInstalled => ("program", "installed this turn"),
        Tally::EventsPlayed => ("event", "played this turn"),
        Tally::OperationsPlayed => ("operation", "played this turn"),
        Tally::DoublesPlayed => ("double operation", "played this turn"),
        Tally::ActionsFinished => ("action", "finished this turn"),
        Tally::BasicDraws => ("basic draw action", "this turn"),
        Tally::TagsTaken => ("time", "that the Runner is tagged this turn"),
        Tally::TagsRemoved => ("removal", "of tags this turn"),
        Tally::BadPublicityTaken => ("time", "that the Corp takes bad publicity this turn"),
        Tally::IceRezzed => ("piece of ice", "rezzed this turn"),
        Tally::CardIncomes => ("payout", "from an agenda or operation this turn"),
        Tally::RunAccesses => ("card", "accessed during this run"),
        Tally::RunSteals => ("agenda", "stolen during this run"),
        Tally::RunSubroutines => ("subroutine", "fired during this run"),
        Tally::RunStealthSpends => ("payment", "from a stealth card during this run"),
    };
    Noun::new(head, tail)
}
