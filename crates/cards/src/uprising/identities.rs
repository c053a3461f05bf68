use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Hoshiko Shiro: Untold Protagonist")
            .back(Subtypes::DIGITAL, 1)
            .with(
                when(turn_ends(Runner).given(this_turn(Accessed)), at_once![gain(Runner, 2), Op::Flip])
                    .provided(!flipped()),
            )
            .with(when(turn_begins(Runner), at_once![draw(Runner, 1), lose(Runner, 1)]).provided(flipped()))
            .with(when(turn_ends(Runner).given(!this_turn(Accessed)), Op::Flip).provided(flipped())),
    ]
}
