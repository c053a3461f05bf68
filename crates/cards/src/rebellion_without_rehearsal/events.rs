use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Ashen Epilogue").play(instructions![
            at_once![
                each(in_hand(Runner) | in_discard(Runner), put(Place::DeckBottom)),
                shuffle(Runner),
                repeat(5, Op::Top(Runner, put(Place::Removed)))
            ],
            draw(Runner, 5),
            remove_this_from_game()
        ]),
        {
            let either_end = choose(Runner, &[put(Place::DeckTop), put(Place::DeckBottom)]);
            let burn = instructions![
                each(those_in(Zone::Hq), reveal_it()),
                put_those(Runner, 2, Zone::Hq, either_end)
            ];
            card("Burner").play(run(
                Servers::HQ,
                &[if_successful(when_it_would_breach(instead(Op::Sample(Corp, 3, burn))))],
            ))
        },
        card("Eye for an Eye")
            .play_only_if(!tagged())
            .play(run(Servers::HQ, &[if_successful(at_once![tag(1), extra_accesses(Servers::HQ, 1)])]))
            .with(trashes_accessed(
                deed(trash_one(Runner, in_hand(Runner)).into()),
                Filter::Any,
                trash_by(Runner, AccessedCard),
            )),
        {
            let meet = |subtype| {
                instructions![
                    may(Runner, search(Runner, is(Types::RESOURCE) & has(subtype), reveal_to_hand())),
                    pick(Runner, in_hand(Runner) & has(subtype), reveal_it())
                        .up_to(ANY_NUMBER)
                        .after(gain(Runner, N))
                ]
            };
            card("Meeting of Minds")
                .play(choose(Runner, &[Subtypes::CONNECTION, Subtypes::VIRTUAL].map(meet)))
        },
        {
            let tagged_by_this = on(TagsTaken).through(Filter::Is(This));
            let from_heap = |kind| may_install(Runner, in_discard(Runner) & is(kind));
            card("Privileged Access")
                .play_only_if(!tagged())
                .play(run(Servers::ARCHIVES, &[if_successful(when_it_would_breach(instead(tag(1))))]))
                .when(tagged_by_this, from_heap(Types::RESOURCE).at(Price::Less(2)))
                .with(when(tagged_by_this, from_heap(Types::PROGRAM)).provided(threat(3)))
        },
        {
            let hop = pick(Runner, installed_ice() & at(Site::Attacked), Op::Host(Other, It));
            card("Spree").play(at_once![place(Power, 3), run(Servers::ANY, &[])]).with(
                paid(counters(Power, 1), pick(Runner, in_rig(Types::PROGRAM) & has(Subtypes::TROJAN), hop))
                    .provided(Cond::DuringRun),
            )
        },
        card("Trick Shot").credits_for_anything(Cond::DuringRun).play(instructions![
            place(Credit, 4),
            run(
                Servers::RD,
                &[
                    if_successful(at_once![place(Credit, 2), extra_accesses(Servers::RD, 1)]),
                    when(RunEnds, may(Runner, run(Servers::REMOTE, &[])))
                ]
            )
        ]),
        {
            let rez_again = for_the_run(when(RunEnds, only_if(It.is(unrezzed_ice()), may(Corp, rez_free()))));
            let derez = pick(
                Runner,
                rezzed_ice() & at(Site::Attacked),
                at_once![Op::Derez(It), only_if(It.is(unrezzed_ice()), rez_again)],
            );
            card("Window of Opportunity").play(instructions![
                may_install(Runner, at_hand() & is(Types::PROGRAM | Types::HARDWARE)),
                run(Servers::ANY, &[when(RunBegins, derez)])
            ])
        },
    ]
}
