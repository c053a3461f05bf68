use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Aircheck").credits_for_anything(Cond::Always).grants(PoolLocked, 1).play(seq![
            place(Credit, 4),
            run(
                Servers::HQ_OR_RD,
                &[when(RunEnds, may(Runner, run(Servers::REMOTE, &[]))).provided(Cond::Successful)]
            )
        ]),
        {
            // Leaving the rig ends this, so it waits only for the run that comes next.
            let take_back = Op::Linger(
                when(RunEnds, only_if(It.is(installed(Runner)), put(Place::DeckTop))),
                Until::TurnEnds,
            );
            let fetch = install(Runner, Filter::Is(It)).at(Price::Free).then(take_back);
            card("Beta Build").play(seq![
                search(Runner, is(Types::PROGRAM) & !has(Subtypes::VIRUS), fetch),
                run(Servers::ANY, &[])
            ])
        },
        card("Chain Reaction")
            .play_only_if(
                happened(Tally::SuccessesOnHq)
                    & happened(Tally::SuccessesOnRd)
                    & happened(Tally::SuccessesOnArchives),
            )
            .play(seq![
                trash_one(Runner, installed(Corp) & Filter::TrashableByRunner).exactly(2),
                trash_one(Corp, installed(Runner))
            ]),
        card("Kompromat").play(seq![
            limited_run(
                Servers::ANY,
                RunLimit::ProtectedByIce,
                &[when(
                    RunEnds,
                    unless(
                        Corp,
                        &[deed(pick(Corp, rezzed_ice() & Filter::InAttackedServer, Op::Derez(It)).into())],
                        bad_publicity(1)
                    )
                )
                .provided(Cond::Successful)]
            ),
            remove_this_from_game()
        ]),
        card("Sell Out")
            .extra_cost(deed(trash_one(Runner, in_rig(Types::RESOURCE)).into()))
            .play(seq![gain(Runner, 4), draw(Runner, 2)]),
        card("Tailgate")
            .with(own(PlayDiscount, count(installed_ice() & Filter::InServer(Servers::HQ))))
            .play(run(Servers::HQ, &[if_successful(extra_accesses(2))])),
        card("Take a Dive").play(seq![
            run(
                Servers::HQ_OR_RD,
                &[if_successful(bad_publicity(1)).provided(happened(Tally::RunSubroutines))]
            ),
            remove_this_from_game()
        ]),
    ]
}
