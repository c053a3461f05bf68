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
            .when_this(
                rezzed_in_a_run_here(),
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
            .sub(instructions![draw(Corp, 1), pick(Corp, in_hand(Corp), put(Place::DeckTop)).optional()])
            .sub(instructions![damage(Net, 1), tag(1)])
            .sub(damage(Net, 2)),
        card("Flyswatter").when_this(rezzed_in_a_run_here(), Op::Purge).sub(end_run()),
        card("Kessleroid").with(forbids(on(Trashed).by(Runner).of(Filter::Rezzed)).own()).subs(2, end_run()),
        card("Lamplighter")
            .when(agendas_taken().at(HERE), trash_this())
            .sub(unless(Runner, &[credits(3)], tag(1)))
            .sub(only_if(tagged(), end_run())),
        card("Mycoweb")
            .sub(may_install(Corp, in_discard(Corp) & is(Types::ICE)).at(Price::Free))
            .sub(pick(Corp, installed_ice() & Filter::Rezzable(2), Op::Rez(Some(2.into()), None)).optional())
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
            .stronger_by(count(installed_ice() & here()).at_most(1).then(4))
            .sub(may_install(Corp, in_hand(Corp)))
            .sub(end_run()),
        card("Semak-samun")
            .with(forbids(on(Broken).how(How::Printed).through(!has(Subtypes::FRACTER))).own())
            .sub(unless(Runner, &[deed(suffer(Net, 3))], end_run())),
        card("Syailendra")
            .advanceable()
            .when_this(Encountered, only_if(hosted(Advancement).at_least(3), advance_one(1).optional()))
            .sub(advance_one(1).optional())
            .sub(lose(Runner, 2))
            .sub(damage(Net, 1)),
    ]
}
