use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Ampère: Cybernetics For Anyone"),
        card("Thule Subsea: Safety Below")
            .when(Stolen, unless(Runner, &[clicks(1) + credits(2)], damage(Core, 1))),
        card("Nova Initiumia: Catalyst & Impetus"),
    ]
}
