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
                    seq![
                        remove_tags(N),
                        noting(
                            N.times(5).capped_at(Stat::Credits(Runner)),
                            seq![lose(Runner, N), gain(Corp, N)]
                        )
                    ],
                ),
            ],
        )),
        // Its play cost is the same X as the tags.
        card("IP Enforcement").play(choose_number(
            Corp,
            stat(Stat::Tags).capped_at(Stat::Credits(Corp)),
            seq![
                Op::Spend(Corp, N),
                remove_tags(N),
                install(
                    Corp,
                    Filter::In(Zone::RunnerScore)
                        & is(Types::AGENDA)
                        & such_that(Amount::PrintedPoints(It).equals(N))
                )
                .then(only_if(tagged(), place_on_it(Advancement, 1)))
            ],
        )),
        card("Key Performance Indicators").play(choose_modes(
            Corp,
            2,
            &[
                seq![draw(Corp, 1), shuffle_in(Corp, in_hand(Corp))].mode(),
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
        card("Peer Review").play(seq![
            pick(Corp, in_hand(Corp), each(in_hand(Corp) & !Filter::Is(It), reveal_it())),
            gain(Corp, 7),
            may_install(Corp, in_hand(Corp)).into_spot(Spot::RemoteRoot)
        ]),
        card("Petty Cash")
            .play_only_if(!happened(Tally::ActionsFinished))
            .play(seq![gain(Corp, 5), only_if(N.at_least(1), gain_clicks(Corp, 1))])
            .with(
                paid(
                    clicks(1),
                    Op::Play {
                        side: Corp,
                        from: Filter::Is(This),
                        price: FULL_PRICE,
                        optional: false,
                        then_remove: true,
                    }
                    .into(),
                )
                .scoped(Scope::Archives),
            ),
        card("Top-Down Solutions")
            .play(seq![draw(Corp, 2), install_up_to(2, may_install(Corp, in_hand(Corp)))]),
        card("Touch-ups").double().play(pick(
            Corp,
            Filter::Advanceable,
            seq![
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
