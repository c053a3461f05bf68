use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Distributed Tracing").double().play_only_if(last_turn(Runner, Stolen)).play(tag(1)),
        card("End of the Line").extra_cost(deed(remove_tags(1))).play(damage(Meat, 4)),
        card("Hypoxia").play_only_if(tagged()).play(instructions![
            damage(Core, 1),
            Op::Lose(Resource::NextClicks(Runner), 1.into()),
            remove_this_from_game()
        ]),
        card("Nonequivalent Exchange")
            .play(instructions![gain(Corp, 5), may(Corp, at_once![gain(Corp, 2), gain(Runner, 2)])]),
        card("Shipment from Vladisibirsk")
            .play_only_if(stat(Stat::Tags).at_least(2))
            .play(repeat(4, advance_one(1))),
        card("Simulation Reset").play(instructions![
            trash_one(Corp, in_hand(Corp))
                .up_to(5)
                .after(next(instructions![shuffle_in(Corp, in_discard(Corp)).exactly(N), draw(Corp, N)])),
            remove_this_from_game()
        ]),
    ]
}
