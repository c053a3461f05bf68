use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Endurance")
            .grants(Memory, 2)
            .when_this(Installed, place(Power, 3))
            .when(first_each_turn(Successful), place(Power, 1))
            .with(Kind::Break(breaks(counters(Power, 2), 2, Filter::Any))),
        card("Ghosttongue").when_this(Installed, suffer(Core, 1)).with(costs_less(events_played(), 1)),
        card("Marrow")
            .grants(Memory, 1)
            .grants(RunnerHandSize, 3)
            .when_this(Installed, suffer(Core, 1))
            .when(Scored, sabotage(1)),
        card("PAN-Weave").when_this(Installed, suffer(Meat, 1)).when(
            first_each_turn(successes_on(Servers::HQ)),
            this_way(CreditsLost, lose(Corp, 1), next(gain(Runner, N))),
        ),
        card("Virtuoso").grants(Memory, 1).identifies_mark().when(
            first_each_turn(on(Successful).at(Site::Mark)),
            if_else(
                attacking(Servers::HQ),
                extra_accesses(Servers::HQ, 1),
                for_the_run(when(RunEnds, Op::Breach(Server::HQ))),
            ),
        ),
    ]
}
