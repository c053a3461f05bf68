use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Bling")
            .grants(Memory, 1)
            .stores_as_grip()
            .when(
                on(Installed).by(Runner).given(N.at_most(0)),
                may(Runner, Op::Top(Runner, put(Place::StoredFaceup))),
            )
            .when(turn_ends(Runner), each(stored_here() & Filter::Owner(Runner), trash_it())),
        [Corp, Runner].into_iter().fold(
            card("Detente").grants(Memory, 1).when(
                first_each_turn(successes_on(Servers::HQ)),
                may(Runner, Op::Random(Corp, put(Place::StoredFaceup))),
            ),
            |card, user| {
                card.with(
                    paid(
                        clicks(1) + deed(pick(user, stored_here(), put(Place::Hand)).exactly(2).into()),
                        may(Runner, Op::Random(Corp, Op::Access(It).into())),
                    )
                    .used_by(user),
                )
            },
        ),
        card("GAMEDRAGON™ Pro")
            .on_install_and_each_turn(
                pick(
                    Runner,
                    installed(Runner) & has(Subtypes::ICEBREAKER) & !has(Subtypes::AI),
                    Op::HostOnIt,
                )
                .optional(),
            )
            .with(raises(Strength, Filter::Is(Host), 1))
            .with(raises(LastingBoosts, Filter::Is(Host), 1)),
        card("Madani")
            .paid(
                clicks(1),
                pick(Runner, in_hand(Runner) & is(Types::PROGRAM), put(Place::StoredFaceup))
                    .up_to(ANY_NUMBER),
            )
            .with(paid(ONCE_PER_TURN, install(Runner, stored_here())).provided(exists(stored_here()))),
        card("Maglectric Rapid (748 Mod)").when(
            successes_on(Servers::HQ),
            may_pay(Runner, self_trash(), pick(Runner, Filter::Rezzed, Op::Derez(It))),
        ),
    ]
}
