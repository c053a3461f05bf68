use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Esca")
            .when_this(Accessed, seq![revealed_in_rd(), lose(Runner, 1), only_if(tagged(), damage(Net, 1))]),
        card("Luana Campos")
            .when_if(
                CorpTurnBegins,
                stat(Stat::BadPublicity).at_least(1),
                may(
                    Corp,
                    seq![
                        Op::Lose(Resource::BadPublicity, 1.into()),
                        place(BadPublicity, 1),
                        gain(Corp, 3),
                        draw(Corp, 1)
                    ],
                ),
            )
            .when_this_if(Uninstalled, N.at_least(1), bad_publicity(N)),
        card("Magistrate Revontulet").grants(StealCredits, 3).when(Scored, lose(Runner, 3)),
        card("Nihilo Agent")
            .loads(Rezzed, Power, 3, trash_this())
            .when(CorpTurnBegins, seq![remove_tags(1), Op::Lose(Resource::BadPublicity, 1.into())])
            .when(CorpTurnEnds, Op::AtOnce(seq![tag(1), bad_publicity(1), remove(Power, 1)])),
        card("Synchrocyclotron").with(
            modify(PlayClickDiscount, is(Types::OPERATION) & has(Subtypes::DOUBLE), 1)
                .provided(!happened(Tally::DoublesPlayed)),
        ),
    ]
}
