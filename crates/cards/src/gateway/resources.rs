use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Cookbook").when_if(
            Installed,
            It.is(is(Types::PROGRAM) & has(Subtypes::VIRUS)),
            may(Runner, place_on_it(Virus, 1)),
        ),
        card("Red Team").loads(Installed, Credit, 12, trash_this()).paid(
            clicks(1),
            limited_run(Servers::CENTRAL, RunLimit::NotYetRun, &[if_successful(take(Runner, 3))]),
        ),
        card("Smartware Distributor")
            .paid(clicks(1), place(Credit, 3))
            .when(RunnerTurnBegins, take(Runner, 1)),
        card("Telework Contract")
            .loads(Installed, Credit, 9, trash_this())
            .paid(ONCE_PER_TURN + clicks(1), take(Runner, 3)),
        card("Verbal Plasticity").with(grant(ExtraBasicDraws, 1).provided(!happened(Tally::BasicDraws))),
    ]
}
