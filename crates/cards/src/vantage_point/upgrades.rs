use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Flagship")
            .only_in(Servers::HQ_OR_RD)
            .with(grant(CannotSucceed, 1).provided(during_run_here()))
            .with(grant(OneOtherAccess, 1).provided(during_run_here()).persisting()),
        card("Hype Machine").with(own(RezDiscount, 6).provided(happened(Tally::AgendasTaken))).paid(
            self_trash(),
            pick(Corp, Filter::In(Zone::Root) & here() & Filter::Advanceable, place_on_it(Advancement, 1)),
        ),
        card("Perfect Recall")
            .when_this(Rezzed, place(Power, 1))
            .when_if(ScoredOrStolen, It.is(here()), place(Power, 1))
            .with(
                paid(
                    counters(Power, 1),
                    pick(Corp, in_hand(Corp), seq![reveal_it(), no_stealing_or_trashing(Filter::CopyOf(It))])
                        .into(),
                )
                .provided(Cond::DuringRun),
            ),
        card("Shackleton Grid").when_if(
            SpentOutsidePool,
            during_run_here(),
            may_pay(Corp, ONCE_PER_TURN, damage(Meat, 4)),
        ),
        card("The Red Room")
            .only_in(Servers::CENTRAL)
            .when_if(ScoredOrStolen, first_time(Tally::AgendasTaken), place(Power, 1))
            .with(paid(counters(Power, 1), end_run()).provided(Cond::DuringRun & !against_this_server())),
    ]
}
