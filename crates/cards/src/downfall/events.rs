use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Blueberry!™ Diesel").play(instructions![
            look(Runner, 2, pick(Runner, looked_at(Runner), put(Place::DeckBottom)).optional()),
            draw(Runner, 2)
        ]),
        card("Direct Access").with(Kind::Blanks(is(Types::IDENTITY))).play(run(
            Servers::ANY,
            &[when(RunEnds, may(Runner, at_once![Op::Put(This, Place::DeckBottom), shuffle(Runner)]))],
        )),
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
        card("Spec Work")
            .extra_cost(deed(trash_one(Runner, in_rig(Types::PROGRAM)).into()))
            .play(at_once![gain(Runner, 4), draw(Runner, 2)]),
    ]
}
