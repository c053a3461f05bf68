use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let keep = instructions![reveal_it(), choose(Corp, &[put(Place::Hand), put(Place::DeckBottom)])];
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
                .with(lowers(Points, Filter::Any, 1).own().provided(This.is(Filter::In(Zone::RunnerScore))))
        },
        card("Lotus Haze").when_this(Scored, place(Agenda, 3)).with(
            paid(
                counters(Agenda, 1),
                pick(Corp, Filter::Rezzed & is(Types::UPGRADE), Op::Relocate(It, None)),
            )
            .provided(exists(Filter::Rezzed & is(Types::UPGRADE))),
        ),
        card("Méliès City Luxury Line")
            .with(costs_also(Stolen, clicks(1)).own())
            .when_this(Scored, gain_clicks(Corp, 1)),
        card("Sacrifice Zone Expansion").when_this(first_each_turn(advances_of_this()), gain(Corp, 3)).with(
            when(
                on(Successful).at(!HERE),
                may_pay(Corp, ONCE_PER_TURN + counters(Advancement, 1), damage(Meat, 1)),
            )
            .provided(This.is(installed(Corp))),
        ),
        card("Witch Hunt").when_this(agendas_taken(), bad_publicity(1)).when(
            action_phase_ends(Corp).given(This.is(Filter::Marked(Flags::THIS_TURN))),
            at_once![remove_tags(Stat::Tags), tag(3)],
        ),
    ]
}
