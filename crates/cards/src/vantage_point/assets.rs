use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Esca").when_this(
            Accessed,
            instructions![revealed_in_rd(), lose(Runner, 1), only_if(tagged(), damage(Net, 1))],
        ),
        card("Luana Campos")
            .when(
                turn_begins(Corp),
                may_pay(
                    Corp,
                    deed(at_once![Op::Lose(Resource::BadPublicity, 1.into()), place(BadPublicity, 1)]),
                    at_once![gain(Corp, 3), draw(Corp, 1)],
                ),
            )
            .with(
                would(
                    uninstalled().of(Filter::Rezzed).given(hosted(BadPublicity).at_least(1)),
                    at_once![bad_publicity(hosted(BadPublicity)), remove(BadPublicity, ANY_NUMBER)],
                )
                .own(),
            ),
        card("Magistrate Revontulet").with(costs_also(Stolen, credits(3))).when(Scored, lose(Runner, 3)),
        card("Nihilo Agent")
            .loads(Rezzed, Power, 3, trash_this())
            .when(turn_begins(Corp), at_once![remove_tags(1), Op::Lose(Resource::BadPublicity, 1.into())])
            .when(turn_ends(Corp), at_once![tag(1), bad_publicity(1), remove(Power, 1)]),
        card("Synchrocyclotron")
            .with(Kind::Costs(not_yet_this_turn(doubles_played()), Charge::FewerClicks(1))),
    ]
}
