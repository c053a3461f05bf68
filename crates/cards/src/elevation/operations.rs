use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Bigger Picture").play_only_if(tagged()).play(choose(
            Corp,
            &[
                tag(1),
                choose_number(
                    Corp,
                    Stat::Tags,
                    instructions![
                        remove_tags(N),
                        this_way(CreditsLost, lose(Runner, N.times(5)), next(gain(Corp, N)))
                    ],
                ),
            ],
        )),
        card("IP Enforcement").x_up_to(Stat::Tags).extra_cost(deed(remove_tags(N))).play(
            install(
                Corp,
                Filter::In(Zone::RunnerScore)
                    & is(Types::AGENDA)
                    & such_that(Amount::PrintedPoints(It).equals(N)),
            )
            .then(next(only_if(tagged(), place_on_it(Advancement, 1)))),
        ),
        card("Key Performance Indicators").play(choose_modes(
            Corp,
            2,
            &[
                instructions![draw(Corp, 1), shuffle_in(Corp, in_hand(Corp))].mode(),
                Effect::from(install(Corp, in_hand(Corp) & is(Types::ICE)).at(Price::Free)).mode(),
                Effect::from(advance_one(1)).mode(),
                gain(Corp, 2).mode(),
            ],
        )),
        card("Measured Response").play_only_if(threat(4) & ran_successfully_last_turn()).play(unless(
            Runner,
            &[credits(8)],
            damage(Meat, 4),
        )),
        card("Nanomanagement").play(gain_clicks(Corp, 2)),
        card("Peer Review").play(instructions![
            pick(Corp, in_hand(Corp), each(in_hand(Corp) & !Filter::Is(It), reveal_it())),
            gain(Corp, 7),
            may_install(Corp, in_hand(Corp)).into_spot(Spot::RemoteRoot)
        ]),
        card("Petty Cash")
            .play_only_if(!this_turn(ActionFinished))
            .play(instructions![gain(Corp, 5), only_if(!This.is(at(Servers::HQ)), gain_clicks(Corp, 1))])
            .with(
                paid(clicks(1), Play { then_remove: true, ..play(Corp, Filter::Is(This)) })
                    .scoped(Scope::Archives),
            ),
        card("Top-Down Solutions")
            .play(instructions![draw(Corp, 2), install_up_to(2, may_install(Corp, in_hand(Corp)))]),
        card("Touch-ups").double().play(pick(
            Corp,
            Filter::Advanceable,
            instructions![
                place_on_it(Advancement, 2),
                choose(
                    Corp,
                    &[Types::EVENT, Types::HARDWARE, Types::PROGRAM, Types::RESOURCE].map(|kind| {
                        Op::RevealHand(
                            Runner,
                            pick(Corp, in_hand(Runner) & is(kind), put(Place::DeckBottom))
                                .up_to(2)
                                .after(shuffle(Runner))
                                .into(),
                        )
                        .into()
                    })
                )
            ],
        )),
    ]
}
