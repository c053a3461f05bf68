//! The phrases that are built from several words, but that a player thinks of as one.

use super::english::{counted, zone_name};
use super::joints::next_instruction;
use super::voice::{Noun, Voice};
use netmate_rules::vocab::*;
use netmate_rules::{Counter, Flags, Side, What, Zone};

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

/// What happens in place of the imminent happening, if the effect replaces that.
fn replacement(effect: Effect) -> Option<Effect> {
    match *effect {
        Op::AtOnce(&[first, instead]) if matches!(*first, Op::Prevent(ANY_NUMBER)) => Some(instead),
        _ => None,
    }
}

impl Voice {
    pub fn idiom(&self, effect: Effect) -> Option<String> {
        match *effect {
            Op::AtOnce([browse, find]) if matches!(**browse, Op::Browse(_)) => self.idiom(*find),
            Op::AtOnce(_) if replacement(effect).is_some() => {
                Some(self.rider("instead ", replacement(effect)))
            }
            Op::Linger(ability, Until::RunEnds) => self.instead_of_breaching(ability),
            Op::AtOnce(parts) => {
                shuffled_into(parts).map(|side| format!("shuffle {} into {}", self.it, deck(side)))
            }
            Op::With(Amount::Least(&[held, wanted]), then) => self.collection(held, wanted, then),
            Op::Pick(pick) => {
                self.search(&pick).or_else(|| self.shuffle_in(&pick)).or_else(|| self.sabotage(&pick))
            }
            Op::Repeat(Amount::Count(_), each) => {
                let Op::Pick(pick) = *each else { return None };
                matches!(*pick.each, Op::Put(Which::It, Place::DeckTop))
                    .then(|| self.by(pick.chooser, "put the looked-at cards back in any order"))
            }
            Op::Number(chooser, most, then) => self.drain(chooser, most, then),
            Op::Install(install) => self.install_several(install),
            _ => None,
        }
    }

    /// A formula that counts one kind of thing.
    pub fn counting_idiom(&self, amount: Amount) -> Option<Noun> {
        let Amount::Difference(&[all, less]) = amount else { return None };
        match (all, less) {
            (Amount::Counters(Which::This, Counter::Advancement), Amount::Requirement(Which::This)) => {
                Some(Noun::new("advancement counter", "beyond its requirement"))
            }
            (Amount::Past(tally, _), Amount::While(Cond::Is(Which::This, filter), Amount::Fixed(1))) => {
                let counts_accesses = (tally.pattern, tally.span) == (on(What::Accessed), Span::Run);
                (counts_accesses && **filter == Filter::Marked(Flags::ACCESSED))
                    .then(|| Noun::new("other card", self.tally_noun(tally).tail))
            }
            _ => None,
        }
    }

    fn instead_of_breaching(&self, ability: Ability) -> Option<String> {
        let Kind::Interrupt { on: pattern, effect } = ability.kind else { return None };
        let text = match *effect {
            Op::May(side, offered) => self.may(side, &self.to(Some(side)).effect(replacement(offered)?)),
            _ => self.effect(replacement(effect)?),
        };
        let is_plain = pattern == on(What::Breached) && ability.only_once && ability.only_if == Cond::Always;
        is_plain.then(|| format!("instead of breaching, {text}"))
    }

    /// Hosted credits that go to the pool, as far as there are any.
    fn collection(&self, held: Amount, wanted: Amount, then: Effect) -> Option<String> {
        let Op::AtOnce([gain, remove]) = *then else { return None };
        let (
            Amount::Counters(Which::This, Counter::Credit),
            Op::Gain(Resource::Credits(side), Amount::N),
            Op::Remove(Which::This, Counter::Credit, Amount::N),
        ) = (held, **gain, **remove)
        else {
            return None;
        };
        let credits =
            if wanted == ANY_NUMBER { "all the credits".into() } else { self.quantity(wanted, "credit") };
        Some(self.by(side, format!("collect {credits} from {}", self.this)))
    }

    /// The chooser says how many credits the other player loses.
    fn drain(&self, chooser: Side, most: Amount, then: Effect) -> Option<String> {
        let (Amount::Least(&[pool, limit]), Op::Lose(Resource::Credits(side), Amount::N)) = (most, *then)
        else {
            return None;
        };
        (pool == Stat::Credits(side).into() && side != chooser).then(|| {
            self.by(chooser, format!("make the {side} lose up to {}", self.quantity(limit, "credit")))
        })
    }

    fn search(&self, pick: &Pick) -> Option<String> {
        let (Filter::Both([Filter::In(_), wanted]), Op::Instructions([shuffle, found])) =
            (pick.from, *pick.each)
        else {
            return None;
        };
        let Op::Shuffle(side) = **shuffle else { return None };
        let search = self.by(side, format!("search {} for {}", deck(side), self.cards(wanted).one("in")));
        Some(format!("{search} (and shuffle); then {}", self.about("it").owned_by(Some(side)).effect(*found)))
    }

    fn shuffle_in(&self, pick: &Pick) -> Option<String> {
        let side = shuffled_into(&[pick.each, pick.after?])?;
        Some(self.by_picker(pick, format!("shuffle {} into {}", self.picked(pick), deck(side))))
    }

    fn sabotage(&self, pick: &Pick) -> Option<String> {
        let Op::Repeat(Amount::Difference(&[Amount::Fixed(cards), Amount::N]), rest) = *pick.after? else {
            return None;
        };
        let (Op::Top(side, _), Op::Trash(..)) = (*rest, *pick.each) else { return None };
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
        let next = |install: &Install| match *next_instruction(install.then?)? {
            Op::Install(next) if next.optional && spelling(next) == spelling(first) => Some(next),
            _ => None,
        };
        let chain: Vec<Install> = std::iter::successors(Some(first), next).collect();
        let last = chain.last().filter(|last| chain.len() > 1 && last.then.is_none())?;
        Some(self.install(last, chain.len() as u64))
    }
}
