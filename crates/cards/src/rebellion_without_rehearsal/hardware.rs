use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Alarm Clock").when(
            turn_begins(Runner),
            may(
                Runner,
                run(Servers::HQ, &[when(Encountered, may_pay(Runner, clicks(2), Op::Bypass)).once()]),
            ),
        ),
        card("Amanuensis")
            .grants(Memory, 1)
            .when(turn_ends(Runner), only_if(tagged(), place(Power, 1)))
            .when(on(TagsRemoved).by(Runner), may_pay(Runner, counters(Power, 1), draw(Runner, 2))),
        {
            let seen = in_deck(Corp) & Filter::Marked(Flags::shown_to(Runner));
            let reorder = Op::Look(
                Runner,
                Corp,
                4.into(),
                repeat(count(seen), pick(Runner, seen, put(Place::DeckTop))),
            );
            card("Cataloguer")
                .loads(Installed, Power, 2, trash_this())
                .when(
                    successes_on(Servers::RD),
                    when_it_would_breach(may_pay(Runner, counters(Power, 1), instead(reorder))),
                )
                .with(
                    paid(clicks(1) + counters(Power, 1), Op::Breach(Server::RD))
                        .provided(this_turn(successes_on(Servers::RD))),
                )
        },
        {
            let kills = count(Filter::In(Zone::RunnerScore) & Filter::CopyOf(This));
            let strike = instructions![
                may(Runner, Op::Put(This, Place::ScoreArea(Runner))),
                only_if(kills.at_least(3), Op::Win)
            ];
            let itself = in_discard(Runner) & Filter::Is(This);
            card("Jeitinho")
                .becomes_agenda(0)
                .when(turn_ends(Runner).given(ran_on_each_central()), strike)
                .with(
                    when(Bypassed, may_pay(Runner, clicks(1), install(Runner, itself)))
                        .scoped(Scope::Archives)
                        .provided(threat(3) & exists(itself)),
                )
        },
        {
            let open = |kind| {
                instructions![
                    Op::SetAside(Runner, is(kind), 2.into()),
                    may_install(Runner, set_aside(Runner) & is(kind)).at(Price::Free),
                    shuffle_back(Runner)
                ]
            };
            card("The Wizard’s Chest").with(
                paid(
                    self_trash(),
                    choose(Runner, &[Types::HARDWARE, Types::PROGRAM, Types::RESOURCE].map(open)),
                )
                .provided(ran_on_each_central()),
            )
        },
    ]
}
