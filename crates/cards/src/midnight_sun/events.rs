use super::{charge_one, chargeable};
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Carpe Diem").play(instructions![
            Op::IdentifyMark,
            gain(Runner, 4),
            may(Runner, run(Site::Mark, &[]))
        ]),
        card("Chastushka")
            .play(run(Servers::HQ, &[if_successful(when_it_would_breach(instead(sabotage(4))))])),
        {
            let second = may_pay(Runner, clicks(1), access_set_aside(!Filter::Is(It), nothing()));
            card("Deep Dive").play_only_if(ran_on_each_central()).play(instructions![
                Op::SetAside(Corp, Filter::Any, 8.into()),
                access_set_aside(Filter::Any, second),
                shuffle_back(Corp)
            ])
        },
        {
            let modes = [
                gain(Runner, 4).mode(),
                search(Runner, is(Types::PROGRAM), install(Runner, Filter::Is(It))).mode(),
                Effect::from(charge_one()).mode(),
            ];
            let passes = Amount::Past(on(Passed).times(Span::Run), 3);
            let rewards = (1..=3).fold(nothing(), |fewer, picks: u8| {
                if_else(passes.at_least(u64::from(picks)), choose_modes(Runner, picks, &modes), fewer)
            });
            card("Into the Depths").play(run(Servers::ANY, &[if_successful(rewards)]))
        },
        {
            let elsewhere = Filter::In(Zone::Root) & !at(Site::Attacked) & Filter::Allows(Accessed, Runner);
            // The run ends with this access, so the ban lasts no longer.
            let taking = on(Stolen | Trashed).by(Runner).of(Filter::Is(It) & Filter::Is(AccessedCard));
            let spare = for_the_run(forbids(taking.given(It.is(is(Types::AGENDA)))));
            let peek = pick(Runner, elsewhere, instructions![spare, Op::Access(It)]);
            // Not `instead`, which would hide the order of what happens during the access.
            card("Pinhole Threading").play(run(
                Servers::ANY,
                &[if_successful(when_it_would_breach(instructions![prevent(ANY_NUMBER), peek]))],
            ))
        },
        card("Rigging Up").play(
            install(Runner, at_hand() & is(Types::PROGRAM | Types::HARDWARE))
                .at(Price::Less(3))
                .then(next(only_if(It.is(chargeable()), may(Runner, place_on_it(Power, 1))))),
        ),
        card("Running Hot").extra_cost(deed(suffer(Core, 1))).play(gain_clicks(Runner, 3)),
        card("Steelskin Scarring")
            .play(draw(Runner, 3))
            .when_this(on(Trashed).from(Zone::Grip | Zone::Stack), may(Runner, draw(Runner, 2))),
    ]
}
