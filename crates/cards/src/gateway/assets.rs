use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Clearinghouse").advanceable().when(
            turn_begins(Corp),
            noting(hosted(Advancement), may_pay(Corp, self_trash(), damage(Meat, N))),
        ),
        card("Nico Campaign")
            .loads(Rezzed, Credit, 9, at_once![trash_this(), draw(Corp, 1)])
            .when(turn_begins(Corp), take(Corp, 3)),
        card("Regolith Mining License")
            .loads(Rezzed, Credit, 15, trash_this())
            .paid(clicks(1), take(Corp, 3)),
        card("Spin Doctor")
            .when_this(Rezzed, draw(Corp, 2))
            .paid(deed(remove_this_from_game()), shuffle_in(Corp, in_discard(Corp)).up_to(2)),
        card("Urtica Cipher")
            .advanceable()
            .when_this(on(Accessed).of(installed(Corp)), damage(Net, hosted(Advancement).plus(2))),
    ]
}
