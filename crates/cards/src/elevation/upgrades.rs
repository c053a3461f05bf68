use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Mahkota Langit Grid")
            .recurring(2)
            .with(spendable(Purposes::REZ, here() & is(Types::ASSET | Types::ICE)))
            .with(modify(TrashSurcharge, Filter::In(Zone::Root) & here() & is(Types::ASSET), 2).persisting()),
        card("Mercia B4LL4RD").when(
            CorpActionPhaseEnds,
            may_install(Corp, in_hand(Corp) & is(Types::ICE))
                .at(Price::Less(1))
                .then(Op::Relocate { upgrade: This, beside: Some(It) }),
        ),
        card("Mitra Aman").when_if(
            Approached,
            against_this_server(),
            may_pay(
                Corp,
                self_trash(),
                seq![
                    gain(Corp, 3),
                    pick(Corp, hq_or_archives() & is(Types::ICE), Op::Swap(CurrentIce, It)).optional()
                ],
            ),
        ),
    ]
}
