use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let guess = this_way(Trashed, damage(Net, 1), only_if(It.is(Filter::Named), Op::Again));
            card("Complete Image")
                .terminal()
                .play_only_if(stat(Stat::Points(Runner)).at_least(3) & ran_successfully_last_turn())
                .play(Op::Name(Corp, RUNNER_TYPES.into_iter().collect(), next(guess)))
        },
        {
            let advance = pick(Corp, installed(Corp) | installed(Runner), place_on_it(Advancement, N));
            let modes = [Types::EVENT, Types::HARDWARE, Types::PROGRAM, Types::RESOURCE].map(|kind| {
                let most = count(in_hand(Runner) & is(kind));
                Op::RevealHand(Runner, choose_number(Corp, most, may_pay(Corp, credits(N), advance))).into()
            });
            card("Focus Group").play_only_if(ran_successfully_last_turn()).play(choose(Corp, &modes))
        },
        {
            let once = choose(Corp, &[gain(Corp, 2), draw(Corp, 2)]);
            let remotes = servers(Site::from(Servers::REMOTE) & Site::Iced & Site::Occupied);
            card("Fully Operational").play(instructions![once, repeat(remotes, next(once))])
        },
        {
            let purge = |kind| {
                let doomed = in_rig(kind) & !has(Subtypes::ICEBREAKER);
                at_once![
                    each(doomed, may_pay(Runner, credits(3), Op::Track(It))),
                    each(doomed & !Filter::Those, trash_it())
                ]
            };
            card("Game Over")
                .play_only_if(last_turn(Runner, Stolen))
                .play(instructions![choose(Corp, &RUNNER_TYPES.map(purge)), bad_publicity(1)])
        },
        card("Red Level Clearance").play(choose_modes(
            Corp,
            2,
            &[
                draw(Corp, 2).mode(),
                gain(Corp, 2).mode(),
                Effect::from(install(Corp, in_hand(Corp) & !is(Types::AGENDA))).mode(),
                gain_clicks(Corp, 1).mode(),
            ],
        )),
        // The ban limits where the found ice goes, and no other card.
        card("Secure and Protect")
            .double()
            .with(forbids(on(Installed).by(Corp).at(Servers::REMOTE).given(It.is(Filter::Is(Chosen)))))
            .play(search(
                Corp,
                is(Types::ICE),
                instructions![
                    at_once![reveal_it(), Op::RememberIt],
                    install(Corp, Filter::Is(It)).at(Price::Less(3))
                ],
            )),
    ]
}
