use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Aircheck")
            .credits_for_anything(Cond::Always)
            .with(forbids(on(CreditsLost | CreditsSpent).by(Runner).how(How::Pool)))
            .play(instructions![
                place(Credit, 4),
                run(
                    Servers::HQ_OR_RD,
                    &[when(successful_run_ends(), may(Runner, run(Servers::REMOTE, &[])))]
                )
            ]),
        {
            let take_back =
                for_the_turn(when(RunEnds, only_if(It.is(installed(Runner)), put(Place::DeckTop))).once());
            let fetch = install(Runner, Filter::Is(It)).at(Price::Free).then(take_back);
            card("Beta Build").play(instructions![
                search(Runner, is(Types::PROGRAM) & !has(Subtypes::VIRUS), fetch),
                run(Servers::ANY, &[])
            ])
        },
        card("Chain Reaction").play_only_if(ran_on_each_central()).play(instructions![
            trash_one(Runner, installed(Corp) & Filter::Allows(Trashed, Runner)).exactly(2),
            trash_one(Corp, installed(Runner))
        ]),
        card("Kompromat").play(instructions![
            run(
                Site::Iced,
                &[when(
                    successful_run_ends(),
                    unless(
                        Corp,
                        &[deed(pick(Corp, rezzed_ice() & at(Site::Attacked), Op::Derez(It)).into())],
                        bad_publicity(1)
                    )
                )]
            ),
            remove_this_from_game()
        ]),
        card("Sell Out")
            .extra_cost(deed(trash_one(Runner, in_rig(Types::RESOURCE)).into()))
            .play(at_once![gain(Runner, 4), draw(Runner, 2)]),
        card("Tailgate")
            .with(costs_less(Played, count(installed_ice() & at(Servers::HQ))).own())
            .play(run(Servers::HQ, &[if_successful(extra_accesses(Servers::HQ, 2))])),
        card("Take a Dive").play(instructions![
            run(Servers::HQ_OR_RD, &[if_successful(only_if(this_run(SubroutineResolves), bad_publicity(1)))]),
            remove_this_from_game()
        ]),
    ]
}
