use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let breaking = on(Broken).how(How::Printed);
            let second = breaking.given(N.at_least(2) | breaking.times(Span::Encounter).any());
            card("Afshar")
                .with(forbids(second).own().provided(This.is(at(Servers::HQ))))
                .sub(lose(Runner, 2))
                .sub(end_run())
        },
        card("Congratulations!")
            .when_this(on(Passed).of(Filter::Rezzed), gain(Corp, 1))
            .sub(instructions![gain(Corp, 2), gain(Runner, 1)]),
        card("Hagen")
            .with(lowers(Strength, Filter::Any, icebreakers()).own())
            .sub(trash_unusual_program())
            .sub(end_run()),
        {
            let top = Filter::In(Zone::Stack) & Filter::Marked(Flags::SHOWN_TO_CORP);
            let take = pick(Corp, top, at_once![put(Place::Hand), gain(Corp, Amount::PrintedCost(It))]);
            let loot = Op::Look(Corp, Runner, 3.into(), instructions![each(top, reveal_it()), take]);
            card("Loot Box").sub(unless(Runner, &[credits(2)], end_run())).sub(instructions![
                loot,
                shuffle(Runner),
                trash_this()
            ])
        },
        card("Rime").rezzes_early().with(raises(Strength, installed_ice() & here(), 1)).sub(lose(Runner, 1)),
        {
            let name = |kind| -> Effect {
                let hit = on(Trashed)
                    .by(Corp)
                    .of(is(kind))
                    .through(Filter::Is(This))
                    .how(How::Subroutine)
                    .except(How::Meat | How::Core);
                Op::Linger(when(hit, damage(Net, 1)), Until::EncounterEnds).into()
            };
            // A Corp card type is as good as none.
            let types = [&RUNNER_TYPES.map(name)[..], &[nothing()]].concat();
            card("Saisentan").when_this(Encountered, choose(Corp, &types)).subs(3, damage(Net, 1))
        },
        card("Sandstone")
            .when_this(Encountered, place(Virus, 1))
            .with(lowers(Strength, Filter::Any, hosted(Virus)).own())
            .sub(end_run()),
        card("Trebuchet")
            .when_this(Rezzed, bad_publicity(1))
            .sub(trash_one(Corp, installed(Runner)))
            .sub(Op::Trace(6, no_stealing_or_trashing(Filter::Owner(Corp)))),
    ]
}
