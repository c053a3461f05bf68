use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let keep = seq![reveal_it(), choose(Corp, &[put(Place::Hand), put(Place::DeckBottom)])];
            let from = |zone: Filter| pick(Corp, zone & is(Types::AGENDA), keep).into();
            card("Let Them Dream")
                .when_this(
                    Scored,
                    may(
                        Corp,
                        choose(
                            Corp,
                            &[
                                from(in_hand(Corp)),
                                search(Corp, is(Types::AGENDA), keep),
                                from(in_discard(Corp)),
                            ],
                        ),
                    ),
                )
                .with(own(PointsDown, 1).provided(This.is(Filter::In(Zone::RunnerScore))))
        },
        card("Lotus Haze").when_this(Scored, place(Agenda, 3)).with(
            paid(
                counters(Agenda, 1),
                pick(Corp, Filter::Rezzed & is(Types::UPGRADE), Op::Relocate { upgrade: It, beside: None })
                    .into(),
            )
            .provided(exists(Filter::Rezzed & is(Types::UPGRADE))),
        ),
        card("Méliès City Luxury Line").with(own(StealClicks, 1)).when_this(Scored, gain_clicks(Corp, 1)),
        card("Sacrifice Zone Expansion")
            .when_this_if(
                Advanced,
                !This.is(Filter::Marked(Flags::USED_SECOND)),
                seq![Op::Mark(Flags::USED_SECOND), gain(Corp, 3)],
            )
            .when_if(
                RunSuccessful,
                This.is(installed(Corp)) & !against_this_server(),
                may_pay(Corp, ONCE_PER_TURN + counters(Advancement, 1), damage(Meat, 1)),
            ),
        card("Witch Hunt").when_this(ScoredOrStolen, bad_publicity(1)).when_if(
            CorpActionPhaseEnds,
            This.is(Filter::Marked(Flags::THIS_TURN)),
            seq![remove_tags(Stat::Tags), tag(3)],
        ),
    ]
}
