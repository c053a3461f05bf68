use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Anthill Excavation Contract")
            .loads(Rezzed, Credit, 8, trash_this())
            .when(CorpTurnBegins, seq![take(Corp, 4), draw(Corp, 1)]),
        card("Byte!").when_this_if(
            Accessed,
            !This.is(in_discard(Corp)),
            seq![revealed_in_rd(), may_pay(Corp, credits(4), seq![tag(1), damage(Net, 3)])],
        ),
        card("Humanoid Resources").paid(
            clicks(3) + self_trash(),
            seq![
                gain(Corp, 4),
                draw(Corp, 3),
                install_up_to(2, may_install(Corp, in_hand(Corp))),
                Op::Play {
                    side: Corp,
                    from: in_hand(Corp),
                    price: FULL_PRICE,
                    optional: true,
                    then_remove: false
                }
            ],
        ),
        card("Idiosyncresis").advanceable().when(
            CorpTurnBegins,
            noting(
                hosted(Advancement),
                may_pay(Corp, self_trash(), seq![gain(Corp, N.times(3)), lose(Runner, N.times(2))]),
            ),
        ),
        card("Otto Campaign")
            .loads(Rezzed, Credit, 6, seq![trash_this(), gain_clicks(Corp, 2)])
            .when(CorpTurnBegins, take(Corp, 2)),
        card("Phật Gioan Baotixita").when(CorpTurnEnds, place(Power, 1)).when_if(
            ScoredOrStolen,
            first_time(Tally::AgendasTaken),
            choose_number(Corp, hosted(Power).capped_at(2), seq![remove(Power, N), damage(Net, N.plus(1))]),
        ),
        card("Plutus")
            .rez_way(Some(forfeit(Corp)), 0)
            .rez_way(Some(pick(Corp, in_hand(Corp), reveal_and_trash(Corp, It)).exactly(3).into()), 0)
            .when(
                CorpTurnBegins,
                Op::Play {
                    side: Corp,
                    from: in_discard(Corp) & has(Subtypes::TRANSACTION),
                    price: FULL_PRICE,
                    optional: true,
                    then_remove: true,
                },
            ),
        card("Public Access Plaza").when(CorpTurnBegins, gain(Corp, 1)).when_this_if(
            InstalledCardTrashed,
            threat(2) & N.at_least(1),
            tag(1),
        ),
    ]
}
