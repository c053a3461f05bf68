//! The things that an ability may do which some shortcut has to allow for.
//!
//! The matches here are exhaustive, so a new word in the vocabulary does not compile until someone
//! has decided which shortcuts it switches off.

use super::occasions::{Body, Occasion, Unit};
use netmate_rules::vocab::*;
use netmate_rules::{CardDef, Counter, Flags, Side, Tally, Types, Zone};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Traits: u64 {
        /// More credits in the pool can be worse for that player.
        const CORP_WEALTH_HURTS = 1;
        const RUNNER_WEALTH_HURTS = 1 << 1;
        const DRAINS_CORP = 1 << 2;
        const DRAINS_RUNNER = 1 << 3;
        /// Where the Runner's credits come from matters beyond how many are left.
        const SOURCES_MATTER = 1 << 4;
        /// Spending itself can reward the Runner.
        const SPENDING_PAYS = 1 << 5;
        const LASTING_BOOSTS = 1 << 6;
        /// Purges, trashes Runner cards or redirects: what the Runner could spend may be gone later.
        const DISRUPTS = 1 << 7;
        /// Breaking a subroutine, or the run not ending, matters for its own sake.
        const BREAKS_MATTER = 1 << 8;
        /// The Runner may be better off without one of their installed cards.
        const SMALLER_RIG_HELPS = 1 << 9;
        const USES_HEAP = 1 << 10;
        const USES_ARCHIVES = 1 << 11;
        const CORP_INSTALLS = 1 << 12;
        const RUNNER_INSTALLS = 1 << 13;
        const REDIRECTS = 1 << 14;
        /// Corp cards can be accessed or trashed without the server being approached.
        const REACHES_ROOTS = 1 << 15;
        /// The Corp has a use for a card merely being rezzed, or credits set aside for rezzing.
        const REZZED_MATTERS = 1 << 16;
        /// Does something with ice, encounters or the rig, other than as a subroutine or breaker.
        const MEDDLES = 1 << 17;
        /// The Runner may want a run that cannot get in.
        const RUNS_MATTER = 1 << 18;
        const GIVES_TAGS = 1 << 19;
        const TAKES_STOLEN = 1 << 20;
        const RUNNER_FORFEITS = 1 << 21;
        const LOWERS_REQUIREMENTS = 1 << 22;
        const TRASHES_ANYTHING = 1 << 23;
        const SEARCHES_RD = 1 << 24;
        const SEARCHES_STACK = 1 << 25;
        const SHUFFLES_RD = 1 << 26;
        const SHUFFLES_STACK = 1 << 27;
        /// Resolves subroutines, or plays cards, outside their usual time.
        const OUT_OF_TURN = 1 << 28;
        /// The Corp can gain from any card merely lying in a root.
        const ROOTS_PAY = 1 << 29;
        const GAINS_CLICKS = 1 << 30;
        /// The Corp can come by a card of R&D without taking an action for it.
        const CORP_DRAWS_FREELY = 1 << 31;
        /// As the Runner's turn ends.
        const CORP_MUST_DRAW = 1 << 32;
        const STOPS_THE_POOR = 1 << 33;
        const REPLACES_ENDING = 1 << 34;
        const EXTRA_BASIC_DRAWS = 1 << 35;
        /// Ice of HQ or Archives can take the place of installed ice.
        const SWAPS_ICE = 1 << 36;
        /// The Corp can gain from installed ice in its own turn, or from a smaller HQ.
        const ICE_PAYS = 1 << 37;
        const COUNTS_REMOTES = 1 << 38;
        /// Tags that only a trace gives.
        const TRACES_FOR_TAGS = 1 << 39;
    }
}

impl Traits {
    pub fn wealth_hurts(side: Side) -> Traits {
        [Traits::CORP_WEALTH_HURTS, Traits::RUNNER_WEALTH_HURTS][side as usize]
    }

    pub fn drains(side: Side) -> Traits {
        [Traits::DRAINS_CORP, Traits::DRAINS_RUNNER][side as usize]
    }

    pub fn installs(side: Side) -> Traits {
        [Traits::CORP_INSTALLS, Traits::RUNNER_INSTALLS][side as usize]
    }

    pub fn searches(side: Side) -> Traits {
        [Traits::SEARCHES_RD, Traits::SEARCHES_STACK][side as usize]
    }

    pub fn shuffles(side: Side) -> Traits {
        [Traits::SHUFFLES_RD, Traits::SHUFFLES_STACK][side as usize]
    }

    fn only_if(self, condition: bool) -> Traits {
        if condition { self } else { Traits::empty() }
    }
}

const NONE: Traits = Traits::empty();

pub(super) fn of(def: &CardDef, unit: &Unit) -> Traits {
    let mut traits = NONE;
    unit.walk(&mut |part| {
        traits |= match part {
            Part::Ability(ability) => of_ability(def, ability),
            Part::Op(op) => of_op(def, unit, op),
            Part::Cost(cost) => Traits::SOURCES_MATTER.only_if(cost.stealth_only),
            Part::Amount(amount) => of_amount(unit, amount),
            Part::Filter(Filter::In(Zone::Heap)) => Traits::USES_HEAP | Traits::SMALLER_RIG_HELPS,
            Part::Filter(Filter::In(Zone::Archives)) => Traits::USES_ARCHIVES,
            Part::Cond(_) | Part::Filter(_) => NONE,
        }
    });
    let takes_from_rd = |part| {
        matches!(
            part,
            Part::Op(Op::Draw(Side::Corp, _) | Op::Look { deck: Side::Corp, .. } | Op::Browse(Side::Corp))
        )
    };
    if unit.mentions(takes_from_rd) && unit.occasion != Occasion::Main(Side::Runner) {
        let is_action = matches!(unit.body, Body::Play(_));

        traits |= Traits::CORP_DRAWS_FREELY.only_if(!is_action)
            | Traits::CORP_MUST_DRAW.only_if(unit.occasion == Occasion::End(Side::Runner));
    }
    // What a piece of ice does in its own encounter is judged piece by piece, in `tolls`.
    let own_business =
        def.is(Types::ICE) && !matches!(unit.body, Body::Ability(ability) if ability.scope != Scope::Itself);
    traits - Traits::MEDDLES.only_if(own_business)
}

fn of_ability(def: &CardDef, ability: Ability) -> Traits {
    match ability.kind {
        Kind::Triggered { trigger, .. } => of_trigger(def, ability, trigger),
        Kind::Static { modifier, .. } => of_modifier(ability, modifier),
        Kind::Paid { timing: Timing::Window, .. } | Kind::GrantsSubtypes { .. } => Traits::MEDDLES,
        Kind::Paid { timing: Timing::MidAccess, .. } => Traits::TRASHES_ANYTHING,
        Kind::Credits { .. } => Traits::REZZED_MATTERS.only_if(def.side == Some(Side::Corp)),
        Kind::InsteadOfEndingRun(_) => Traits::BREAKS_MATTER | Traits::MEDDLES | Traits::REPLACES_ENDING,
        Kind::Paid { timing: Timing::Action, .. }
        | Kind::Break(_)
        | Kind::Boost { .. }
        | Kind::Weaken { .. }
        | Kind::ScoreCost { .. } => NONE,
    }
}

fn of_trigger(def: &CardDef, ability: Ability, trigger: Trigger) -> Traits {
    use Trigger::*;
    match trigger {
        WeakIceBroken => Traits::BREAKS_MATTER | Traits::MEDDLES,
        StealthSpent => Traits::SPENDING_PAYS | Traits::SOURCES_MATTER | Traits::MEDDLES,
        SpentOutsidePool => Traits::SOURCES_MATTER | Traits::MEDDLES,
        Approached
        | Encountered
        | EncounterEnds
        | FullyBroken
        | Bypassed
        | Passed
        | OutermostBrokenPassed => Traits::MEDDLES,
        RunBegins | RunEnds => Traits::RUNS_MATTER.only_if(def.side == Some(Side::Runner)),
        TrashedByRunner => Traits::SMALLER_RIG_HELPS,
        // Rezzing ice can bring bad publicity.
        BadPublicityTaken => Traits::ICE_PAYS,
        Installed | Rezzed | Uninstalled => (Traits::ICE_PAYS | Traits::ROOTS_PAY)
            .only_if(ability.scope != Scope::Itself && def.side == Some(Side::Corp)),
        CorpTurnBegins
        | RunnerTurnBegins
        | CorpActionPhaseEnds
        | RunnerActionPhaseEnds
        | CorpTurnEnds
        | RunnerTurnEnds
        | InstalledFromHeap
        | Played
        | Advanced
        | Scored
        | OldAgendaScored
        | Stolen
        | ScoredOrStolen
        | Forfeited
        | Flipped
        | CountersRemoved
        | AllIcePassed
        | WouldApproachServer
        | ServerApproached
        | RunSuccessful
        | Breached
        | ArchivesTurnedFaceup
        | Accessed
        | AccessedCardTrashed
        | InstalledCardTrashed
        | RunnerStoleOrTrashed
        | RunnerDiscarded
        | CorpDidDamage
        | TagTaken
        | TagRemoved
        | TrashedFromHq
        | CardIncome
        | BidsRevealed => NONE,
    }
}

fn of_modifier(ability: Ability, modifier: Modifier) -> Traits {
    use Modifier::*;
    match modifier {
        StrengthUp | StrengthDown => Traits::MEDDLES.only_if(ability.scope != Scope::Itself),
        BoostsLastTheRun => Traits::LASTING_BOOSTS | Traits::MEDDLES,
        PoolLocked => Traits::SOURCES_MATTER,
        ExtraBasicDraws => Traits::EXTRA_BASIC_DRAWS,
        RequirementDown => Traits::LOWERS_REQUIREMENTS,
        CorpHandSize | RunnerHandSize | Memory | InstallDiscount | PlayDiscount | PlayClickDiscount
        | RezSurcharge | RezDiscount | TrashSurcharge | StealClicks | StealCredits | PointsDown
        | CannotScore | CannotStealOrTrash | RunnerCannotTrash | CannotSucceed | OneOtherAccess
        | OnlyIcebreakers => NONE,
    }
}

fn of_amount(unit: &Unit, amount: Amount) -> Traits {
    match amount {
        Amount::Stat(Stat::Credits(_)) if only_stops_the_poor(unit) => Traits::STOPS_THE_POOR,
        Amount::Stat(Stat::Credits(side)) => Traits::wealth_hurts(side),
        Amount::Stat(Stat::FreeMemory) => Traits::SMALLER_RIG_HELPS,
        Amount::Stat(Stat::GuardedRemotes) => Traits::COUNTS_REMOTES,
        Amount::Tally(Tally::RunSubroutines | Tally::Encounters) => Traits::MEDDLES,
        Amount::Count(filter) => {
            Traits::MEDDLES.only_if(reaches(filter, &[Zone::Ice]))
                | (Traits::ICE_PAYS | Traits::ROOTS_PAY).only_if(reaches(filter, &[Zone::Root, Zone::Hq]))
        }
        _ => NONE,
    }
}

/// "If the Runner has at most so many credits, end the run": a richer Runner can still jack out.
fn only_stops_the_poor(unit: &Unit) -> bool {
    let Body::Subroutine(effect) = unit.body else { return false };
    matches!(*effect, Op::If(Cond::AtLeast([Amount::Fixed(_), Amount::Stat(Stat::Credits(Side::Runner))]), then, None)
        if matches!(*then, Op::EndRun))
}

pub(super) fn reaches(filter: &Filter, zones: &[Zone]) -> bool {
    zones.iter().any(|zone| filter.zones() & zone.bit() != 0)
}

/// Whether `part` must hold for the filter to.
pub(super) fn requires(filter: &Filter, part: &impl Fn(&Filter) -> bool) -> bool {
    match filter {
        Filter::Both(pair) => pair.iter().any(|side| requires(side, part)),
        _ => part(filter),
    }
}

fn of_targets(chooser: Side, filter: &Filter, each: Effect) -> Traits {
    let facedown =
        requires(filter, &|part| matches!(part, Filter::Not(Filter::Rezzed | Filter::Marked(Flags::FACEUP))));
    let rezzed = requires(filter, &|part| matches!(part, Filter::Rezzed));
    let (rig, root, corp) =
        (reaches(filter, &[Zone::Rig]), reaches(filter, &[Zone::Root]), chooser == Side::Corp);
    let mut pays = false;
    each.walk(&mut |part| {
        pays |= corp
            && matches!(
                part,
                Part::Op(Op::Gain(..) | Op::ResolveSubroutine | Op::Draw(..) | Op::Damage { .. })
            )
    });
    let only_looks = matches!(*each, Op::Reveal(_));
    Traits::MEDDLES.only_if(rig || reaches(filter, &[Zone::Ice]) && !facedown)
        | Traits::DISRUPTS.only_if(rig)
        // The Corp might have to give back a card that the Runner would like back.
        | Traits::SMALLER_RIG_HELPS.only_if(rig && corp && !matches!(*each, Op::Trash { .. } | Op::Place(..)))
        | Traits::REACHES_ROOTS.only_if(root && !corp && !only_looks)
        | Traits::REZZED_MATTERS.only_if(root && corp && rezzed)
        | Traits::ROOTS_PAY.only_if(root && pays)
| Traits::ICE_PAYS.only_if(reaches(filter, &[Zone::Ice]) && pays)
        | Traits::RUNNER_FORFEITS.only_if(!corp && matches!(*each, Op::Forfeit(_)))
}

fn of_op(def: &CardDef, unit: &Unit, op: &Op) -> Traits {
    // Choosing a paid ability is choosing its installation; otherwise being able to pay obliges.
    let chosen = matches!(unit.body, Body::Ability(ability) if matches!(ability.kind, Kind::Paid { .. }));
    match *op {
        Op::Lose(Resource::Credits(side), _) => Traits::drains(side),
        Op::Gain(Resource::Tags, _) if matches!(unit.body, Body::Play(effect) if matches!(*effect, Op::Trace { .. })) => {
            Traits::TRACES_FOR_TAGS
        }
        Op::Gain(Resource::Tags, _) => Traits::GIVES_TAGS,
        Op::Gain(Resource::Clicks(_), _) => Traits::GAINS_CLICKS,
        Op::Pick(pick) => of_targets(pick.chooser, &pick.from, pick.each),
        Op::Each(ref filter, each) => of_targets(def.side.unwrap_or(Side::Corp), filter, each),
        Op::Install(install) => {
            let obliged = !install.optional && install.price != Price::Free && !chosen;
            Traits::installs(install.side)
                | Traits::MEDDLES
                | Traits::wealth_hurts(install.side).only_if(obliged)
                | Traits::TAKES_STOLEN
                    .only_if(requires(&install.from, &|part| matches!(part, Filter::In(Zone::RunnerScore))))
        }
        Op::Play { side, from, .. } => {
            Traits::OUT_OF_TURN.only_if(side == Side::Corp && !chosen && !matches!(from, Filter::Is(_)))
        }
        Op::ResolveSubroutine => Traits::MEDDLES | Traits::OUT_OF_TURN.only_if(!def.is(Types::ICE)),
        Op::Browse(side) => Traits::searches(side) | Traits::shuffles(side),
        Op::Shuffle(side) => Traits::shuffles(side),
        Op::Purge => Traits::DISRUPTS,
        Op::Derez(_) => Traits::MEDDLES | Traits::SMALLER_RIG_HELPS.only_if(def.is(Types::PROGRAM)),
        Op::Swap(Which::CurrentIce, _) => Traits::MEDDLES | Traits::SWAPS_ICE,
        Op::MoveToOutermost(_) | Op::Swap(..) => Traits::MEDDLES | Traits::REDIRECTS | Traits::DISRUPTS,
        Op::ChangeAttackedServer(_) | Op::Relocate { .. } => Traits::REDIRECTS,
        Op::Access(_) => Traits::REACHES_ROOTS | Traits::OUT_OF_TURN,
        Op::Run { .. } => Traits::RUNS_MATTER,
        Op::Psi(_) => Traits::OUT_OF_TURN.only_if(!def.is(Types::ICE)),
        Op::Bypass | Op::AddSubroutine(_) | Op::HostOnIt => Traits::MEDDLES,
        Op::Place(Which::It | Which::Other, Counter::Advancement, _) => Traits::MEDDLES,
        Op::Seq(_)
        | Op::AtOnce(_)
        | Op::If(..)
        | Op::With(..)
        | Op::Repeat(..)
        | Op::May(..)
        | Op::Choose { .. }
        | Op::Offer { .. }
        | Op::Number { .. }
        | Op::Random(..)
        | Op::Top(..)
        | Op::Gain(..)
        | Op::Lose(..)
        | Op::Spend(..)
        | Op::Draw(..)
        | Op::Damage { .. }
        | Op::Trace { .. }
        | Op::Place(..)
        | Op::Remove(..)
        | Op::SetSecretly(_)
        | Op::Mark(_)
        | Op::Flip
        | Op::Put(..)
        | Op::Trash { .. }
        | Op::Forfeit(_)
        | Op::Reveal(_)
        | Op::Look { .. }
        | Op::RevealHand(..)
        | Op::Rez { .. }
        | Op::TurnFaceup(_)
        | Op::RearrangeIce
        | Op::EndRun
        | Op::JackOut
        | Op::InsteadOfBreach(_)
        | Op::ExtraAccesses(_)
        | Op::Linger(..) => NONE,
    }
}
