use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Basilar Synthgland 2KVJ").when_this(Installed, suffer(Core, 2)).grants(RunnerClicks, 1),
        card("Hippocampic Mechanocytes")
            .when_this(Installed, at_once![place(Power, 2), suffer(Meat, 1)])
            .with(raises(RunnerHandSize, Filter::Any, hosted(Power))),
        card("Poison Vial").loads(Installed, Power, 3, trash_this()).with(
            Ability::from(Kind::Break(breaks(counters(Power, 1), 2, Filter::Any)))
                .provided(on(Broken).times(Span::Encounter).any()),
        ),
        card("Time Bomb")
            .with(forbids(Installed).own().provided(!this_turn(successes_on(Servers::CENTRAL))))
            .when_this(Installed, place(Power, 1))
            .when(
                turn_begins(Runner),
                if_else(hosted(Power).at_least(3), at_once![trash_this(), sabotage(3)], place(Power, 1)),
            ),
        card("WAKE Implant v2A-JRJ")
            .when_this(Installed, suffer(Meat, 1))
            .when(successes_on(Servers::HQ), place(Power, 1))
            .when(
                on(Breached).at(Servers::RD),
                choose_number(
                    Runner,
                    hosted(Power).capped_at(3),
                    instructions![remove(Power, N), extra_accesses(Servers::RD, N)],
                ),
            ),
        card("Zenit Chip JZ-2MJ")
            .when_this(Installed, suffer(Core, 1))
            .when(first_each_turn(successes_on(Servers::CENTRAL)), draw(Runner, 1)),
    ]
}
