use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Ablative Barrier")
            .with(
                when(
                    rezzed_in_a_run_here(),
                    may_install(Corp, hq_or_archives() & !is(Types::AGENDA)).within(!HERE, !HERE),
                )
                .own()
                .provided(threat(3)),
            )
            .sub(end_run()),
        card("Attini")
            .with(forbids(on(CreditsSpent).by(Runner)).provided(threat(3) & This.is(Filter::Resolving)))
            .subs(3, unless(Runner, &[credits(2)], damage(Net, 1))),
        card("Jaguarundi")
            .with(when(Encountered, unless(Runner, &[clicks(1)], tag(1))).own().provided(threat(4)))
            .sub(tag(1))
            .sub(only_if(tagged(), damage(Core, 1))),
        card("M.I.C.")
            .with(paid(self_trash(), unless(Runner, &[clicks(1)], end_run())).provided(during_run_here()))
            .subs(2, lose_click(Runner))
            .sub(end_run()),
        card("Phoneutria")
            .when_this(on(Passed).of(Filter::Rezzed), only_if(count(in_hand(Runner)).at_least(4), tag(1)))
            .subs(2, damage(Net, 1)),
        {
            let gift = Gift::Subroutines { effect: end_run(), count: N, first: false };
            let grow = noting(Stat::Tags, for_the_run(Kind::Gains(Filter::Is(It), gift).into()));
            card("Starlit Knight").with(when(Encountered, grow).own().provided(threat(4))).subs(2, tag(1))
        },
        card("Tatu-Bola")
            .when_this(
                on(Passed).of(Filter::Rezzed),
                pick(Corp, in_hand(Corp) & is(Types::ICE), instructions![Op::Swap(This, It), gain(Corp, 4)])
                    .optional(),
            )
            .sub(end_run()),
        card("Tree Line")
            .with(expend(pick(Corp, installed_ice(), place_on_it(Advancement, 3))))
            .advanceable()
            .stronger_by(hosted(Advancement))
            .sub(instructions![gain(Corp, 1), end_run()]),
        card("Valentão")
            .rez_way(Some(bad_publicity(1)), 0)
            .rez_way(Some(remove_tags(1)), 0)
            .sub(gain(Corp, 2))
            .sub(lose(Runner, 2))
            .sub(only_if(!stat(Stat::Credits(Corp)).at_most(Stat::Credits(Runner)), end_run())),
        {
            let met = on(Encountered).of(Filter::Is(This)).times(Span::Encounter).any();
            let decoded =
                on(Broken).how(How::Printed).through(has(Subtypes::DECODER)).times(Span::Encounter).any();
            card("Virtual Service Agent")
                .when_this(on(Passed).of(Filter::Rezzed).given(met & !decoded), tag(1))
                .sub(lose(Runner, 1))
        },
    ]
}
