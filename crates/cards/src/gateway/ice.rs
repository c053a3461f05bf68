use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Ansel 1.0")
            .with(runner_may_break(clicks(1), 1))
            .sub(trash_one(Corp, installed(Runner)))
            .sub(may_install(Corp, hq_or_archives()))
            .sub(no_stealing_or_trashing(Filter::Owner(Corp))),
        card("Ballista").sub(choose(Corp, &[trash_program(), end_run()])),
        card("Brân 1.0")
            .with(runner_may_break(clicks(1), 1))
            .sub(may_install(Corp, hq_or_archives() & is(Types::ICE)).at(Price::Free).into_spot(Spot::Inward))
            .subs(2, end_run()),
        card("Diviner").sub(this_way(
            Trashed,
            damage(Net, 1),
            next(only_if(odd(Amount::PrintedCost(It)), end_run())),
        )),
        card("Funhouse").when_this(Encountered, unless(Runner, &[deed(tag(1))], end_run())).sub(unless(
            Runner,
            &[credits(4)],
            tag(1),
        )),
        card("Karunā").sub(instructions![damage(Net, 2), may(Runner, Op::JackOut)]).sub(damage(Net, 2)),
        card("Palisade").stronger_by(This.is(at(Servers::REMOTE)).then(2)).sub(end_run()),
        card("Pharos")
            .advanceable()
            .stronger_by(hosted(Advancement).at_least(3).then(5))
            .sub(tag(1))
            .subs(2, end_run()),
        card("Ping").when_this(rezzed_in_a_run_here(), tag(1)).sub(end_run()),
        card("Tithe").sub(damage(Net, 1)).sub(gain(Corp, 1)),
        card("Whitespace")
            .sub(lose(Runner, 3))
            .sub(only_if(stat(Stat::Credits(Runner)).at_most(6), end_run())),
    ]
}
