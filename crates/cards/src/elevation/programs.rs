use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Azimat").recurring(2).with(spendable(Purposes::TRASH, Filter::Any)),
        card("Chromatophores").with(Kind::GrantsSubtypes {
            on: Filter::Is(Host),
            subtypes: Subtypes::BARRIER | Subtypes::CODE_GATE | Subtypes::SENTRY,
        }),
        card("Devadatta Drone").when_this(Installed, place(Power, 2)).when_if(
            Breached,
            Cond::Attacking(Servers::RD),
            may_pay(Runner, counters(Power, 1), extra_accesses(1)),
        ),
        card("Gourmand").with(
            mid_access(self_trash(), seq![trash_by(Runner, AccessedCard), draw(Runner, 1)])
                .provided(Which::AccessedCard.is(!is(Types::AGENDA))),
        ),
        card("Hantu")
            .when_this(Installed, place(Virus, 2))
            .interface(credits(1), 1, Subtypes::SENTRY)
            .boost(counters(Virus, 1), 2),
        card("Principia")
            .with(own(InstallDiscount, icebreakers()))
            .interface(credits(1), 1, Subtypes::BARRIER)
            .boost(credits(2), 2),
        card("Rising Tide")
            .with(own(StrengthUp, count(in_discard(Runner) & has(Subtypes::FRACTER))))
            .interface(credits(1), 1, Subtypes::BARRIER)
            .boost(credits(1), 1),
        card("Sang Kancil")
            .interface(credits(1), 1, Subtypes::CODE_GATE)
            .boost(credits(stat(3).minus(exists(Filter::In(Zone::Playing) & has(Subtypes::RUN)).then(2))), 2),
    ]
}
