use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Charm Offensive").play(run(
            Servers::ARCHIVES,
            &[when(
                RunEnds,
                trash_one(
                    Runner,
                    Filter::Rezzed & Filter::CopyAccessedInArchives & Filter::TrashableByRunner,
                )
                .optional()
                .into(),
            )],
        )),
        card("Clean Getaway").play(run(Servers::ANY, &[if_successful(gain(Runner, 6))])),
        card("Illumination").play(run(
            Servers::RD,
            &[if_successful(install_up_to(3, may_install(Runner, at_hand()).at(Price::Less(1))))],
        )),
        card("Lie Low").double().play(choose(
            Runner,
            &[draw(Runner, 4), choose_number(Runner, stat(Stat::Tags).capped_at(2), remove_tags(N))],
        )),
        card("Maintenance Access").double().play(run(
            Servers::ARCHIVES,
            &[when(WouldApproachServer, Op::ChangeAttackedServer(Server::HQ).into())
                .provided(Cond::Attacking(Servers::ARCHIVES))],
        )),
        card("Ritual").play(draw(Runner, Stat::Clicks(Runner))),
        card("Scrounge").double().play(seq![
            install(Runner, in_discard(Runner) & is(Types::PROGRAM)),
            pick(Runner, in_discard(Runner) & is(Types::PROGRAM), put(Place::DeckBottom)).optional()
        ]),
        card("Shred").play(run(
            Servers::ANY,
            &[Kind::InsteadOfEndingRun(noting(
                count(Filter::In(Zone::Root) & Filter::InAttackedServer),
                only_if(
                    count(in_hand(Corp)).at_least(N),
                    may(
                        Corp,
                        seq![Op::AtOnce(repeat(N, Op::Random(Corp, reveal_and_trash(Corp, It)))), end_run()],
                    ),
                ),
            ))
            .into()],
        )),
        card("Transfer of Wealth").play(run(
            Servers::HQ,
            &[if_successful(seq![
                tag(1),
                noting(stat(Stat::Credits(Corp)).capped_at(3), seq![lose(Corp, N), gain(Runner, N.times(2))])
            ])],
        )),
    ]
}
