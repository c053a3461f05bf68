use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Begemot").when_this(Installed, suffer(Core, 1)).stronger_by(Stat::CoreDamage).interface(
            credits(1),
            u64::MAX,
            Subtypes::BARRIER,
        ),
        card("Cat's Cradle")
            .with(costs_more(on(Rezzed).of(installed_ice() & has(Subtypes::CODE_GATE)), 1))
            .interface(credits(1), 1, Subtypes::CODE_GATE)
            .boost(credits(1), 1),
        card("Cezve").recurring(2).credits_for_anything(Cond::DuringRun & attacking(Servers::CENTRAL)),
        card("Hyperbaric")
            .when_this(Installed, place(Power, 1))
            .stronger_by(hosted(Power))
            .interface(credits(1), 1, Subtypes::CODE_GATE)
            .paid(credits(2), place(Power, 1)),
        card("Propeller")
            .when_this(Installed, place(Power, 4))
            .interface(credits(1), 1, Subtypes::BARRIER)
            .boost(counters(Power, 1), 2),
        card("Revolver")
            .when_this(Installed, place(Power, 6))
            .interface(counters(Power, 1), 1, Subtypes::SENTRY)
            .interface(self_trash(), 1, Subtypes::SENTRY)
            .boost(credits(2), 3),
    ]
}
