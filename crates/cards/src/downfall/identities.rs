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
        card("Lat: Ethical Freelancer").when(
            turn_ends(Runner),
            only_if(count(in_hand(Runner)).equals(count(in_hand(Corp))), may(Runner, draw(Runner, 1))),
        ),
    ]
}
