//! The phrases that are built from several words, but that a player thinks of as one.

use super::english::{counted, zone_name};
use super::voice::{Noted, Noun, Voice};
use netmate_rules::vocab::*;
use netmate_rules::{Counter, Side, Zone};

fn deck(side: Side) -> &'static str {
    zone_name(Zone::deck(side))
}

/// The deck, if the effects put `It` there and shuffle.
pub fn shuffled_into(parts: &[Effect]) -> Option<Side> {
    match parts {
        [put, shuffle] => match (**put, **shuffle) {
            (Op::Put(Which::It, Place::DeckBottom), Op::Shuffle(side)) => Some(side),
            _ => None,
        },
        _ => None,
    }
}

impl Voice {
    pub fn idiom(&self, effect: Effect) -> Option<String> {
        match *effect {
            Op::Seq([browse, find]) if matches!(**browse, Op::Browse(_)) => self.idiom(*find),
            Op::Seq(parts) => {
                shuffled_into(parts).map(|side| format!("shuffle {} into {}", self.it, deck(side)))
            }
            Op::With(Amount::Least(&[first, second]), then) => self.transfer(first, second, then),
            Op::Pick(pick) => {
                self.search(&pick).or_else(|| self.shuffle_in(&pick)).or_else(|| self.sabotage(&pick))
            }
            Op::Repeat(Amount::Count(_), each) => {
                let Op::Pick(pick) = *each else { return None };
                matches!(*pick.each, Op::Put(Which::It, Place::DeckTop))
                    .then(|| self.by(pick.chooser, "put the looked-at cards back in any order"))
            }
            Op::Install(install) => self.install_several(install),
            _ => None,
        }
    }

    /// Credits that move, as far as there are any.
    fn transfer(&self, first: Amount, second: Amount, then: Effect) -> Option<String> {
        let Op::Seq([start, end]) = *then else { return None };
        match (first, **start, **end) {
            (
                Amount::Counters(Which::This, Counter::Credit),
                Op::Gain(Resource::Credits(side), Amount::N),
                Op::Remove(..),
            ) => {
                let credits = match second.fixed() {
                    Some(u64::MAX) => "all the credits".into(),
                    _ => self.quantity(second, "credit"),
                };
                Some(self.by(side, format!("collect {credits} from {}", self.this)))
            }
            (_, Op::Lose(Resource::Credits(side), Amount::N), _) => {
                let is_pool = |amount| matches!(amount, Amount::Stat(Stat::Credits(owner)) if owner == side);
                let wanted = [(first, second), (second, first)].into_iter().find(|pair| is_pool(pair.0))?.1;
                let lose = self.by(side, format!("lose {}", self.quantity(wanted, "credit")));
                Some(
                    lose + &self
                        .noting(Noted::Count(Noun::new("credit", "lost")))
                        .rider(", then ", Some(*end)),
                )
            }
            _ => None,
        }
    }

    fn search(&self, pick: &Pick) -> Option<String> {
        let (Filter::Both([Filter::In(_), wanted]), Op::Seq([shuffle, found])) = (pick.from, *pick.each)
        else {
            return None;
        };
        let Op::Shuffle(side) = **shuffle else { return None };
        let search = self.by(side, format!("search {} for {}", deck(side), self.cards(wanted).one("in")));
        Some(format!("{search} (and shuffle); {}", self.about("it").owned_by(Some(side)).effect(*found)))
    }

    fn shuffle_in(&self, pick: &Pick) -> Option<String> {
        let side = shuffled_into(&[pick.each, pick.after?])?;
        Some(self.by_picker(pick, format!("shuffle {} into {}", self.picked(pick), deck(side))))
    }

    fn sabotage(&self, pick: &Pick) -> Option<String> {
        let Op::Repeat(Amount::Difference(&[Amount::Fixed(cards), Amount::N]), rest) = *pick.after? else {
            return None;
        };
        let (Op::Top(side, _), Op::Trash { .. }) = (*rest, *pick.each) else { return None };
        let hand = zone_name(Zone::hand(side));
        Some(self.by(
            side,
            format!(
                "trash {}: any from {hand}, and the rest off the top of {}",
                counted(cards, "card"),
                deck(side)
            ),
        ))
    }

    fn install_several(&self, first: Install) -> Option<String> {
        let spelling = |install: Install| self.install(&Install { then: None, ..install }, 1);
        let next = |install: &Install| match *install.then? {
            Op::Install(next) if next.optional && spelling(next) == spelling(first) => Some(next),
            _ => None,
        };
        let chain: Vec<Install> = std::iter::successors(Some(first), next).collect();
        let last = chain.last().filter(|last| chain.len() > 1 && last.then.is_none())?;
        Some(self.install(last, chain.len() as u64))
    }
}
