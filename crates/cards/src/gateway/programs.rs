use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Botulus").on_install_and_each_turn(place(Virus, 1)).with(Kind::Break(breaks(
            counters(Virus, 1),
            1,
            Filter::Is(Host),
        ))),
        card("Buzzsaw").interface(credits(1), 2, Subtypes::CODE_GATE).boost(credits(3), 1),
        card("Carmen")
            .with(costs_less(Installed, 2).own().provided(ran_successfully()))
            .interface(credits(1), 1, Subtypes::SENTRY)
            .boost(credits(2), 3),
        card("Cleaver").interface(credits(1), 2, Subtypes::BARRIER).boost(credits(2), 1),
        card("Conduit")
            .when(successful_run_ends().at(Servers::RD), may(Runner, place(Virus, 1)))
            .paid(clicks(1), run(Servers::RD, &[if_successful(extra_accesses(Servers::RD, hosted(Virus)))])),
        card("Echelon")
            .stronger_by(icebreakers())
            .interface(credits(1), 1, Subtypes::SENTRY)
            .boost(credits(3), 2),
        card("Fermenter").on_install_and_each_turn(place(Virus, 1)).with(paid_noting(
            clicks(1) + self_trash(),
            hosted(Virus),
            gain(Runner, N.times(2)),
        )),
        card("Leech").when(successes_on(Servers::CENTRAL), place(Virus, 1)).with(weaken(
            counters(Virus, 1),
            1,
            Filter::Any,
        )),
        card("Marjanah")
            .interface(credits(stat(2).minus(ran_successfully().then(1))), 1, Subtypes::BARRIER)
            .boost(credits(1), 1),
        card("Mayfly")
            .with(Kind::Break(Breaker {
                interface: true,
                after: Some(for_the_run(when(RunEnds, trash_this()))),
                ..breaks(credits(1), 1, Filter::Any)
            }))
            .boost(credits(1), 1),
        card("Tranquilizer").on_install_and_each_turn(instructions![
            place(Virus, 1),
            only_if(hosted(Virus).at_least(3), Op::Derez(Host))
        ]),
        card("Unity").interface(credits(1), 1, Subtypes::CODE_GATE).boost(credits(1), icebreakers()),
    ]
}
