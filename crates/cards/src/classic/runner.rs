use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Exile: Streethawk").when_if(InstalledFromHeap, It.is(is(Types::PROGRAM)), draw(Runner, 1)),
        card("Escher")
            .play(run(Servers::HQ, &[if_successful(Op::InsteadOfBreach(Op::RearrangeIce.into()).into())])),
        card("Infiltration").play(choose(
            Runner,
            &[
                gain(Runner, 2),
                pick(Runner, installed(Corp) & !Filter::Marked(Flags::FACEUP), reveal_it()).into(),
            ],
        )),
        card("Aurora").interface(credits(2), 1, Subtypes::BARRIER).boost(credits(2), 3),
        card("Corroder").interface(credits(1), 1, Subtypes::BARRIER).boost(credits(1), 1),
        card("Datasucker")
            .when_if(RunSuccessful, Cond::Attacking(Servers::CENTRAL), place(Virus, 1))
            .with(weaken(counters(Virus, 1), 1, Filter::Rezzed)),
        card("Grappling Hook")
            .with(Kind::Break(Breaker { reach: Reach::AllButOne, ..breaks(self_trash(), 1, Filter::Any) })),
        card("Pheromones")
            .recurring(hosted(Virus))
            .credits_for_anything(Cond::DuringRun & Cond::Attacking(Servers::HQ))
            .when_if(RunSuccessful, Cond::Attacking(Servers::HQ), place(Virus, 1)),
        card("All-nighter").paid(clicks(1) + self_trash(), gain_clicks(Runner, 2)),
        card("Net Mercur").credits_for_anything(Cond::Always).when_if(
            StealthSpent,
            first_time(Tally::RunStealthSpends),
            choose(Runner, &[place(Credit, 1), draw(Runner, 1)]),
        ),
        card("The Shadow Net").paid(
            clicks(1) + deed(forfeit(Runner)),
            Op::Play {
                side: Runner,
                from: in_discard(Runner),
                price: Price::Free,
                optional: false,
                then_remove: false,
            },
        ),
    ]
}
