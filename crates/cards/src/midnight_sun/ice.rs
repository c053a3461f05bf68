use super::trash_another_installed;
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Anemone")
            .when_this(
                rezzed_in_a_run_here(),
                may_pay(Corp, deed(trash_one(Corp, in_hand(Corp)).into()), damage(Net, 2)),
            )
            .sub(damage(Net, 1)),
        card("Bathynomus")
            .stronger_by(This.is(installed_ice() & at(Servers::ARCHIVES)).then(3))
            .sub(damage(Net, 3)),
        card("Echo")
            .when(on(Rezzed).of(installed_ice() & has(Subtypes::HARMONIC)), place(Power, 1))
            .with(gains_last_subroutines(Filter::Any, hosted(Power), end_run()).own()),
        card("Envelopment")
            .when_this(Rezzed, place(Power, 4))
            .when(turn_begins(Corp), remove(Power, 1))
            .with(
                Ability::from(Kind::Gains(
                    Filter::Any,
                    Gift::Subroutines { effect: end_run(), count: hosted(Power), first: true },
                ))
                .own(),
            )
            .sub(trash_this()),
        card("Hákarl 1.0")
            .when_this(
                rezzed_in_a_run_here(),
                may_pay(
                    Corp,
                    deed(pick(Corp, Filter::Rezzed & !Filter::Is(This), Op::Derez(It)).into()),
                    for_the_turn(forbids(on(Used).by(Runner).of(is(Types::ICE) & has(Subtypes::BIOROID)))),
                ),
            )
            .with(runner_may_break(clicks(1), 1))
            .sub(damage(Core, 1))
            .sub(end_run()),
        card("Ivik")
            .with(costs_less(Rezzed, count(rezzed_ice() & has(Subtypes::CODE_GATE))).own())
            .sub(damage(Net, 2))
            .sub(end_run()),
        card("Maskirovka").sub(gain(Corp, 2)).sub(end_run()),
        card("Mestnichestvo")
            .advanceable()
            .when_this(Encountered, may_pay(Corp, counters(Advancement, 1), lose(Runner, 3)))
            .sub(lose(Runner, 3))
            .sub(end_run()),
        card("Stavka")
            // Naming it as `It` too ends the bonus if it is uninstalled (rule_no_memory).
            .when_this(
                Rezzed,
                may_pay(
                    Corp,
                    trash_another_installed(),
                    for_the_run(raises(Strength, Filter::Is(It) & Filter::Is(This), 5)),
                ),
            )
            .subs(2, trash_program()),
        card("Vasilisa").when_this(Encountered, may_pay(Corp, credits(1), advance_one(1))).sub(tag(1)),
        card("Wave")
            .when_this(rezzed_in_a_run_here(), may(Corp, search(Corp, is(Types::ICE), reveal_to_hand())))
            .sub(gain(Corp, count(rezzed_harmonics()))),
    ]
}
