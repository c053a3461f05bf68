use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Biawak")
            .rez_way(None, 0)
            .rez_way(Some(forfeit(Corp)), 10)
            .sub(choose(Corp, &[trash_program(), end_run()]))
            .sub(choose(Corp, &[trash_one(Corp, in_rig(Types::RESOURCE)).into(), end_run()]))
            .sub(end_run()),
        card("Bumi 1.0")
            .when_this_if(
                Rezzed,
                during_run_here(),
                trash_one(Corp, installed(Runner) & has(Subtypes::TROJAN)).optional(),
            )
            .with(runner_may_break(clicks(1), 1))
            .sub(trash_program())
            .sub(damage(Core, 1)),
        card("Doomscroll")
            .sub(tag(1))
            .sub(damage(Net, 1))
            .sub(only_if(stat(Stat::Tags).at_least(2), damage(Net, 2))),
        card("Empiricist")
            .sub(seq![draw(Corp, 1), pick(Corp, in_hand(Corp), put(Place::DeckTop)).optional()])
            .sub(seq![damage(Net, 1), tag(1)])
            .sub(damage(Net, 2)),
        card("Flyswatter").when_this_if(Rezzed, during_run_here(), Op::Purge).sub(end_run()),
        card("Kessleroid")
            .with(own(RunnerCannotTrash, 1).provided(This.is(Filter::Rezzed)))
            .subs(2, end_run()),
        card("Lamplighter")
            .when_if(ScoredOrStolen, It.is(here()), trash_this())
            .sub(unless(Runner, &[credits(3)], tag(1)))
            .sub(only_if(tagged(), end_run())),
        card("Mycoweb")
            .sub(may_install(Corp, in_discard(Corp) & is(Types::ICE)).at(Price::Free))
            .sub(
                pick(
                    Corp,
                    installed_ice() & Filter::Rezzable(2),
                    Op::Rez { discount: Some(2.into()), then: None },
                )
                .optional(),
            )
            .sub(pick(Corp, rezzed_ice() & has(Subtypes::SENTRY), Op::ResolveSubroutine))
            .sub(pick(
                Corp,
                rezzed_ice() & has(Subtypes::CODE_GATE) & !Filter::Is(This),
                Op::ResolveSubroutine,
            )),
        card("N-Pot")
            .with(runner_may_break(credits(3), 1))
            .sub(end_run())
            .sub(only_if(threat(2), end_run()))
            .sub(only_if(threat(4), end_run())),
        card("Scatter Field")
            .with(own(StrengthUp, 4).provided(count(installed_ice() & here()).at_most(1)))
            .sub(may_install(Corp, in_hand(Corp)))
            .sub(end_run()),
        card("Semak-samun").broken_only_by(Subtypes::FRACTER).sub(unless(
            Runner,
            &[deed(suffer(Net, 3))],
            end_run(),
        )),
        card("Syailendra")
            .advanceable()
            .when_this_if(Encountered, hosted(Advancement).at_least(3), advance_one(1).optional())
            .sub(advance_one(1).optional())
            .sub(lose(Runner, 2))
            .sub(damage(Net, 1)),
    ]
}
