use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let discount = this_turn(on(Trashed).by(Runner).of(installed(Runner))).then(1);
            card("Boi-tatá")
                .interface(credits(stat(2).minus(discount)), 2, Subtypes::SENTRY)
                .boost(credits(stat(3).minus(discount)), 3)
        },
        card("Coalescence")
            .when_this(Installed, place(Power, 2))
            .with(paid(counters(Power, 1), gain(Runner, 2)).provided(Cond::TurnOf(Runner))),
        card("Cupellation")
            .with(
                mid_access(credits(1), Op::Put(AccessedCard, Place::StoredFaceup).into())
                    .provided(AccessedCard.is(!is(Types::AGENDA)) & !exists(stored_here())),
            )
            .when(
                hq_breaches().given(exists(stored_here() & Filter::Owner(Corp))),
                may_pay(Runner, credits(1) + self_trash(), extra_accesses(Servers::HQ, 2)),
            ),
        card("Heliamphora")
            .with(would(
                on(Accessed).from(Zone::Archives).given(!This.is(Filter::Marked(Flags::USED_THIS_BREACH))),
                may_pay(Runner, once(Limit::EachBreach), instead(put(Place::StoredFaceup))),
            ))
            .when(
                Purged,
                instructions![at_once![repeat(2, Op::Random(Corp, trash_by(Corp, It)))], trash_this()],
            ),
        card("Lobisomem")
            .when_this(Installed, place(Power, 1))
            .when(fully_broken_by_this().of(has(Subtypes::CODE_GATE)), place(Power, 1))
            .interface(credits(1), 1, Subtypes::CODE_GATE)
            .with(interface_x(counters(Power, 1), Subtypes::BARRIER))
            .boost(credits(1), 2),
        card("Malandragem")
            .loads(Installed, Power, 2, remove_this_from_game())
            .when(
                Encountered,
                only_if(
                    Amount::Strength(It).at_most(3),
                    may_pay(Runner, ONCE_PER_TURN + counters(Power, 1), Op::Bypass),
                ),
            )
            .with(
                when(Encountered, may_pay(Runner, deed(remove_this_from_game()), Op::Bypass))
                    .provided(threat(4)),
            ),
        {
            let (wanted, it) = (is(Types::PROGRAM) & !has(Subtypes::DAEMON), install(Runner, Filter::Is(It)));
            let found = if_else(It.is(has(Subtypes::TROJAN)), it, it.into_spot(Spot::OnSource));
            let from = |pile| pick(Runner, pile & wanted, next(found));
            card("Muse").when_this(
                Installed,
                choose(
                    Runner,
                    &[
                        search(Runner, wanted, found),
                        from(in_discard(Runner)).into(),
                        from(in_hand(Runner)).optional().into(),
                    ],
                ),
            )
        },
        card("Physarum Entangler")
            .when(
                on(Encountered).of(Filter::Is(Host)),
                only_if(
                    !It.is(has(Subtypes::BARRIER)),
                    may_pay(Runner, credits(Amount::Subroutines(It)), Op::Bypass),
                ),
            )
            .when(on(Purged).by(Corp), trash_this()),
        card("Pressure Spike")
            .interface(credits(1), 1, Subtypes::BARRIER)
            .boost(credits(2), 3)
            .with(boost(credits(2) + once(Limit::EachRun), 9).provided(threat(4))),
    ]
}
