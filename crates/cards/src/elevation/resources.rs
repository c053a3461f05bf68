use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Cacophony")
            .when_if(RunnerStoleOrTrashed, first_time(Tally::StealsAndTrashes), place(Power, 1))
            .when(RunnerActionPhaseEnds, may_pay(Runner, counters(Power, 2), sabotage(3))),
        card("Fransofia Ward").with(modify(RezSurcharge, installed_ice(), 1)).when_if(
            Encountered,
            stat(Stat::Credits(Corp)).at_least(15),
            may_pay(Runner, self_trash(), Op::Bypass),
        ),
        card("“Knickknack” O’Brian").when_if(
            RunBegins,
            first_time(Tally::Runs),
            pick(
                Runner,
                installed(Runner) & !Filter::Is(This),
                seq![trash_it(), gain(Runner, Amount::PrintedCost(It)), draw(Runner, 1)],
            )
            .optional(),
        ),
        card("Open Market")
            .loads(Installed, Credit, 6, trash_this())
            .with(spendable(
                Purposes::INSTALL,
                is(Types::RESOURCE) & has(Subtypes::CONNECTION | Subtypes::JOB),
            ))
            .when(RunnerTurnBegins, take(Runner, 1)),
        card("Rent Rioters").paid(clicks(3) + self_trash(), gain(Runner, 9)),
        {
            let earn = seq![
                place(Credit, 1),
                only_if(
                    hosted(Credit).at_least(6),
                    seq![take(Runner, ANY_NUMBER), trash_this(), draw(Runner, 1)]
                )
            ];
            card("Side Hustle").when_this(Installed, earn).when(RunBegins, earn)
        },
    ]
}
