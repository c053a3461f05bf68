use crate::builder::*;

fn breach_rd_instead() -> Ability {
    if_successful(when_it_would_breach(instructions![prevent(ANY_NUMBER), Op::Breach(Server::RD)]))
}

pub fn cards() -> Vec<Card> {
    vec![
        {
            let deeper =
                when(on(Breached).at(Servers::RD).through(Filter::Is(This)), extra_accesses(Servers::RD, 1));
            card("Beatriz Friere Gonzalez").paid(clicks(2), run(Servers::HQ, &[breach_rd_instead(), deeper]))
        },
        card("Debbie \"Downtown\" Moreira")
            .with(when(Installed, place(Credit, 2)).own().provided(threat(4)))
            .when(on(Played).of(is(Types::EVENT) & has(Subtypes::RUN)), place(Credit, 1))
            .paid(clicks(1), run(Servers::ANY, &[]))
            .credits_for_anything(Cond::DuringRun & this_run(on(RunBegins).through(Filter::Is(This)))),
        card("Eru Ayase-Pessoa")
            .paid(ONCE_PER_TURN + clicks(1) + deed(tag(1)), run(Servers::ARCHIVES, &[breach_rd_instead()]))
            .with(
                when(
                    on(Breached).at(Servers::RD).given(Cond::DuringRun & attacking(Servers::ARCHIVES)),
                    extra_accesses(Servers::RD, 1),
                )
                .provided(threat(3)),
            ),
        card("Hannah \"Wheels\" Pilintra")
            .paid(
                ONCE_PER_TURN + clicks(1),
                instructions![
                    gain_clicks(Runner, 1),
                    run(Servers::REMOTE, &[when(on(RunEnds).given(Cond::Unsuccessful), tag(1))])
                ],
            )
            .paid(clicks(1) + self_trash(), instructions![gain_clicks(Runner, 2), remove_tags(1)]),
        card("Lago Paranoá Shelter").when(
            first_each_turn(on(Installed).by(Corp).of(Filter::In(Zone::Root))),
            may_pay(Runner, deed(Op::Top(Runner, trash_it()).into()), draw(Runner, 1)),
        ),
        card("Urban Art Vernissage")
            .when(
                turn_begins(Runner),
                pick(
                    Runner,
                    in_rig(Types::PROGRAM) & has(Subtypes::TROJAN) & !has(Subtypes::VIRUS),
                    instructions![put(Place::Hand), place(Credit, 2)],
                )
                .optional(),
            )
            .with(spendable(Installed)),
    ]
}
