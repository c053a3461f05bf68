use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Concerto").credits_for_anything(Cond::DuringRun).play(instructions![
            Op::Top(
                Runner,
                instructions![reveal_it(), place(Credit, Amount::PrintedCost(It)), put(Place::Hand)]
            ),
            run(Servers::ANY, &[])
        ]),
        card("Finality")
            .extra_cost(deed(suffer(Core, 1)))
            .play(run(Servers::RD, &[if_successful(extra_accesses(Servers::RD, 3))])),
        card("Katorga Breakout")
            .play(run(Servers::ANY, &[if_successful(pick(Runner, in_discard(Runner), put(Place::Hand)))])),
        card("Raindrops Cut Stone").play(run(
            Servers::ANY,
            &[
                when(SubroutineResolves, place(Power, 1)),
                when(RunEnds, at_once![draw(Runner, hosted(Power)), gain(Runner, 3)]),
            ],
        )),
        card("Reprise").play_only_if(this_turn(Stolen)).play(instructions![
            pick(Runner, installed(Corp), put(Place::Hand)),
            may(Runner, run(Servers::ANY, &[]))
        ]),
        card("Spark of Inspiration").play(instructions![
            Op::SetAside(Runner, is(Types::PROGRAM), 1.into()),
            may_install(Runner, set_aside(Runner) & is(Types::PROGRAM)).at(Price::Less(10)),
            shuffle_back(Runner)
        ]),
    ]
}
