use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Bukhgalter")
            .interface(credits(1), 1, Subtypes::SENTRY)
            .boost(credits(1), 1)
            .when(first_each_turn(fully_broken_by_this()), gain(Runner, 2)),
        card("Chisel").with(lowers(Strength, Filter::Is(Host), hosted(Virus))).when(
            on(Encountered).of(Filter::Is(Host)),
            if_else(Amount::Strength(Host).at_most(0), trash_by(Runner, Host), place(Virus, 1)),
        ),
        card("Gauss")
            .when_this(Installed, for_the_turn(raises(Strength, Filter::Is(It), 3)))
            .interface(credits(1), 1, Subtypes::BARRIER)
            .boost(credits(2), 2),
        {
            use Subtypes as S;
            let of_ice = [
                S::BARRIER,
                S::CODE_GATE,
                S::SENTRY,
                S::ADVERTISEMENT,
                S::AMBUSH,
                S::AP,
                S::BIOROID,
                S::DEEP_NET,
                S::DEFLECTOR,
                S::DESTROYER,
                S::EXPENDABLE,
                S::GRAIL,
                S::HARMONIC,
                S::LIABILITY,
                S::MORPH,
                S::MYTHIC,
                S::NEXT,
                S::OBSERVER,
                S::PSI,
                S::TRACER,
                S::TRAP,
            ];
            let paint = |subtype| {
                Op::Linger(Kind::Gains(Filter::Is(It), Gift::Subtypes(subtype)).into(), Until::EncounterEnds)
                    .into()
            };
            let choice = each(installed_ice() & Filter::Is(CurrentIce), choose(Runner, &of_ice.map(paint)));
            card("Pelangi")
                .when_this(Installed, place(Virus, 2))
                .with(paid(ONCE_PER_TURN + counters(Virus, 1), choice).provided(Cond::DuringEncounter))
        },
        card("Rezeki").when(turn_begins(Runner), gain(Runner, 1)),
        {
            let trash = instructions![
                each(looked_at(Corp), reveal_it()),
                trash_one(Runner, looked_at(Corp) & Filter::Allows(Trashed, Runner))
            ];
            // Both players see the order, and which of the cards is picked.
            let shown = Op::Look(Runner, Corp, 3.into(), look(Corp, 3, trash));
            card("Stargate").paid(
                ONCE_PER_TURN + clicks(1),
                run(Servers::RD, &[if_successful(when_it_would_breach(instead(shown)))]),
            )
        },
        card("Utae")
            .with(interface_x(once(Limit::EachRun), Subtypes::CODE_GATE))
            .with(interface(credits(1), 1, Subtypes::CODE_GATE).provided(has_three_virtual_resources()))
            .boost(credits(1), 1),
    ]
}
