use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Ampère: Cybernetics For Anyone"),
        card("Issuaq Adaptics: Sustaining Diversity")
            .when(
                old_agendas_scored()
                    .given(Amount::PastOf(It, advances_of_this().times(Span::Turn), 1).at_most(0)),
                place(Power, 1),
            )
            .with(lowers(CorpGoal, Filter::Any, hosted(Power))),
        card("Thule Subsea: Safety Below")
            .when(Stolen, unless(Runner, &[clicks(1) + credits(2)], damage(Core, 1))),
        card("Nova Initiumia: Catalyst & Impetus"),
    ]
}
