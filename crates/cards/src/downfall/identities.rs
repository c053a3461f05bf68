use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Az McCaffrey: Mechanical Prodigy").with(
            costs_less(
                not_yet_this_turn(on(Installed).of(
                    is(Types::HARDWARE) | is(Types::RESOURCE) & has(Subtypes::JOB | Subtypes::CONNECTION)
                )),
                1,
            ),
        ),
        card("Hyoubu Institute: Absolute Clarity")
            .when(first_each_turn(on(Revealed).by(Corp)), gain(Corp, 1))
            .paid(
                clicks(1),
                choose(Corp, &[Op::Random(Runner, reveal_it()).into(), Op::Top(Runner, reveal_it()).into()]),
            ),
        card("Lat: Ethical Freelancer").when(
            turn_ends(Runner),
            only_if(count(in_hand(Runner)).equals(count(in_hand(Corp))), may(Runner, draw(Runner, 1))),
        ),
        {
            let is_third = Amount::Past(on(ActionFinished).times(Span::Turn), 4).equals(3);
            card("MirrorMorph: Endless Iteration").when(
                on(ActionFinished).by(Corp).given(is_third & Cond::ActionsDiffer(Corp)),
                may(Corp, choose(Corp, &[gain(Corp, 1), Op::DifferentAction(Corp).into()])),
            )
        },
    ]
}
