use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Charm Offensive").play(run(
            Servers::ARCHIVES,
            &[when(
                RunEnds,
                trash_one(
                    Runner,
                    Filter::Rezzed
                        & Filter::Allows(Trashed, Runner)
                        & such_that(exists(
                            in_discard(Corp) & Filter::Marked(Flags::ACCESSED) & Filter::CopyOf(It),
                        )),
                )
                .optional(),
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
            &[would(on(ServerApproached).at(Servers::ARCHIVES), Op::ChangeAttackedServer(Server::HQ))],
        )),
        card("Ritual").play(draw(Runner, Stat::Clicks(Runner))),
        card("Scrounge").double().play(instructions![
            install(Runner, in_discard(Runner) & is(Types::PROGRAM)),
            pick(Runner, in_discard(Runner) & is(Types::PROGRAM), put(Place::DeckBottom)).optional()
        ]),
        card("Shred").play(run(
            Servers::ANY,
            &[would(
                on(RunStopped).by(Corp),
                noting(
                    count(Filter::In(Zone::Root) & at(Site::Attacked)),
                    unless(
                        Corp,
                        &[deed(at_once![repeat(N, Op::Random(Corp, reveal_and_trash(Corp, It)))])],
                        prevent(ANY_NUMBER),
                    ),
                ),
            )
            .once()],
        )),
        card("Transfer of Wealth").play(run(
            Servers::HQ,
            &[if_successful(this_way(
                CreditsLost,
                at_once![tag(1), lose(Corp, 3)],
                next(gain(Runner, N.times(2))),
            ))],
        )),
    ]
}
