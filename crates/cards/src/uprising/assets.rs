use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Bass CH1R180G4").paid(clicks(1) + self_trash(), gain_clicks(Corp, 2)),
        card("Cerebral Overwriter").advanceable().when_this(
            on(Accessed).of(installed(Corp)),
            may_pay(Corp, credits(3), damage(Core, hosted(Advancement))),
        ),
        card("Prāna Condenser")
            .with(would(
                on(Damage).by(Corp).how(How::Net),
                may(Corp, instructions![prevent(1), at_once![place(Power, 1), gain(Corp, 3)]]),
            ))
            .with(paid_noting(clicks(2) + self_trash(), hosted(Power), damage(Net, N))),
        card("Vaporframe Fabricator")
            .paid(ONCE_PER_TURN + clicks(1), install(Corp, in_hand(Corp)).at(Price::Free))
            .when(
                on(Trashed).by(Runner).of(Filter::Is(This)),
                may_install(Corp, in_hand(Corp))
                    .at(Price::Free)
                    .within(Servers::ANY.into(), !HERE | NEW_REMOTE),
            ),
        {
            let options = [
                draw(Corp, 1),
                gain(Corp, 1),
                pick(Corp, installed_ice(), place_on_it(Advancement, 1)).into(),
                Op::Put(This, Place::Hand).into(),
            ];
            // Each can be declined, so the Corp need not say in advance how many it wants.
            let up_to_three = choose_modes(Corp, 3, &options.map(|option| may(Corp, option).mode()));
            card("Wall to Wall").when(
                turn_begins(Corp),
                if_else(
                    exists(Filter::Rezzed & is(Types::ASSET) & !Filter::Is(This)),
                    choose(Corp, &options),
                    up_to_three,
                ),
            )
        },
    ]
}
