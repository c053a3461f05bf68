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
        card("Vovô Ozetti")
            .with(costs_less(on(Rezzed).of(installed_ice() & here()), 2))
            .with(costs_less(on(Rezzed).of(Filter::In(Zone::Root) & here()), 2).provided(threat(4)))
            .when(turn_ends(Corp), may(Corp, Op::Relocate(This, None))),
    ]
}
