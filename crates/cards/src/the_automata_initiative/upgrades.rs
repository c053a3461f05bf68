use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let bar = |cards| for_the_run(forbids(on(Accessed).of(cards)));
            // Once trashed, it is another card (rule_no_memory).
            let this = installed(Corp) & Filter::Is(This);
            card("Adrian Seis")
                .when(on(Successful).at(HERE), Op::Psi(bar(!this), Some(bar(this))))
                .when(turn_ends(Corp), may_move_to_another_root())
        },
        card("Angelique Garza Correa")
            .with(expend(damage(Meat, 1)).provided(threat(3)))
            .when_this(on(Accessed).of(Filter::Rezzed), may_pay(Corp, credits(2), damage(Meat, 2))),
        {
            let bury =
                deed(Op::Sample(Runner, 2, put_those(Runner, 2, Zone::Grip, put(Place::DeckBottom))).into());
            card("Daniela Jorge Inácio")
                .with(costs_also(on(Trashed).by(Runner).of(Filter::Is(This)), bury))
                .with(costs_also(on(Stolen).at(HERE), bury).persisting())
        },
        {
            let deploy = install(Corp, Filter::Is(It)).at(Price::TotalLess(3)).then(Op::Rez(Some(N), None));
            card("Tucana").only_in(Servers::REMOTE).with(
                when(
                    agendas_taken().from(Zone::Root).at(HERE),
                    may(Corp, search(Corp, is(Types::ICE), deploy)),
                )
                .persisting(),
            )
        },
        card("Vovô Ozetti")
            .with(costs_less(on(Rezzed).of(installed_ice() & here()), 2))
            .with(costs_less(on(Rezzed).of(Filter::In(Zone::Root) & here()), 2).provided(threat(4)))
            .when(turn_ends(Corp), may(Corp, Op::Relocate(This, None))),
    ]
}
