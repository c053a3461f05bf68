use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Dr. Vientiane Keeling")
            .when_this(Rezzed, place(Power, 1))
            .when(turn_begins(Corp), place(Power, 1))
            .with(lowers(RunnerHandSize, Filter::Any, hosted(Power))),
        card("Gaslight").when(
            turn_begins(Corp),
            may_pay(Corp, self_trash(), search(Corp, is(Types::OPERATION), reveal_to_hand())),
        ),
        card("Hostile Architecture").when(first_each_turn(installed_cards_trashed()), damage(Meat, 2)),
        card("Nightmare Archive").becomes_agenda(-1).when_this(
            Accessed,
            instructions![
                revealed_in_rd(),
                unless(
                    Runner,
                    &[deed(Op::Put(This, Place::ScoreArea(Runner)).into())],
                    at_once![damage(Core, 1), remove_this_from_game()]
                )
            ],
        ),
        card("Reaper Function").when(turn_begins(Corp), may_pay(Corp, self_trash(), damage(Net, 2))),
        card("Superdeep Borehole").loads(Rezzed, BadPublicity, 6, Op::Win.into()).when(
            turn_begins(Corp),
            only_if(hosted(BadPublicity).at_least(1), at_once![remove(BadPublicity, 1), bad_publicity(1)]),
        ),
        card("Vera Ivanovna Shuyskaya").when(
            agendas_taken(),
            may(Corp, Op::RevealHand(Runner, trash_one(Corp, in_hand(Runner)).into())),
        ),
    ]
}
