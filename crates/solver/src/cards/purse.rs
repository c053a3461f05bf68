//! The most that a card can do to tip a trace: credits for the Corp, and fewer for the Runner.

use super::UNBOUNDED;
use super::occasions::{Body, Unit};
use netmate_rules::vocab::*;
use netmate_rules::{Counter, Side, Zone};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Purse {
    /// Credits gained or drained, and base trace strength.
    pub fixed: u64,
    /// Credits gained, and drained, for each advancement counter of a card that is trashed for it.
    pub sale: u64,
    pub drain: u64,
}

impl Purse {
    pub(super) fn of(unit: &Unit) -> Purse {
        let trashes = |wanted| {
            unit.mentions(|part| matches!(part, Part::Op(Op::Trash { card, .. }) if *card == wanted))
        };
        let cashes_itself = trashes(Which::This)
            && matches!(unit.body, Body::Ability(ability)
                if matches!(ability.kind, Kind::Paid { timing: Timing::Action, noted: Amount::Counters(Which::This, Counter::Advancement), .. }));
        let sells_one = trashes(Which::It)
            && matches!(unit.body, Body::Play(effect) if matches!(*effect, Op::Pick(Pick { most: Amount::Fixed(1), from, .. }) if from.zones() == Zone::Root.bit()));
        let mut purse = Purse::default();
        unit.walk(&mut |part| match part {
            Part::Op(
                Op::Gain(Resource::Credits(Side::Corp), amount)
                | Op::Lose(Resource::Credits(Side::Runner), amount),
            ) => {
                let gains = matches!(part, Part::Op(Op::Gain(..)));
                match *amount {
                    Amount::Fixed(credits) if unit.is_single() => purse.fixed += credits,
                    Amount::Product(
                        [Amount::Counters(Which::It, Counter::Advancement), Amount::Fixed(rate)],
                    ) if gains && sells_one => purse.sale += rate,
                    Amount::Product([Amount::N, Amount::Fixed(rate)]) if !gains && cashes_itself => {
                        purse.drain += rate
                    }
                    _ => purse.fixed = UNBOUNDED,
                }
            }
            Part::Op(Op::Trace { base, .. }) => purse.fixed += base,
            _ => {}
        });
        purse
    }

    pub fn plus(self, other: Purse, times: u64) -> Purse {
        Purse {
            fixed: (self.fixed + other.fixed * times).min(UNBOUNDED),
            sale: self.sale.max(other.sale),
            drain: self.drain.max(other.drain),
        }
    }
}
