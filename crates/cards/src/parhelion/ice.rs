use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let others = installed(Corp) & !Filter::Is(This);
            let ban = forbids(on(Broken).how(How::Printed).of(Filter::Is(This)));
            card("Anvil")
                .when_this(
                    Encountered,
                    may_pay(
                        Corp,
                        deed(trash_one(Corp, others).into()),
                        Op::Linger(ban, Until::EncounterEnds),
                    ),
                )
                .sub(instructions![gain(Corp, 1), lose(Runner, 1)])
                .sub(trash_one(Runner, installed(Runner)))
        },
        card("Bloop")
            .rez_way(Some(pick(Corp, rezzed_harmonics() & !Filter::Is(This), Op::Derez(It)).into()), 0)
            .sub(damage(Core, 1))
            .subs(2, trash_program()),
        {
            let jam = pick(Corp, installed(Runner), for_the_run(forbids(on(Broken).through(Filter::Is(It)))));
            card("Hafrún")
                .when_this(
                    rezzed_in_a_run_here(),
                    may_pay(Corp, deed(trash_one(Corp, in_hand(Corp)).into()), jam),
                )
                .sub(end_run())
        },
        {
            let blank = Op::Linger(Kind::Blanks(Filter::Is(It)).into(), Until::NextTurnEnds(Corp));
            card("Klevetnik")
                .when_this(
                    rezzed_in_a_run_here(),
                    may(Corp, instructions![gain(Runner, 2), pick(Corp, in_rig(Types::RESOURCE), blank)]),
                )
                .sub(end_run())
        },
        card("Pulse")
            .when_this(rezzed_in_a_run_here(), lose_click(Runner))
            .sub(lose(Runner, count(rezzed_harmonics())))
            .sub(unless(Runner, &[clicks(1)], end_run())),
        {
            let printed = on(Broken).how(How::Printed);
            let second = N.at_least(2) | printed.times(Span::Encounter).any();
            // The ice remembers itself, so that the limit does not follow it to a new installation (rule_no_memory).
            let limit =
                at_once![Op::RememberIt, for_the_run(forbids(printed.of(Filter::Is(Chosen)).given(second)))];
            card("Unsmiling Tsarevna")
                .when_this(rezzed_in_a_run_here(), may_pay(Corp, deed(gain(Runner, 2)), limit))
                .sub(tag(1))
                .sub(damage(Net, 2))
                .sub(may(Corp, draw(Corp, 2)))
        },
        card("Vampyronassa").sub(lose(Runner, 2)).sub(gain(Corp, 2)).sub(damage(Net, 2)).sub(choose_number(
            Corp,
            2,
            draw(Corp, N),
        )),
    ]
}
