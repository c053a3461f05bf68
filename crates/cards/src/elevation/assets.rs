use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Anthill Excavation Contract")
            .loads(Rezzed, Credit, 8, trash_this())
            .when(turn_begins(Corp), at_once![take(Corp, 4), draw(Corp, 1)]),
        card("Byte!").with(ambush(credits(4), at_once![tag(1), damage(Net, 3)])),
        card("Humanoid Resources").paid(
            clicks(3) + self_trash(),
            instructions![
                at_once![gain(Corp, 4), draw(Corp, 3)],
                install_up_to(2, may_install(Corp, in_hand(Corp))),
                Play { optional: true, ..play(Corp, in_hand(Corp)) }
            ],
        ),
        card("Idiosyncresis").advanceable().when(
            turn_begins(Corp),
            noting(
                hosted(Advancement),
                may_pay(Corp, self_trash(), at_once![gain(Corp, N.times(3)), lose(Runner, N.times(2))]),
            ),
        ),
        card("Otto Campaign")
            .loads(Rezzed, Credit, 6, at_once![trash_this(), gain_clicks(Corp, 2)])
            .when(turn_begins(Corp), take(Corp, 2)),
        card("Phật Gioan Baotixita").when(turn_ends(Corp), place(Power, 1)).when(
            first_each_turn(agendas_taken()),
            choose_number(
                Corp,
                hosted(Power).capped_at(2),
                instructions![remove(Power, N), damage(Net, N.plus(1))],
            ),
        ),
        card("Plutus")
            .rez_way(Some(forfeit(Corp)), 0)
            .rez_way(Some(pick(Corp, in_hand(Corp), reveal_and_trash(Corp, It)).exactly(3).into()), 0)
            .when(
                turn_begins(Corp),
                Play {
                    optional: true,
                    then_remove: true,
                    ..play(Corp, in_discard(Corp) & has(Subtypes::TRANSACTION))
                },
            ),
        card("Public Access Plaza")
            .when(turn_begins(Corp), gain(Corp, 1))
            .with(when(on(Trashed).by(Runner).of(Filter::Rezzed), tag(1)).own().provided(threat(2))),
    ]
}
