use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let rewards = [
                draw(Runner, 2),
                install(Runner, at_hand()).at(Price::Less(1)).into(),
                remove_tags(1),
                place(Credit, 4),
            ];
            card("Bahia Bands").with(spendable(Trashed).provided(Cond::DuringRun)).play(run(
                Servers::ANY,
                &[if_successful(choose_modes(Runner, 2, &rewards.map(Effect::mode)))],
            ))
        },
        card("Chrysopoeian Skimming").play(
            pick(Corp, in_hand(Corp) & is(Types::AGENDA), Op::RevealBy(It, Corp)).optional().after(next(
                if_else(
                    N.at_least(1),
                    at_once![gain_clicks(Runner, 1), draw(Runner, 1)],
                    Op::Look(Runner, Corp, 3.into(), nothing()),
                ),
            )),
        ),
        card("Joy Ride").play(run(Servers::RD, &[if_successful(draw(Runner, 5))])),
        {
            let nth =
                |nth| on(Encountered).given(Amount::Past(on(Encountered).times(Span::Run), 3).equals(nth));
            card("S-Dobrado").play(run(
                Servers::CENTRAL,
                &[
                    when(nth(1), Op::Bypass),
                    when(nth(2), may_pay(Runner, clicks(1), Op::Bypass)).provided(threat(4)),
                ],
            ))
        },
        card("Strike Fund")
            .play(gain(Runner, 4))
            .when_this(on(Trashed).from(Zone::Grip | Zone::Stack), may(Runner, gain(Runner, 2))),
        card("The Price").play(instructions![
            at_once![repeat(4, Op::Top(Runner, at_once![trash_it(), Op::Track(It)]))],
            may_install(Runner, those_in(Zone::Heap)).at(Price::Less(3))
        ]),
    ]
}
