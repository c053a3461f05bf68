use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Fujii Asset Retrieval").when_this(agendas_taken(), damage(Net, 2)),
        card("Oracle Thinktank").when_this(Stolen, tag(1)).with(
            paid(clicks(1) + deed(remove_tags(1)), at_once![Op::Put(This, Place::DeckBottom), shuffle(Corp)])
                .scoped(Scope::EitherScoreArea)
                .provided(This.is(Filter::In(Zone::RunnerScore))),
        ),
        card("Salvo Testing")
            .when_this(Scored, may(Corp, damage(Core, 1)))
            .when(Scored, may(Corp, damage(Core, 1))),
        card("Slash and Burn Agriculture").with(expend(advance_one(2))),
        card("Stegodon MK IV")
            .with(
                lowers(Strength, installed(Runner) & has(Subtypes::ICEBREAKER), 2)
                    .provided(Cond::DuringRun & this_run(on(Derezzed).of(is(Types::ICE)))),
            )
            .when(
                RunBegins,
                may_pay(
                    Corp,
                    ONCE_PER_TURN
                        + deed(pick(Corp, rezzed_ice() & !at(Site::Attacked), Op::Derez(It)).into()),
                    gain(Corp, 1),
                ),
            ),
    ]
}
