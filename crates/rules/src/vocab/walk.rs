//! Visits every word of a card, for code that reasons about what the card can do.

use super::*;
use crate::CardDef;

#[derive(Clone, Copy, Debug)]
pub enum Part {
    Ability(Ability),
    Op(&'static Op),
    Cost(Cost),
    Amount(Amount),
    Cond(Cond),
    Filter(Filter),
}

type Visit<'a> = &'a mut dyn FnMut(Part);

impl CardDef {
    pub fn walk(&self, visit: Visit) {
        self.abilities.iter().for_each(|ability| ability.walk(visit));
        let effects = (self.subroutines.iter().map(|(effect, _)| *effect))
            .chain(self.play)
            .chain(self.rez_ways.iter().filter_map(|way| way.deed))
            .chain(self.condition.map(|condition| condition.subroutine));
        effects.for_each(|effect| effect.walk(visit));
        self.play_only_if.iter().for_each(|cond| cond.walk(visit));
        self.extra_play_cost.iter().for_each(|cost| cost.walk(visit));
        self.recurring.iter().for_each(|amount| amount.walk(visit));
        self.hosting.iter().for_each(|hosting| hosting.guests.walk(visit));
    }
}

fn walk_all(effects: &[Option<Effect>], visit: Visit) {
    effects.iter().flatten().for_each(|effect| effect.walk(visit));
}

impl Ability {
    pub fn walk(self, visit: Visit) {
        visit(Part::Ability(self));
        self.only_if.walk(visit);
        self.cost().iter().for_each(|cost| cost.walk(visit));
        let (filter, amount, effect) = match self.kind {
            Kind::Triggered { effect, .. } | Kind::InsteadOfEndingRun(effect) => (None, None, Some(effect)),
            Kind::Static { on, amount, .. } => (Some(on), Some(amount), None),
            Kind::Paid { noted, effect, .. } => (None, Some(noted), Some(effect)),
            Kind::Break(breaker) => (Some(breaker.on), None, breaker.after),
            Kind::Boost { amount, .. } => (None, Some(amount), None),
            Kind::Weaken { on, .. } | Kind::Credits { on, .. } | Kind::GrantsSubtypes { on, .. } => {
                (Some(on), None, None)
            }
            Kind::ScoreCost { on, deed } => (Some(on), None, Some(deed)),
        };
        filter.iter().for_each(|filter| filter.walk(visit));
        amount.iter().for_each(|amount| amount.walk(visit));
        walk_all(&[effect], visit);
    }
}

impl Cost {
    pub fn walk(self, visit: Visit) {
        visit(Part::Cost(self));
        self.credits.walk(visit);
        walk_all(&[self.deed], visit);
    }
}

impl Amount {
    pub fn walk(self, visit: Visit) {
        visit(Part::Amount(self));
        match self {
            Amount::Count(filter) => filter.walk(visit),
            Amount::Sum(pair) | Amount::Difference(pair) | Amount::Product(pair) | Amount::Least(pair) => {
                pair.iter().for_each(|amount| amount.walk(visit));
            }
            Amount::While(cond, amount) => {
                cond.walk(visit);
                amount.walk(visit);
            }
            Amount::Fixed(_)
            | Amount::N
            | Amount::Counters(..)
            | Amount::Stat(_)
            | Amount::Tally(_)
            | Amount::PrintedCost(_)
            | Amount::PrintedPoints(_) => {}
        }
    }
}

impl Cond {
    pub fn walk(self, visit: Visit) {
        visit(Part::Cond(self));
        match self {
            Cond::AtLeast(pair) => pair.iter().for_each(|amount| amount.walk(visit)),
            Cond::Odd(amount) => amount.walk(visit),
            Cond::Is(_, filter) => filter.walk(visit),
            Cond::Not(cond) => cond.walk(visit),
            Cond::Both(pair) | Cond::Either(pair) => pair.iter().for_each(|cond| cond.walk(visit)),
            Cond::Always
            | Cond::TurnOf(_)
            | Cond::DuringRun
            | Cond::Attacking(_)
            | Cond::OnTarget
            | Cond::Successful => {}
        }
    }
}

impl Filter {
    pub fn walk(self, visit: Visit) {
        visit(Part::Filter(self));
        match self {
            Filter::Where(cond) => cond.walk(visit),
            Filter::Not(filter) => filter.walk(visit),
            Filter::Both(pair) | Filter::Either(pair) => pair.iter().for_each(|filter| filter.walk(visit)),
            _ => {}
        }
    }
}

impl Effect {
    pub fn walk(self, visit: Visit) {
        visit(Part::Op(self.get()));
        match *self {
            Op::Seq(effects) => effects.iter().for_each(|effect| effect.walk(visit)),
            Op::If(cond, then, otherwise) => {
                cond.walk(visit);
                walk_all(&[Some(then), otherwise], visit);
            }
            Op::With(amount, then) | Op::Repeat(amount, then) | Op::Number { most: amount, then, .. } => {
                amount.walk(visit);
                then.walk(visit);
            }
            Op::May(_, then)
            | Op::AtOnce(then)
            | Op::Random(_, then)
            | Op::Top(_, then)
            | Op::Trace { success: then, .. }
            | Op::Psi(then)
            | Op::Look { then, .. }
            | Op::RevealHand(_, then)
            | Op::InsteadOfBreach(then)
            | Op::AddSubroutine(then) => then.walk(visit),
            Op::Choose { modes, .. } => {
                for mode in modes {
                    mode.only_if.walk(visit);
                    mode.effect.walk(visit);
                }
            }
            Op::Offer { costs, paid, unpaid, .. } => {
                costs.iter().for_each(|cost| cost.walk(visit));
                walk_all(&[paid, unpaid], visit);
            }
            Op::Pick(pick) => {
                pick.from.walk(visit);
                pick.least.walk(visit);
                pick.most.walk(visit);
                walk_all(&[Some(pick.each), pick.after], visit);
            }
            Op::Each(filter, then) => {
                filter.walk(visit);
                then.walk(visit);
            }
            Op::Gain(_, amount)
            | Op::Lose(_, amount)
            | Op::Spend(_, amount)
            | Op::Draw(_, amount)
            | Op::Place(_, _, amount)
            | Op::Remove(_, _, amount)
            | Op::ExtraAccesses(amount) => amount.walk(visit),
            Op::Damage { amount, then, .. } => {
                amount.walk(visit);
                walk_all(&[then], visit);
            }
            Op::Install(install) => {
                install.from.walk(visit);
                install.when_installed.iter().for_each(|ability| ability.walk(visit));
                walk_all(&[install.then, install.otherwise], visit);
            }
            Op::Play { from, .. } => from.walk(visit),
            Op::Rez { discount, then } => {
                discount.iter().for_each(|amount| amount.walk(visit));
                walk_all(&[then], visit);
            }
            Op::Run { riders, .. } => riders.iter().for_each(|rider| rider.walk(visit)),
            Op::Linger(ability, _) => ability.walk(visit),
            Op::SetSecretly(_)
            | Op::Mark(_)
            | Op::Flip
            | Op::Purge
            | Op::Put(..)
            | Op::Trash { .. }
            | Op::Forfeit(_)
            | Op::Reveal(_)
            | Op::Browse(_)
            | Op::Shuffle(_)
            | Op::Derez(_)
            | Op::TurnFaceup(_)
            | Op::Swap(..)
            | Op::RearrangeIce
            | Op::HostOnIt
            | Op::Relocate { .. }
            | Op::EndRun
            | Op::JackOut
            | Op::Bypass
            | Op::MoveToOutermost(_)
            | Op::ChangeAttackedServer(_)
            | Op::Access(_)
            | Op::ResolveSubroutine => {}
        }
    }
}
