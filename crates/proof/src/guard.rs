//! Whether the lemmas hold in a game, read from the data of every card that is or could be in it.
//!
//! Instructions are judged by a list of harmless ones, so a new one switches the lemmas off until
//! someone has thought about it.

use netmate_rules::vocab::*;
use netmate_rules::{CardDef, Counter, Face, Side, State};
use std::collections::BTreeSet;

/// Each field is the title of a card that is in the way, if there is one.
pub struct Guard {
    /// The opponent may be unable to copy, with more credits, what they could do with fewer.
    pub against_poorer: Option<&'static str>,
    /// Spending in a run can set off an ability.
    pub hears_spending: Option<&'static str>,
    /// More can happen in an encounter's window than boosts and breaks for plain credits.
    pub stirs_encounters: Option<&'static str>,
}

impl Guard {
    pub fn of(start: &State) -> Guard {
        let unseen = Side::BOTH.into_iter().flat_map(|side| start.unseen(side)).map(|entry| entry.0);
        let faces: BTreeSet<Face> =
            start.cards().iter().map(|&id| start.card(id).face).chain(unseen).collect();
        let first = |test: &dyn Fn(&CardDef, Part) -> bool| {
            let mut defs = faces.iter().map(|&face| start.pool().def(face));
            let found = defs.find(|def| {
                let mut any = false;
                def.walk(&mut |part| any |= test(def, part));
                any
            });
            found.map(|def| def.title)
        };
        let opponent = start.asker().other();
        let against_runner =
            |test: fn(Part) -> bool| first(&|_, part| opponent == Side::Runner && test(part));
        Guard {
            against_poorer: first(&|def, part| notices_wealth(def, part, opponent)),
            hears_spending: against_runner(hears_spending),
            stirs_encounters: against_runner(stirs_encounters),
        }
    }

    pub fn obstacle(&self) -> Option<&'static str> {
        self.against_poorer.or(self.hears_spending).or(self.stirs_encounters)
    }
}

/// Whether this does something else, or obliges `side` to, when they have more to spend.
fn notices_wealth(def: &CardDef, part: Part, side: Side) -> bool {
    let spendable = def.side == Some(side)
        && def.abilities.iter().any(|ability| matches!(ability.kind, Kind::Credits { .. }));
    match part {
        Part::Amount(Amount::Stat(Stat::Credits(whose))) => whose == side,
        Part::Amount(Amount::Counters(card, Counter::Credit)) => spendable || !matches!(card, Which::This),
        Part::Filter(Filter::Rezzable(_)) => side == Side::Corp,
        Part::Ability(ability) => {
            matches!(ability.kind, Kind::Triggered { trigger: Trigger::CountersRemoved, .. })
                && (spendable || ability.scope != Scope::Itself)
        }
        Part::Op(op) => may_oblige_to_pay(op, side),
        Part::Amount(_) | Part::Filter(_) | Part::Cond(_) | Part::Cost(_) => false,
    }
}

#[rustfmt::skip]
fn may_oblige_to_pay(op: &Op, side: Side) -> bool {
    use Op::*;
    match *op {
        Install(install) => install.side == side && !install.optional && install.price != Price::Free,
        Play { side: player, optional, price, .. } => player == side && !optional && price != Price::Free,
        Rez { discount, .. } => side == Side::Corp && discount.is_some(),
        Spend(payer, _) => payer == side,
        _ => !matches!(
            op,
            Seq(_) | AtOnce(_) | If(..) | With(..) | Repeat(..) | May(..) | Choose { .. } | Offer { .. }
                | Number { .. } | Pick(_) | Each(..) | Random(..) | Top(..) | Gain(..) | Lose(..) | Draw(..)
                | Damage { .. } | Trace { .. } | Psi(_) | Place(..) | Remove(..) | SetSecretly(_) | Mark(_)
                | Flip | Purge | Put(..) | Trash { .. } | Forfeit(_) | Reveal(_) | Look { .. }
                | RevealHand(..) | Browse(_) | Shuffle(_) | Derez(_) | TurnFaceup(_) | Swap(..) | RearrangeIce
                | HostOnIt | Relocate { .. } | Run { .. } | EndRun | JackOut | Bypass | MoveToOutermost(_)
                | ChangeAttackedServer(_) | InsteadOfBreach(_) | ExtraAccesses(_) | Access(_)
                | AddSubroutine(_) | ResolveSubroutine | Linger(..)
        ),
    }
}

fn hears_spending(part: Part) -> bool {
    matches!(part, Part::Ability(ability) if matches!(
        ability.kind,
        Kind::Triggered { trigger: Trigger::SpentOutsidePool | Trigger::StealthSpent, .. }
    ))
}

fn is_plain(cost: Cost) -> bool {
    matches!(
        cost,
        Cost { clicks: 0, credits: _, stealth_only: false, counters: None, once_per_turn: false, deed: None }
    )
}

fn stirs_encounters(part: Part) -> bool {
    let Part::Ability(ability) = part else {
        return matches!(part, Part::Amount(Amount::Counters(_, Counter::Boost | Counter::RunBoost)));
    };
    match ability.kind {
        Kind::Boost { cost, .. } => !is_plain(cost),
        Kind::Break(Breaker { cost, reach, after, .. }) => {
            !is_plain(cost) || reach == Reach::AllButOne || after.is_some()
        }
        Kind::Paid { timing, .. } => timing == Timing::Window,
        Kind::Triggered { trigger, .. } => trigger == Trigger::WeakIceBroken,
        Kind::Static { modifier, .. } => modifier == Modifier::BoostsLastTheRun,
        Kind::Credits { .. } | Kind::GrantsSubtypes { .. } | Kind::ScoreCost { .. } => false,
        _ => true,
    }
}
