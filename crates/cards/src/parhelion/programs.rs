use crate::builder::*;

/// rule_charge
fn may_charge() -> Pick {
    let charged = installed(Runner) & such_that(Amount::Counters(It, Power).at_least(1));
    pick(Runner, charged, place_on_it(Power, 1)).optional()
}

pub fn cards() -> Vec<Card> {
    vec![
        card("Abaasy")
            .when(
                first_each_turn(fully_broken_by_this()),
                may_pay(Runner, deed(trash_one(Runner, in_hand(Runner)).into()), draw(Runner, 1)),
            )
            .interface(credits(1), 1, Subtypes::CODE_GATE)
            .boost(credits(2), 2),
        card("Flux Capacitor").when(first_each(Span::Encounter, Broken).of(Filter::Is(Host)), may_charge()),
        card("Hush")
            .with(Kind::Blanks(installed_ice() & Filter::Is(Host)))
            .paid(clicks(1), pick(Runner, installed_ice() & !Filter::Is(Host), Op::HostOnIt)),
        card("K2CP Turbine").with(raises(
            Strength,
            installed(Runner) & has(Subtypes::ICEBREAKER) & !has(Subtypes::AI),
            2,
        )),
        {
            let faceup = Filter::Marked(Flags::FACEUP);
            let turn = deed(
                pick(Runner, stored_here() & Filter::CopyOf(This) & faceup, Op::TurnFacedown(It)).into(),
            );
            card("Matryoshka")
                .when(turn_begins(Runner), each(stored_here() & !faceup, Op::TurnFaceup(It).into()))
                .paid(
                    clicks(1),
                    pick(Runner, in_hand(Runner) & Filter::CopyOf(This), put(Place::StoredFaceup)),
                )
                .with(Kind::Break(Breaker {
                    interface: true,
                    ..breaks(credits(N) + turn, u64::MAX, Filter::Any)
                }))
                .boost(credits(1), 1)
        },
        card("Nanuq")
            .when_this(uninstalled(), put(Place::Removed))
            .when(agendas_taken(), remove_this_from_game())
            .with(Kind::Break(Breaker { interface: true, ..breaks(credits(2), 2, Filter::Any) }))
            .boost(credits(1), 1),
        card("Nga")
            .loads(Installed, Power, 3, trash_this())
            .when(first_each_turn(Successful), may_pay(Runner, counters(Power, 1), sabotage(1))),
        card("Num").interface(credits(2), 1, Subtypes::SENTRY),
        card("Orca")
            .when(first_each_turn(fully_broken_by_this()), may_charge())
            .interface(credits(2), u64::MAX, Subtypes::SENTRY)
            .boost(credits(2), 3),
        card("Tremolo")
            .interface(
                credits(stat(3).minus(count(in_rig(Types::HARDWARE) & has(Subtypes::CYBERNETIC)))),
                2,
                Subtypes::BARRIER,
            )
            .boost(credits(2), 2),
        card("Tunnel Vision")
            .identifies_mark()
            .with(Kind::Break(Breaker { interface: true, ..breaks(credits(2), 2, at(Site::Mark)) }))
            .boost(credits(2), 2),
        {
            let fetch = |kind| search(Runner, is(kind), install(Runner, Filter::Is(It)).at(Price::Less(3)));
            let replace = if_else(
                It.is(is(Types::PROGRAM)),
                fetch(Types::PROGRAM),
                if_else(It.is(is(Types::HARDWARE)), fetch(Types::HARDWARE), fetch(Types::RESOURCE)),
            );
            card("World Tree").when(
                first_each_turn(Successful),
                pick(Runner, installed(Runner) & !Filter::Is(This), instructions![trash_it(), replace])
                    .optional(),
            )
        },
    ]
}
