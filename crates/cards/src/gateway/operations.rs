use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Government Subsidy").play(gain(Corp, 15)),
        card("Hansei Review").play(instructions![gain(Corp, 10), trash_one(Corp, in_hand(Corp))]),
        card("Hedge Fund").play(gain(Corp, 9)),
        card("Neurospike").play(damage(Net, printed_points(Scored, Span::Turn).total())),
        card("Predictive Planogram").play(choose_modes(
            Corp,
            1,
            &[
                gain(Corp, 3).mode(),
                draw(Corp, 3).mode(),
                instructions![gain(Corp, 3), draw(Corp, 3)].mode_if(tagged()),
                instructions![draw(Corp, 3), gain(Corp, 3)].mode_if(tagged()),
            ],
        )),
        card("Public Trail").play_only_if(ran_successfully_last_turn()).play(unless(
            Runner,
            &[credits(8)],
            tag(1),
        )),
        card("Retribution")
            .play_only_if(tagged())
            .play(trash_one(Corp, in_rig(Types::PROGRAM | Types::HARDWARE))),
        card("Seamless Launch").play(pick(
            Corp,
            (installed(Corp) | installed(Runner)) & !Filter::Marked(Flags::THIS_TURN),
            place_on_it(Advancement, 2),
        )),
        card("Sprint").play(instructions![draw(Corp, 3), shuffle_in(Corp, in_hand(Corp)).exactly(2)]),
    ]
}
