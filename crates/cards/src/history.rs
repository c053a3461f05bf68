//! The history that position files have keys for. A card that asks about one of these uses it from
//! here, so that the key and the card always mean the same count.

use crate::builder::*;
use netmate_rules::Side;

pub fn runs_on(servers: Servers) -> Pattern {
    on(RunBegins).at(servers)
}

pub fn successes_on(servers: Servers) -> Pattern {
    on(Successful).at(servers)
}

pub fn successes_after_subroutine() -> Pattern {
    on(Successful).given(this_run(SubroutineResolves))
}

pub fn hq_breaches() -> Pattern {
    on(Breached).at(Servers::HQ)
}

pub fn weak_ice_breaks() -> Pattern {
    on(Broken).of(such_that(Amount::Strength(It).at_most(0)))
}

pub fn outermost_broken_passes() -> Pattern {
    on(Passed).of(Filter::Outermost).how(How::AfterBreaking)
}

pub fn accessed_cards_trashed() -> Pattern {
    on(Trashed).by(Runner).of(Filter::Is(AccessedCard))
}

pub fn installed_cards_trashed() -> Pattern {
    on(Trashed).by(Runner).of(installed(Corp))
}

pub fn steals_and_trashes() -> Pattern {
    on(Stolen | Trashed).by(Runner).of(Filter::Owner(Corp))
}

pub fn programs_installed() -> Pattern {
    on(Installed).of(is(Types::PROGRAM))
}

pub fn events_played() -> Pattern {
    on(Played).of(is(Types::EVENT))
}

pub fn operations_played() -> Pattern {
    on(Played).of(is(Types::OPERATION))
}

pub fn doubles_played() -> Pattern {
    on(Played).of(is(Types::OPERATION) & has(Subtypes::DOUBLE))
}

pub fn old_agendas_scored() -> Pattern {
    on(Scored).of(!Filter::Marked(Flags::THIS_TURN))
}

pub fn ice_rezzed() -> Pattern {
    on(Rezzed).of(is(Types::ICE))
}

pub fn card_incomes() -> Pattern {
    on(CreditsGained).by(Corp).through(is(Types::AGENDA | Types::OPERATION))
}

pub fn agendas_taken() -> Pattern {
    on(Scored | Stolen)
}

pub fn basic_draws() -> Pattern {
    on(Drawn).how(How::Basic)
}

/// Each card counts this for itself.
pub fn advances_of_this() -> Pattern {
    on(Advanced).of(Filter::Is(This))
}

pub fn printed_points(taken: What, span: Span) -> Tally {
    on(taken).adding_up(Amount::PrintedPoints(It), span)
}

/// Each key whose value is a number, the side that it stands under if just one, and what it counts.
pub fn keys() -> Vec<(&'static str, Option<Side>, Tally)> {
    let times = |key, side, pattern: Pattern| (key, side, pattern.times(Span::Turn));
    let (runner, corp) = (Some(Runner), Some(Corp));
    vec![
        times("successes_after_subroutine", runner, successes_after_subroutine()),
        times("hq_breaches", runner, hq_breaches()),
        times("encounters", runner, on(Encountered)),
        times("weak_ice_breaks", runner, weak_ice_breaks()),
        times("outermost_broken_passes", runner, outermost_broken_passes()),
        times("accessed_cards_trashed", runner, accessed_cards_trashed()),
        times("installed_cards_trashed", runner, installed_cards_trashed()),
        times("steals_and_trashes", runner, steals_and_trashes()),
        times("programs_installed", runner, programs_installed()),
        times("events_played", runner, events_played()),
        times("tags_taken", runner, on(TagsTaken)),
        times("tags_removed", runner, on(TagsRemoved)),
        ("printed_points_scored", corp, printed_points(Scored, Span::Turn)),
        times("old_agendas_scored", corp, old_agendas_scored()),
        times("operations_played", corp, operations_played()),
        times("bad_publicity_taken", corp, on(BadPublicityTaken)),
        times("ice_rezzed", corp, ice_rezzed()),
        times("card_incomes", corp, card_incomes()),
        times("agendas_taken", None, agendas_taken()),
        times("doubles_played", None, doubles_played()),
        times("actions_finished", None, on(ActionFinished)),
        times("basic_draws", None, basic_draws()),
    ]
}
