use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Haas-Bioroid: Precision Design")
            .grants(CorpHandSize, 1)
            .when(Scored, pick(Corp, in_discard(Corp), put(Place::Hand)).optional()),
        card("Jinteki: Restoring Humanity").when(
            turn_ends(Corp),
            only_if(exists(in_discard(Corp) & !Filter::Marked(Flags::FACEUP)), gain(Corp, 1)),
        ),
        card("NBN: Reality Plus")
            .when(first_each_turn(TagsTaken), choose(Corp, &[gain(Corp, 2), draw(Corp, 2)])),
        card("The Syndicate: Profit over Principle"),
        card("Weyland Consortium: Built to Last")
            .when(on(Advanced).given(Amount::Counters(It, Advancement).at_most(1)), gain(Corp, 2)),
        card("René “Loup” Arcemont: Party Animal")
            .when(first_each_turn(accessed_cards_trashed()), at_once![gain(Runner, 1), draw(Runner, 1)]),
        card("Tāo Salonga: Telepresence Magician").when(
            agendas_taken(),
            only_if(count(installed_ice()).at_least(2), swap_two_ice(Runner).optional()),
        ),
        card("The Catalyst: Convention Breaker"),
        card("Zahya Sadeghi: Versatile Smuggler").with(when_noting(
            on(RunEnds).at(Servers::HQ_OR_RD),
            cards_accessed_this_run(),
            may_pay(Runner, ONCE_PER_TURN, gain(Runner, N)),
        )),
    ]
}
