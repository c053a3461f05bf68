use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Flagship")
            .only_in(Servers::HQ_OR_RD)
            .with(forbids(on(Successful).at(HERE)))
            // rule_prohibiting_access_to_1
            .with(
                forbids(
                    on(Accessed).of(!Filter::Is(This)).given(
                        during_run_here()
                            & cards_accessed_this_run()
                                .minus(This.is(Filter::Marked(Flags::ACCESSED)).then(1))
                                .at_least(1),
                    ),
                )
                .persisting(),
            ),
        card("Hype Machine").with(costs_less(Rezzed, 6).own().provided(this_turn(agendas_taken()))).paid(
            self_trash(),
            pick(Corp, Filter::In(Zone::Root) & here() & Filter::Advanceable, place_on_it(Advancement, 1)),
        ),
        card("Perfect Recall")
            .when_this(Rezzed, place(Power, 1))
            .when(agendas_taken().at(HERE), place(Power, 1))
            .with(
                paid(
                    counters(Power, 1),
                    pick(
                        Corp,
                        in_hand(Corp),
                        instructions![reveal_it(), no_stealing_or_trashing(Filter::CopyOf(It))],
                    ),
                )
                .provided(Cond::DuringRun),
            ),
        card("Shackleton Grid").when(
            on(CreditsSpent).by(Runner).how(How::OutsidePool).given(during_run_here()),
            may_pay(Corp, ONCE_PER_TURN, damage(Meat, 4)),
        ),
        card("The Red Room")
            .only_in(Servers::CENTRAL)
            .when(first_each_turn(agendas_taken()), place(Power, 1))
            .with(paid(counters(Power, 1), end_run()).provided(Cond::DuringRun & !attacking(HERE))),
    ]
}
