use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("AMAZE Amusements")
            .with(when(on(RunEnds).at(HERE).given(this_run(Stolen)), tag(2)).persisting()),
        card("Anoetic Void").when(
            on(ServerApproached).at(HERE),
            may_pay(Corp, credits(2) + deed(trash_one(Corp, in_hand(Corp)).exactly(2).into()), end_run()),
        ),
        card("Malapert Data Vault")
            .when(on(Scored).at(HERE), may(Corp, search(Corp, !is(Types::AGENDA), reveal_to_hand()))),
        card("Manegarm Skunkworks")
            .when(on(ServerApproached).at(HERE), unless(Runner, &[clicks(2), credits(5)], end_run())),
    ]
}
