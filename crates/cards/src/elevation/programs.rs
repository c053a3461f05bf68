use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Azimat").recurring(2).with(spendable(Trashed)),
        card("Chromatophores").with(Kind::Gains(
            Filter::Is(Host),
            Gift::Subtypes(Subtypes::BARRIER | Subtypes::CODE_GATE | Subtypes::SENTRY),
        )),
        card("Devadatta Drone").when_this(Installed, place(Power, 2)).when(
            on(Breached).at(Servers::RD),
            may_pay(Runner, counters(Power, 1), extra_accesses(Servers::RD, 1)),
        ),
        card("Gourmand").with(trashes_accessed(
            self_trash(),
            !is(Types::AGENDA),
            instructions![trash_by(Runner, AccessedCard), draw(Runner, 1)],
        )),
        card("Hantu")
            .when_this(Installed, place(Virus, 2))
            .interface(credits(1), 1, Subtypes::SENTRY)
            .boost(counters(Virus, 1), 2),
        card("Principia")
            .with(costs_less(Installed, icebreakers()).own())
            .interface(credits(1), 1, Subtypes::BARRIER)
            .boost(credits(2), 2),
        card("Rising Tide")
            .stronger_by(count(in_discard(Runner) & has(Subtypes::FRACTER)))
            .interface(credits(1), 1, Subtypes::BARRIER)
            .boost(credits(1), 1),
        card("Sang Kancil")
            .interface(credits(1), 1, Subtypes::CODE_GATE)
            .boost(credits(stat(3).minus(exists(Filter::In(Zone::Playing) & has(Subtypes::RUN)).then(2))), 2),
    ]
}
