use crate::builder::*;

fn thrice_advanced() -> Cond {
    hosted(Advancement).at_least(3)
}

pub fn cards() -> Vec<Card> {
    vec![
        {
            let printed = on(Broken).how(How::Printed);
            let so_far = Amount::Past(printed.times(Span::Encounter), 1);
            card("Akhet")
                .advanceable()
                .stronger_by(thrice_advanced().then(3))
                .with(forbids(printed.given(so_far.plus(N).at_least(2))).own().provided(thrice_advanced()))
                .sub(instructions![
                    gain(Corp, 1),
                    pick(Corp, installed(Corp) | installed(Runner), place_on_it(Advancement, 1))
                ])
                .sub(end_run())
        },
        card("Colossus")
            .advanceable()
            .stronger_by(hosted(Advancement))
            .sub(if_else(thrice_advanced(), tag(2), tag(1)))
            .sub(if_else(
                thrice_advanced(),
                at_once![trash_program(), trash_one(Corp, in_rig(Types::RESOURCE))],
                trash_program(),
            )),
        card("Drafter")
            .sub(pick(Corp, in_discard(Corp), put(Place::Hand)).optional())
            .sub(may_install(Corp, hq_or_archives()).at(Price::Free)),
        {
            let name = |kind| -> Effect {
                let flush = trash_one(Corp, in_hand(Runner) & is(kind)).optional();
                Op::Linger(
                    when(on(Revealed).through(Filter::Is(This)).together(), flush),
                    Until::EncounterEnds,
                )
                .into()
            };
            card("Engram Flush")
                .when_this(Encountered, choose(Corp, &RUNNER_TYPES.map(name)))
                .subs(2, Op::RevealHand(Runner, nothing()))
        },
        card("F2P")
            .with(runner_may_break(credits(2), 1).provided(!tagged()))
            .sub(pick(Corp, installed(Runner), put(Place::Hand)))
            .sub(tag(1)),
        // Not `subs(2, …)`: stored proofs name the second subroutine.
        card("Gold Farmer")
            .when_this(on(Broken).how(How::Printed), lose(Runner, 1))
            .sub(unless(Runner, &[credits(3)], end_run()))
            .sub(unless(Runner, &[credits(3)], end_run())),
        card("Konjin").when_this(
            Encountered,
            psi(pick(Corp, rezzed_ice() & !Filter::Is(This), next(Op::Encounter(It))).optional()),
        ),
        card("Týr")
            .with(
                Ability::from(Kind::Break(Breaker {
                    after: Some(Op::Gain(Resource::NextClicks(Corp), 1.into()).into()),
                    ..breaks(deed(lose_click(Runner)), 1, Filter::Any)
                }))
                .own()
                .used_by(Runner),
            )
            .sub(damage(Core, 2))
            .sub(instructions![trash_one(Corp, installed(Runner)), gain(Corp, 3)])
            .sub(end_run()),
        card("Winchester")
            .sub(Op::Trace(4, trash_program()))
            .sub(Op::Trace(3, trash_one(Corp, in_rig(Types::HARDWARE)).into()))
            .with(
                gains_last_subroutines(Filter::Any, 1, Op::Trace(3, end_run()))
                    .own()
                    .provided(This.is(at(Servers::HQ))),
            ),
    ]
}
