use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Editorial Division: Ad Nihilum").when_if(
            BadPublicityTaken,
            first_time(Tally::BadPublicityTaken),
            may(
                Corp,
                search(
                    Corp,
                    !is(Types::AGENDA) & has(Subtypes::BLACK_OPS | Subtypes::GRAY_OPS | Subtypes::LIABILITY),
                    reveal_to_hand(),
                ),
            ),
        ),
        {
            // Settings 1 to 3 are the copies for HQ, R&D and Archives.
            let set = Effect::from(Op::Choose {
                chooser: Corp,
                modes: [1, 2, 3].map(|copy| Effect::from(Op::SetSecretly(copy)).mode()).to_vec().leak(),
                picks: 1,
                secret: true,
            });
            let guessed = |copy: u64, server| hosted(Setting).equals(copy) & Cond::Attacking(server);
            card("Méliès U: Only the Brightest")
                .secret_setting(set)
                .when_if(CorpTurnEnds, !flipped(), set)
                .when_if(RunSuccessful, !flipped() & Cond::Attacking(Servers::CENTRAL), Op::Flip)
                .when_if(RunnerActionPhaseEnds, !flipped(), gain(Corp, 1))
                .when_this_if(
                    Flipped,
                    flipped()
                        & Cond::DuringRun
                        & (guessed(1, Servers::HQ) | guessed(2, Servers::RD) | guessed(3, Servers::ARCHIVES)),
                    look(
                        Corp,
                        1,
                        pick(
                            Corp,
                            looked_at(Corp),
                            seq![trash_it(), pick(Corp, in_discard(Corp), put(Place::Hand))],
                        )
                        .optional(),
                    ),
                )
                .when_if(RunnerTurnEnds, flipped(), Op::Flip)
        },
        {
            let peek = Op::Look { viewer: Runner, deck: Corp, cards: 1, then: nothing() };
            card("Hiram “0mission” Svensson: Shadow of the Past")
                .when_if(Installed, It.is(is(Types::HARDWARE)), peek)
                .when_if(TrashedByRunner, It.is(is(Types::HARDWARE)), peek)
        },
        card("Virtual Intelligence, P.I.: “You Can Call Me Vic”")
            .paid(ONCE_PER_TURN + clicks(1) + credits(1), seq![draw(Runner, 1), remove_tags(1)]),
    ]
}
