//! Splits a card into its abilities, and says when in a turn each can come into play.

use netmate_rules::vocab::*;
use netmate_rules::{CardDef, Side, State, TurnStep, Types};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Occasion {
    Start(Side),
    /// In or through that player's actions; for the Corp, scoring too.
    Main(Side),
    End(Side),
    Any,
}

/// The part of the game that is looked ahead to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook {
    /// The rest of a turn that has begun.
    RestOfCorpTurn,
    RestOfRunnerTurn,
    /// Any number of turns, in which that player only takes credits.
    IdleRunner,
    IdleCorp,
    Everything,
}

impl Outlook {
    pub const ALL: [Outlook; 5] = {
        use Outlook::*;
        [RestOfCorpTurn, RestOfRunnerTurn, IdleRunner, IdleCorp, Everything]
    };

    /// All that can still happen before the asker's last turn ends.
    pub fn of(state: &State) -> Outlook {
        let last =
            state.turn() == state.asker() && state.turns_left() == Some(1) && state.step() > TurnStep::Begin;
        match state.turn() {
            Side::Corp if last => Outlook::RestOfCorpTurn,
            Side::Runner if last => Outlook::RestOfRunnerTurn,
            _ => Outlook::Everything,
        }
    }

    pub(super) fn covers(self, unit: &Unit) -> bool {
        let occasion = unit.occasion;
        match (self, occasion) {
            (Outlook::Everything, _) | (_, Occasion::Any) => true,
            (Outlook::IdleRunner, _) => occasion != Occasion::Main(Side::Runner),
            (Outlook::IdleCorp, _) => occasion != Occasion::Main(Side::Corp),
            (_, Occasion::Start(_)) => false,
            // After the last action phase, only a flatline or an empty R&D can still win.
            (_, Occasion::End(_))
                if !unit.mentions(|part| {
                    matches!(part, Part::Op(Op::Damage { .. } | Op::Draw(Side::Corp, _)))
                }) =>
            {
                false
            }
            (_, Occasion::Main(side) | Occasion::End(side)) => {
                (side == Side::Corp) == (self == Outlook::RestOfCorpTurn)
            }
        }
    }
}

#[derive(Clone, Copy)]
pub enum Body {
    Ability(Ability),
    Play(Effect),
    Subroutine(Effect),
    /// Part of a cost to rez or play.
    Deed(Effect),
}

#[derive(Clone, Copy)]
pub struct Unit {
    pub body: Body,
    pub occasion: Occasion,
}

impl Unit {
    pub fn walk(&self, visit: &mut dyn FnMut(Part)) {
        match self.body {
            Body::Ability(ability) => ability.walk(visit),
            Body::Play(effect) | Body::Subroutine(effect) | Body::Deed(effect) => effect.walk(visit),
        }
    }

    pub fn mentions(&self, wanted: impl Fn(Part) -> bool) -> bool {
        let mut found = false;
        self.walk(&mut |part| found |= wanted(part));
        found
    }

    /// The event that it waits for, if that must happen to the card itself.
    pub fn own_trigger(&self) -> Option<Trigger> {
        let Body::Ability(ability) = self.body else { return None };
        match ability.kind {
            Kind::Triggered { trigger, .. } if ability.scope == Scope::Itself => Some(trigger),
            _ => None,
        }
    }

    pub(super) fn is_when_scored(&self) -> bool {
        matches!(self.own_trigger(), Some(Trigger::Scored | Trigger::ScoredOrStolen))
    }

    /// Whether it waits for any agenda to be scored.
    pub(super) fn follows_a_score(&self) -> bool {
        matches!(self.body, Body::Ability(ability) if matches!(ability.kind,
            Kind::Triggered { trigger: Trigger::Scored | Trigger::ScoredOrStolen | Trigger::OldAgendaScored, .. }))
    }

    pub(super) fn works_in_piles(&self) -> bool {
        matches!(self.body, Body::Ability(ability) if ability.scope != Scope::Active)
            && !matches!(self.own_trigger(), Some(Trigger::Scored | Trigger::Rezzed | Trigger::Encountered))
    }
}

fn occasion_of(def: &CardDef, ability: Ability) -> Occasion {
    use Side::{Corp, Runner};
    use Trigger::*;
    let user = ability.user.or(def.side).unwrap_or(Corp);
    match ability.kind {
        Kind::Triggered { trigger, .. } => match trigger {
            CorpTurnBegins => Occasion::Start(Corp),
            RunnerTurnBegins => Occasion::Start(Runner),
            CorpActionPhaseEnds | CorpTurnEnds => Occasion::End(Corp),
            RunnerActionPhaseEnds | RunnerTurnEnds | RunnerDiscarded => Occasion::End(Runner),
            Scored | OldAgendaScored | Advanced => Occasion::Main(Corp),
            RunBegins
            | Approached
            | Encountered
            | EncounterEnds
            | WeakIceBroken
            | FullyBroken
            | Bypassed
            | Passed
            | OutermostBrokenPassed
            | AllIcePassed
            | WouldApproachServer
            | ServerApproached
            | RunSuccessful
            | Breached
            | ArchivesTurnedFaceup
            | RunEnds
            | SpentOutsidePool
            | StealthSpent => Occasion::Main(Runner),
            // Outside the Runner's turn these need an ability that has `Traits::OUT_OF_TURN`.
            Accessed | Stolen | AccessedCardTrashed | InstalledCardTrashed | BidsRevealed => {
                Occasion::Main(Runner)
            }
            CountersRemoved if ability.scope == Scope::Itself && empties_only_at_start(def) => {
                Occasion::Start(user)
            }
            _ => Occasion::Any,
        },
        Kind::Paid { timing: Timing::Action, .. } => Occasion::Main(user),
        Kind::Break(_) | Kind::Weaken { .. } => Occasion::Main(Runner),
        _ => Occasion::Any,
    }
}

fn empties_only_at_start(def: &CardDef) -> bool {
    def.abilities.iter().all(|ability| match ability.kind {
        Kind::Triggered { trigger: Trigger::CorpTurnBegins | Trigger::RunnerTurnBegins, .. } => true,
        Kind::Triggered { trigger: Trigger::Rezzed | Trigger::Installed, effect } => {
            matches!(*effect, Op::Place(..))
        }
        Kind::Triggered { trigger: Trigger::CountersRemoved, .. } => true,
        _ => false,
    })
}

pub fn units(def: &CardDef) -> Vec<Unit> {
    let played = Occasion::Main(if def.is(Types::EVENT) { Side::Runner } else { Side::Corp });
    let unit = |body, occasion| Unit { body, occasion };
    let abilities =
        def.abilities.iter().map(|&ability| unit(Body::Ability(ability), occasion_of(def, ability)));
    let subroutines =
        def.subroutines.iter().map(|sub| sub.0).chain(def.condition.map(|condition| condition.subroutine));
    abilities
        .chain(subroutines.map(|effect| unit(Body::Subroutine(effect), Occasion::Main(Side::Runner))))
        .chain(def.play.map(|effect| unit(Body::Play(effect), played)))
        .chain(def.extra_play_cost.and_then(|cost| cost.deed).map(|deed| unit(Body::Deed(deed), played)))
        .chain(
            def.rez_ways.iter().filter_map(|way| way.deed).map(|deed| unit(Body::Deed(deed), Occasion::Any)),
        )
        .collect()
}
