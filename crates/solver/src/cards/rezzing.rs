//! The moments at which an asset or upgrade has to be rezzed to get all that it offers.

use super::dossier::Entry;
use netmate_rules::meaning::Part;
use netmate_rules::vocab::*;
use netmate_rules::{RunStep, Side, State, TurnStep, What, Zone};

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

const CORP_TURN: Moments = Moments::BEFORE_CORP_TURN.union(Moments::IN_CORP_TURN);
const RUN: Moments = Moments::EARLY_IN_RUN.union(Moments::AT_SERVER);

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
    pub(super) fn of(entries: &[Entry]) -> RezNeeds {
        let mut needs = RezNeeds::default();
        for entry in entries {
            let moments = moments(entry);
            needs.own_server |= moments & RUN;
            needs.anywhere |= if is_local(entry) { moments - RUN } else { moments };
        }
        needs
    }
}

fn is_local(entry: &Entry) -> bool {
    let attacked = |cond: &Cond| *cond == Cond::Attacking(HERE);
    let is_here = |on: &Pattern| {
        entry.is_own() && on.what != What::Rezzed
            || on.at == Some(HERE)
            || on.of.is_some_and(|of| of.demands(&|part| *part == Filter::At(HERE)))
            || on.given.demands(&attacked)
    };
    entry.pattern().is_some_and(is_here)
        || entry.unit.ability().is_some_and(|it| it.only_if.demands(&attacked))
}

/// Every moment, unless a later one is known to do.
fn moments(entry: &Entry) -> Moments {
    let Some(ability) = entry.unit.ability() else {
        return if entry.only_loads() { Moments::empty() } else { Moments::all() };
    };
    if let Some(on) = entry.pattern() {
        return on.what.iter().map(|what| last_windows_before(what, on, entry)).collect();
    }
    match ability.kind {
        _ if matches!(ability.scope, Scope::Hand | Scope::Archives) => Moments::empty(),
        Kind::Static { modifier: Modifier::Requirement, .. } => CORP_TURN,
        Kind::Paid { timing: Timing::Action, .. } if ability.user.is_none() => Moments::IN_CORP_TURN,
        Kind::Paid { .. } if ability.only_if.demands(&|cond| *cond == Cond::DuringRun) => RUN,
        _ => Moments::all(),
    }
}

fn last_windows_before(what: What, on: &Pattern, entry: &Entry) -> Moments {
    use What::*;
    let (own, subjects) = (entry.is_own(), entry.unit.scene.subjects(on));
    let by_corp = on.by.or(what.doer()) == Some(Side::Corp) || !subjects.may_belong_to(Side::Runner);
    let by_runner = on.by == Some(Side::Runner) || on.how == netmate_rules::How::TrashCost;
    let got_in = |cond: &Cond| match cond {
        Cond::AtLeast([Amount::Past(tally, _), Amount::Fixed(1..)]) => {
            tally.span == Span::Run && (Stolen | Accessed).is_superset(tally.pattern.what)
        }
        _ => *cond == Cond::Successful,
    };
    match what {
        // These work unrezzed too, or only follow from its other abilities.
        Accessed if own && !entry.footprint.minds.contains(Part::RootFacing) => Moments::empty(),
        CountersRemoved if own => Moments::empty(),
        Rezzed if own && entry.only_loads() => Moments::empty(),
        TurnBegins if on.by == Some(Side::Corp) => Moments::BEFORE_CORP_TURN,
        ActionPhaseEnds | TurnEnds if on.by == Some(Side::Corp) => CORP_TURN,
        Scored | Advanced | Played if by_corp => CORP_TURN,
        ServerApproached | Successful | Breached | TurnedFaceup | Accessed | Stolen => Moments::AT_SERVER,
        Trashed if by_runner && subjects.zones == Zone::Root.into() => Moments::AT_SERVER,
        RunEnds if on.given.demands(&got_in) => Moments::AT_SERVER,
        Approached | Encountered | Passed | AllIcePassed => RUN,
        _ => Moments::all(),
    }
}
