use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let shows = |kind| exists(in_discard(Corp) & Filter::Marked(Flags::FACEUP) & is(kind));
            let kinds = [Types::ASSET, Types::ICE, Types::OPERATION, Types::UPGRADE]
                .into_iter()
                .fold(shows(Types::AGENDA).then(1), |sum, kind| sum.plus(shows(kind).then(1)));
            card("Armed Asset Protection").play(instructions![
                gain(Corp, 3),
                gain(Corp, kinds),
                only_if(shows(Types::AGENDA), gain(Corp, 2))
            ])
        },
        {
            // The nested cost can be paid even if there is no card to advance.
            let untag_to = |effect| may_pay(Corp, deed(remove_tags(1)), effect);
            card("Greasing the Palm").play(instructions![
                gain(Corp, 5),
                may_install(Corp, in_hand(Corp))
                    .then(next(untag_to(place_on_it(Advancement, 1))))
                    .otherwise(untag_to(nothing()))
            ])
        },
        card("Mindscaping").play(choose(
            Corp,
            &[
                instructions![
                    at_once![gain(Corp, 4), draw(Corp, 2)],
                    pick(Corp, in_hand(Corp), put(Place::DeckTop))
                ],
                damage(Net, stat(Stat::Tags).capped_at(3)),
            ],
        )),
        card("Oppo Research")
            .terminal()
            .play_only_if(last_turn(Runner, steals_and_trashes()))
            .play(instructions![tag(2), only_if(threat(3), may_pay(Corp, credits(5), tag(2)))]),
        {
            let follow_up = [
                Play { optional: true, ..play(Corp, in_hand(Corp)) }.into(),
                may_install(Corp, in_hand(Corp)).into(),
            ];
            card("Pivot").double().play(instructions![
                search(Corp, is(Types::OPERATION | Types::AGENDA), reveal_to_hand()),
                only_if(threat(3), choose(Corp, &follow_up))
            ])
        },
        card("Your Digital Life").play(gain(Corp, count(in_hand(Corp)))),
    ]
}
