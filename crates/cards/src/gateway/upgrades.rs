use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("AMAZE Amusements").with(
            when(RunEnds, tag(2)).provided(against_this_server() & happened(Tally::RunSteals)).persisting(),
        ),
        card("Anoetic Void").when_if(
            ServerApproached,
            against_this_server(),
            may_pay(Corp, credits(2) + deed(trash_one(Corp, in_hand(Corp)).exactly(2).into()), end_run()),
        ),
        card("Malapert Data Vault").when_if(
            Scored,
            It.is(here()),
            may(Corp, search(Corp, !is(Types::AGENDA), reveal_to_hand())),
        ),
        card("Manegarm Skunkworks").when_if(
            ServerApproached,
            against_this_server(),
            unless(Runner, &[clicks(2), credits(5)], end_run()),
        ),
    ]
}
