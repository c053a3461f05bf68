use super::{any_installed, archives_to_hq};
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let slow = Op::Lose(Resource::NextClicks(Runner), 1.into());
            card("Active Policing").terminal().play_only_if(last_turn(Runner, steals_and_trashes())).play(
                instructions![
                    may_install(Corp, in_hand(Corp)),
                    slow,
                    only_if(threat(3), may_pay(Corp, credits(2), slow))
                ],
            )
        },
        {
            let bury = instructions![
                each(those_in(Zone::Grip), reveal_it()),
                put_those(Corp, 2, Zone::Grip, put(Place::DeckTop))
            ];
            let third = Op::Random(
                Runner,
                instructions![reveal_it(), at_once![put(Place::DeckBottom), shuffle(Runner)]],
            );
            card("Bring Them Home").terminal().play_only_if(last_turn(Runner, steals_and_trashes())).play(
                instructions![
                    Op::Sample(Runner, 2, bury),
                    only_if(threat(3), may_pay(Corp, credits(2), third))
                ],
            )
        },
        {
            let advance = Effect::from(advance_one(1).up_to(2));
            // Removing none would still be heard by a card that waits to be empty.
            let clear = only_if(Amount::Counters(It, Virus).at_least(1), Op::Remove(It, Virus, ANY_NUMBER));
            let cure = Effect::from(pick(Corp, any_installed(), clear));
            let both =
                |first: Effect, second: Effect| instructions![first, only_if(threat(3), may(Corp, second))];
            card("Business As Usual").play(choose(Corp, &[both(advance, cure), both(cure, advance)]))
        },
        card("Corporate Hospitality")
            .double()
            .play(instructions![at_once![gain(Corp, 6), draw(Corp, 2)], archives_to_hq()]),
        {
            let follow = Play { optional: true, ..play(Corp, in_hand(Corp) & !has(Subtypes::TERMINAL)) };
            let order = instructions![draw(Corp, 2), follow];
            let haste = only_if(threat(3), may_pay(Corp, credits(3), gain_clicks(Corp, 1)));
            // Asked first, since the operation that it plays may be another mandate.
            let is_first =
                Amount::Past(on(Played).of(has(Subtypes::MANDATE)).times(Span::Turn), 2).at_most(1);
            card("Sudden Commandment").play(if_else(is_first, instructions![order, haste], order))
        },
    ]
}
