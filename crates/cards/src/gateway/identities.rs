use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Haas-Bioroid: Precision Design")
            .grants(CorpHandSize, 1)
            .when(Scored, pick(Corp, in_discard(Corp), put(Place::Hand)).optional()),
        card("Jinteki: Restoring Humanity").when(
            CorpTurnEnds,
            only_if(exists(in_discard(Corp) & !Filter::Marked(Flags::FACEUP)), gain(Corp, 1)),
        ),
        card("NBN: Reality Plus").when_if(
            TagTaken,
            first_time(Tally::TagsTaken),
            choose(Corp, &[gain(Corp, 2), draw(Corp, 2)]),
        ),
        card("The Syndicate: Profit over Principle"),
        card("Weyland Consortium: Built to Last").when_if(Advanced, N.at_most(0), gain(Corp, 2)),
        card("René “Loup” Arcemont: Party Animal").when_if(
            AccessedCardTrashed,
            first_time(Tally::AccessedCardsTrashed),
            seq![gain(Runner, 1), draw(Runner, 1)],
        ),
        card("Tāo Salonga: Telepresence Magician").when_if(
            ScoredOrStolen,
            count(installed_ice()).at_least(2),
            swap_two_ice(Runner).optional(),
        ),
        card("The Catalyst: Convention Breaker"),
        card("Zahya Sadeghi: Versatile Smuggler").when_if(
            RunEnds,
            Cond::Attacking(Servers::HQ_OR_RD),
            may_pay(Runner, ONCE_PER_TURN, gain(Runner, N)),
        ),
    ]
}
