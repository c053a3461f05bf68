use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Mahkota Langit Grid")
            .recurring(2)
            .with(spendable(on(Rezzed).of(here() & is(Types::ASSET | Types::ICE))))
            .with(
                costs_more(
                    on(Trashed).how(How::TrashCost).of(Filter::In(Zone::Root) & here() & is(Types::ASSET)),
                    2,
                )
                .persisting(),
            ),
        card("Mercia B4LL4RD").when(
            action_phase_ends(Corp),
            may_install(Corp, in_hand(Corp) & is(Types::ICE))
                .at(Price::Less(1))
                .then(next(Op::Relocate(This, Some(It)))),
        ),
        card("Mitra Aman").when(
            on(Approached).at(HERE),
            may_pay(
                Corp,
                self_trash(),
                at_once![
                    gain(Corp, 3),
                    pick(Corp, hq_or_archives() & is(Types::ICE), Op::Swap(CurrentIce, It)).optional()
                ],
            ),
        ),
    ]
}
