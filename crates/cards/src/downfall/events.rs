use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let again = run_again(&[when(on(Encountered).of(Filter::Is(Chosen)), Op::Bypass)]);
            let retry = at_once![each(Filter::LastEncountered, Op::RememberIt.into()), may(Runner, again)];
            card("Always Have a Backup Plan")
                .play(run(Servers::ANY, &[when(on(RunEnds).given(Cond::Unsuccessful), retry)]))
        },
        card("Blueberry!™ Diesel").play(instructions![
            look(Runner, 2, pick(Runner, looked_at(Runner), put(Place::DeckBottom)).optional()),
            draw(Runner, 2)
        ]),
        card("Direct Access").with(Kind::Blanks(is(Types::IDENTITY))).play(run(
            Servers::ANY,
            &[when(RunEnds, may(Runner, at_once![Op::Put(This, Place::DeckBottom), shuffle(Runner)]))],
        )),
        card("In the Groove").priority().play(for_the_turn(when(
            on(Installed).by(Runner).of(such_that(Amount::PrintedCost(It).at_least(1))),
            choose(Runner, &[draw(Runner, 1), gain(Runner, 1)]),
        ))),
        card("Isolation")
            .extra_cost(deed(trash_one(Runner, in_rig(Types::RESOURCE)).into()))
            .play(gain(Runner, 7)),
        {
            let alike = such_that(Amount::PrintedCost(It).equals(Amount::PrintedCost(Other)));
            let dig = Op::SetAside(Corp, Filter::Any, count(installed(Runner) & alike).capped_at(6));
            // A card stands for its cost, and none for a cost that no installed card has.
            let name = pick(Runner, installed(Runner) & such_that(Amount::PrintedCost(It).at_least(1)), dig);
            let dive =
                instructions![name.optional(), access_set_aside(Filter::Any, nothing()), shuffle_back(Corp)];
            card("Khusyuk").play(run(Servers::RD, &[if_successful(when_it_would_breach(instead(dive)))]))
        },
        {
            let kinds = Types::PROGRAM | Types::HARDWARE;
            card("Rejig")
                .extra_cost(deed(
                    pick(Runner, in_rig(kinds), at_once![put(Place::Hand), Op::RememberIt]).into(),
                ))
                .play(install(Runner, at_hand() & is(kinds)))
                .with(costs_less(on(Installed).through(Filter::Is(This)), Amount::PrintedCost(Chosen)))
        },
        card("Spec Work")
            .extra_cost(deed(trash_one(Runner, in_rig(Types::PROGRAM)).into()))
            .play(at_once![gain(Runner, 4), draw(Runner, 2)]),
    ]
}
