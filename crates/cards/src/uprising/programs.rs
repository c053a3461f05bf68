use crate::builder::*;

fn installed_this_turn() -> Cond {
    This.is(Filter::Marked(Flags::THIS_TURN))
}

pub fn cards() -> Vec<Card> {
    vec![
        card("Afterimage")
            .when(
                on(Encountered).of(has(Subtypes::SENTRY)),
                may_pay(Runner, ONCE_PER_TURN + stealth_credits(2), Op::Bypass),
            )
            .interface(credits(1), 2, Subtypes::SENTRY)
            .boost(stealth_credits(1), 2),
        card("Cordyceps").when_this(Installed, place(Virus, 2)).when(
            successes_on(Servers::CENTRAL),
            may_pay(
                Runner,
                ONCE_PER_TURN + counters(Virus, 1),
                pick(Runner, installed_ice() & at(Site::Attacked), swap_it_with_other_ice(Runner)),
            ),
        ),
        card("Euler")
            .with(interface(FREE, 1, Subtypes::CODE_GATE).provided(installed_this_turn()))
            .interface(credits(2), 2, Subtypes::CODE_GATE)
            .boost(credits(1), 1),
        card("Makler")
            .interface(credits(2), 2, Subtypes::BARRIER)
            .boost(credits(2), 2)
            .when(first_each_turn(fully_broken_by_this()), gain(Runner, 1)),
        card("Mantle").recurring(1).with(spendable(on(Used).of(is(Types::HARDWARE | Types::PROGRAM)))),
        card("Odore")
            .interface(credits(2), u64::MAX, Subtypes::SENTRY)
            .with(interface(FREE, 1, Subtypes::SENTRY).provided(has_three_virtual_resources()))
            .boost(credits(3), 3),
        card("Penrose")
            .with(interface(credits(1), 1, Subtypes::BARRIER).provided(installed_this_turn()))
            .interface(credits(1), 1, Subtypes::CODE_GATE)
            .boost(stealth_credits(1), 3),
        card("Self-modifying Code").paid(
            credits(2) + self_trash(),
            search(Runner, is(Types::PROGRAM), install(Runner, Filter::Is(It))),
        ),
    ]
}
