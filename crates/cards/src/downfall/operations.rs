use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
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
