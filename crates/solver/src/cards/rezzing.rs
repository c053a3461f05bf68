//! The moments at which an asset or upgrade has to be rezzed to get all that it offers.

use super::traits::requires;
use netmate_rules::vocab::*;
use netmate_rules::{CardDef, RunStep, Side, State, Tally, TurnStep};

bitflags::bitflags! {
    /// Kinds of window in which the Corp can rez.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Moments: u8 {
        const BEFORE_CORP_TURN = 1;
        const IN_CORP_TURN = 2;
        const BETWEEN_RUNS = 4;
        const EARLY_IN_RUN = 8;
        /// The last window before the Runner approaches the server.
        const AT_SERVER = 16;
    }
}

impl Moments {
    pub fn of(state: &State) -> Moments {
        match (state.run(), state.turn()) {
            (Some(run), _) if run.step == RunStep::MovedToServer => Moments::AT_SERVER,
            (Some(_), _) => Moments::EARLY_IN_RUN,
            (None, Side::Runner) => Moments::BETWEEN_RUNS,
            (None, Side::Corp) if state.step() == TurnStep::Begin => Moments::BEFORE_CORP_TURN,
            (None, Side::Corp) => Moments::IN_CORP_TURN,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct RezNeeds {
    pub anywhere: Moments,
    /// Those that count only in a run on its own server.
    pub own_server: Moments,
}

impl RezNeeds {
    pub(super) fn of(def: &CardDef) -> RezNeeds {
        let mut needs = RezNeeds::default();
        if !def.rez_ways.is_empty() {
            needs.anywhere = Moments::all();
        }
        for &ability in &def.abilities {
            let moments = moments(ability);
            let in_runs = moments & (Moments::EARLY_IN_RUN | Moments::AT_SERVER);
            needs.own_server |= in_runs;
            needs.anywhere |= if is_local(ability) { moments - in_runs } else { moments };
        }
        needs
    }
}

fn demands(cond: &Cond, part: &impl Fn(&Cond) -> bool) -> bool {
    match cond {
        Cond::Both(pair) => pair.iter().any(|side| demands(side, part)),
        _ => part(cond),
    }
}

fn is_local(ability: Ability) -> bool {
    let here = |filter: &Filter| matches!(filter, Filter::SameServerAs(Which::This));
    let own_trash = matches!(ability.kind, Kind::Triggered { trigger: Trigger::InstalledCardTrashed, .. })
        && ability.scope == Scope::Itself;
    own_trash
        || matches!(&ability.kind, Kind::Static { on, .. } if requires(on, &here))
        || demands(&ability.only_if, &|cond| {
            matches!(cond, Cond::Is(Which::This, Filter::InAttackedServer))
                || matches!(cond, Cond::Is(Which::It, filter) if here(filter))
        })
}

fn moments(ability: Ability) -> Moments {
    use Trigger::*;
    const CORP_TURN: Moments = Moments::BEFORE_CORP_TURN.union(Moments::IN_CORP_TURN);
    const RUN: Moments = Moments::EARLY_IN_RUN.union(Moments::AT_SERVER);
    let own = ability.scope == Scope::Itself;
    let after_getting_in = |cond: &Cond| {
        matches!(
            cond,
            Cond::Successful | Cond::AtLeast([Amount::Tally(Tally::RunSteals), Amount::Fixed(1..)])
        )
    };
    match ability.kind {
        Kind::Triggered { trigger, effect } => match trigger {
            // These work unrezzed too, or only follow from its other abilities.
            Accessed | CountersRemoved | Uninstalled if own => Moments::empty(),
            Rezzed if own && matches!(*effect, Op::Place(Which::This, ..)) => Moments::empty(),
            CorpTurnBegins => Moments::BEFORE_CORP_TURN,
            CorpActionPhaseEnds | CorpTurnEnds | Scored => CORP_TURN,
            ScoredOrStolen => CORP_TURN | Moments::AT_SERVER,
            ServerApproached | RunSuccessful | InstalledCardTrashed => Moments::AT_SERVER,
            RunEnds if demands(&ability.only_if, &after_getting_in) => Moments::AT_SERVER,
            Approached | AllIcePassed => RUN,
            _ => Moments::all(),
        },
        Kind::Static { modifier, .. } => match modifier {
            Modifier::StealClicks
            | Modifier::StealCredits
            | Modifier::TrashSurcharge
            | Modifier::CannotSucceed
            | Modifier::OneOtherAccess => Moments::AT_SERVER,
            Modifier::OnlyIcebreakers => RUN,
            Modifier::PlayClickDiscount => CORP_TURN,
            _ => Moments::all(),
        },
        Kind::Paid { timing: Timing::Action, .. } => Moments::IN_CORP_TURN,
        Kind::Paid { .. } if demands(&ability.only_if, &|cond| matches!(cond, Cond::DuringRun)) => RUN,
        _ => Moments::all(),
    }
}
