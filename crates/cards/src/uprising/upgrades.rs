use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Cayambe Grid")
            .when(turn_begins(Corp), pick(Corp, installed_ice() & here(), place_on_it(Advancement, 1)))
            .when(
                on(ServerApproached).at(HERE),
                unless(Runner, &[credits(count(installed_ice() & here() & advanced()).times(2))], end_run()),
            ),
        {
            let again = pick(Corp, rezzed_ice() & here(), Op::Encounter(It));
            let spring = |effect| may_pay(Corp, deed(trash_it()), effect);
            // A card that is set aside is in no server.
            let trap = if_else(It.is(Filter::In(Zone::SetAside)), spring(nothing()), spring(again.into()));
            card("Ganked!")
                .when_this(on(Accessed).of(!in_discard(Corp)), instructions![revealed_in_rd(), trap])
        },
        card("La Costa Grid").only_in(Servers::REMOTE).when(
            turn_begins(Corp),
            pick(Corp, Filter::In(Zone::Root) & here(), place_on_it(Advancement, 1)),
        ),
        card("Tranquility Home Grid").only_in(Servers::REMOTE).when(
            first_here(Span::Turn, on(Installed).by(Corp).of(Filter::In(Zone::Root))),
            choose(Corp, &[gain(Corp, 2), draw(Corp, 1)]),
        ),
    ]
}
