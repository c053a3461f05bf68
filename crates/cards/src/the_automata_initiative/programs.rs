use crate::builder::*;

fn own_breaks() -> Pattern {
    on(Broken).through(Filter::Is(This))
}

fn interface_with(cost: Cost, up_to: u64, ice: Filter) -> Breaker {
    Breaker { interface: true, ..breaks(cost, up_to, ice) }
}

pub fn cards() -> Vec<Card> {
    vec![
        {
            // Not a `boost`, which is offered only in encounters: this cost can be worth paying at any time.
            let stronger = Op::Linger(raises(Strength, Filter::Is(It), 3), Until::EncounterEnds);
            card("Audrey v2")
                .when(accessed_cards_trashed(), place(Virus, 1))
                .with(Kind::Break(interface_with(counters(Virus, 1), 2, Filter::Any)))
                .paid(
                    deed(trash_one(Runner, in_hand(Runner)).into()),
                    each(installed(Runner) & Filter::Is(This), stronger.into()),
                )
        },
        {
            let hold = Op::Linger(
                forbids(on(RunStopped).through(Filter::Is(It) & Filter::Resolving)),
                Until::EncounterEnds,
            );
            card("Banner").with(
                paid(credits(2), each(installed_ice() & Filter::Is(CurrentIce), hold.into()))
                    .provided(Cond::Interfaces & CurrentIce.is(has(Subtypes::BARRIER))),
            )
        },
        card("Curupira")
            .when(on(Encountered).of(has(Subtypes::BARRIER)), may_pay(Runner, counters(Power, 3), Op::Bypass))
            .when(fully_broken_by_this(), place(Power, 1))
            .interface(credits(1), 1, Subtypes::BARRIER)
            .boost(credits(1), 1),
        card("Laser Pointer").when(
            on(Encountered).of(has(Subtypes::AP | Subtypes::DESTROYER | Subtypes::OBSERVER)),
            may_pay(Runner, self_trash(), Op::Bypass),
        ),
        card("Living Mural")
            .with(
                when(Installed, for_the_turn(raises(Strength, Filter::Is(It), 3))).own().provided(threat(4)),
            )
            .with(Kind::Break(interface_with(credits(1), 1, has(Subtypes::SENTRY) & here())))
            .boost(credits(1), 2),
        card("Monkeywrench").with(lowers(Strength, Filter::Is(Host), 2)).with(lowers(
            Strength,
            installed_ice() & here() & !Filter::Is(Host),
            1,
        )),
        {
            let gains = on(ClicksGained).by(Runner).given(Cond::DuringRun).times(Span::Turn);
            let go_home = only_if(Amount::Past(gains, 2).at_least(2), Op::Put(This, Place::Hand));
            card("Pichação").when(
                on(Passed).of(Filter::Is(Host)),
                may(Runner, instructions![gain_clicks(Runner, 1), go_home]),
            )
        },
        card("Saci").when(on(Rezzed | Derezzed).of(Filter::Is(Host)), gain(Runner, 3)),
        card("Shibboleth")
            .with(lowers(Strength, Filter::Any, 2).own().provided(threat(4)))
            .interface(credits(1), 1, Subtypes::CODE_GATE)
            .boost(credits(2), 2),
        // One move can stand for several uses, so the limit is on what it breaks.
        card("Slap Vandal")
            .with(Kind::Break(interface_with(credits(1), 1, Filter::Is(Host))))
            .with(forbids(own_breaks().given(N.at_least(2) | own_breaks().times(Span::Encounter).any()))),
        {
            let infested =
                such_that(exists(in_rig(Types::PROGRAM) & has(Subtypes::TROJAN) & Filter::HostedOn(It)));
            card("Umbrella")
                .with(Kind::Break(Breaker {
                    after: Some(at_once![may(Runner, draw(Runner, 1)), may(Corp, draw(Corp, 1))]),
                    ..interface_with(credits(2), 3, has(Subtypes::CODE_GATE) & infested)
                }))
                // `after` resolves once a move, so each use has to be a move of its own.
                .with(forbids(own_breaks().given(N.at_least(4))))
        },
    ]
}
