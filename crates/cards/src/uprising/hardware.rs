use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Aniccam")
            .grants(Memory, 1)
            .when(first_each_turn(on(Trashed).of(is(Types::EVENT))), draw(Runner, 1)),
        {
            let copy = in_discard(Runner) & Filter::CopyOf(This);
            let come_back = pick(Runner, copy, at_once![put(Place::DeckBottom), shuffle(Runner)]).optional();
            // `this_way` clears `It`, or the delayed ability would end if this copy were installed and used again.
            let after = this_way(Trashed, nothing(), for_the_run(when(successful_run_ends(), come_back)));
            card("Boomerang").when_this(Installed, pick(Runner, installed_ice(), Op::RememberIt)).with(
                Kind::Break(Breaker { after: Some(after), ..breaks(self_trash(), 2, Filter::Is(Chosen)) }),
            )
        },
        card("Buffer Drive")
            .when(
                first_each_turn(on(Trashed).from(Zone::Grip | Zone::Stack).together()),
                pick(Runner, those_in(Zone::Heap), put(Place::DeckBottom)).optional(),
            )
            .paid(deed(remove_this_from_game()), pick(Runner, in_discard(Runner), put(Place::DeckTop))),
        card("Devil Charm").when(
            Encountered,
            may_pay(Runner, deed(remove_this_from_game()), for_the_run(lowers(Strength, Filter::Is(It), 6))),
        ),
        card("Gachapon").paid(
            self_trash(),
            instructions![
                Op::SetAside(Runner, Filter::Any, 6.into()),
                may_install(
                    Runner,
                    set_aside(Runner) & (is(Types::PROGRAM) | is(Types::RESOURCE) & has(Subtypes::VIRTUAL))
                )
                .at(Price::Less(2)),
                shuffle_in(Runner, set_aside(Runner)).exactly(3),
                each(set_aside(Runner), put(Place::Removed))
            ],
        ),
        card("Keiko").grants(Memory, 2).when(
            first_each_turn(
                on(Installed | SpentFrom).by(Runner).of(installed(Runner) & has(Subtypes::COMPANION)),
            ),
            gain(Runner, 1),
        ),
        card("Mu Safecracker")
            .when(
                successes_on(Servers::HQ),
                may_pay(Runner, stealth_credits(1), extra_accesses(Servers::HQ, 1)),
            )
            .when(
                successes_on(Servers::RD),
                may_pay(Runner, stealth_credits(2), extra_accesses(Servers::RD, 1)),
            ),
        card("Prognostic Q-Loop")
            .when(first_each_turn(RunBegins), may(Runner, look(Runner, 2, nothing())))
            .paid(
                ONCE_PER_TURN + credits(1),
                Op::Top(
                    Runner,
                    instructions![
                        reveal_it(),
                        only_if(
                            It.is(is(Types::PROGRAM | Types::HARDWARE)),
                            may_install(Runner, Filter::Is(It))
                        )
                    ],
                ),
            ),
        {
            let waived = this_turn(on(Trashed).of(in_rig(Types::PROGRAM)));
            let both = deed(at_once![trash_one(Runner, in_rig(Types::PROGRAM)), trash_this()]);
            let fetch = install(Runner, in_discard(Runner) & is(Types::PROGRAM)).at(Price::Less(3));
            card("Simulchip")
                .with(paid(both, fetch).provided(!waived))
                .with(paid(self_trash(), fetch).provided(waived))
        },
        card("Swift").grants(Memory, 1).when(
            first_each_turn(on(Played).of(is(Types::EVENT) & has(Subtypes::RUN))),
            gain_clicks(Runner, 1),
        ),
    ]
}
