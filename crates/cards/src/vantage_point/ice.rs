use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Ansel 2.0")
            .with(runner_may_break(clicks(2), 2))
            .sub(trash_one(Corp, installed(Runner)))
            .sub(pick(Corp, in_discard(Runner), put(Place::Removed)))
            .sub(may_install(Corp, hq_or_archives()))
            .sub(end_run()),
        card("Event Horizon")
            .with(paid(self_trash(), end_run()).provided(during_run_here()))
            .sub(unless(Runner, &[credits(3)], trash_program()))
            .sub(unless(Runner, &[credits(3)], end_run())),
        card("ezaM")
            .paid(clicks(1), pick(Corp, installed_ice() & !Filter::Is(This), Op::Swap(This, It)))
            .sub(look(Corp, 1, pick(Corp, looked_at(Corp), put(Place::DeckBottom)).optional()))
            .sub(for_the_run(raises(Strength, installed_ice(), 1))),
        card("Flywheel").subs(2, instructions![gain(Corp, 1), may(Corp, draw(Corp, 1))]),
        card("Grubber")
            .when_this(Rezzed, only_if(This.is(at(Servers::CENTRAL)), bad_publicity(1)))
            .subs(2, unless(Runner, &[credits(3)], end_run())),
        card("Knowledge Seeker")
            .when_this(
                EncounterEnds,
                only_if(hosted(Virus).at_least(3), at_once![Op::Purge, Op::Derez(This)]),
            )
            .sub(place(Virus, 1))
            .sub(look(Corp, 4, arrange(Corp)))
            .sub(end_run()),
        card("Lethe")
            .when_this(Bypassed, tag(1))
            .when_this(FullyBroken, tag(1))
            .sub(
                pick(Corp, in_discard(Corp), choose(Corp, &[put(Place::DeckTop), put(Place::DeckBottom)]))
                    .optional(),
            )
            .sub(pick(Corp, installed(Runner), put(Place::Hand))),
        card("Lionsmane").sub(damage(Net, 2)).sub(unless(Runner, &[credits(3)], damage(Net, 2))).sub(unless(
            Runner,
            &[deed(Op::JackOut.into())],
            damage(Net, 2),
        )),
        card("Paywall").when_this(Encountered, lose(Runner, 1)).sub(unless(Runner, &[credits(1)], end_run())),
        card("Reverb")
            .with(costs_less(Rezzed, count(unrezzed_ice() & !Filter::Is(This))).own())
            .subs(2, end_run()),
        card("Sleipnir")
            .sub(may(Corp, draw(Corp, 1)))
            .sub(pick(Corp, hq_or_archives(), at_once![put(Place::DeckBottom), shuffle(Corp)]).optional())
            .sub(end_run()),
        card("Tocsin")
            .with(
                paid(
                    clicks(1) + credits(1) + deed(reveal_and_trash(Corp, This)),
                    instructions![
                        search(Corp, has(Subtypes::BARRIER), reveal_to_hand()),
                        search(Corp, has(Subtypes::SENTRY), reveal_to_hand())
                    ],
                )
                .scoped(Scope::Hand),
            )
            .sub(lose(Runner, 2))
            .subs(2, end_run()),
        card("Vertigo")
            .when_this(
                on(Passed).of(Filter::Rezzed),
                only_if(stat(Stat::Clicks(Runner)).at_most(0), no_stealing_or_trashing(Filter::Owner(Corp))),
            )
            .sub(lose_click(Runner)),
        card("Vicsek")
            .sub(noting(Stat::Tags, at_once![damage(Net, N), tag(N)]))
            .sub(instructions![tag(1), trash_this()]),
    ]
}
