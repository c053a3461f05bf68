use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Creative Commission").play(instructions![gain(Runner, 5), lose_click(Runner)]),
        card("Jailbreak").play(run(
            Servers::HQ_OR_RD,
            &[if_successful(at_once![draw(Runner, 1), extra_accesses(Servers::HQ_OR_RD, 1)])],
        )),
        card("Mutual Favor").play(search(
            Runner,
            has(Subtypes::ICEBREAKER),
            instructions![
                reveal_it(),
                if_else(
                    ran_successfully(),
                    may_install(Runner, Filter::Is(It)).otherwise(put(Place::Hand)),
                    put(Place::Hand)
                )
            ],
        )),
        card("Overclock")
            .credits_for_anything(Cond::DuringRun)
            .play(instructions![place(Credit, 5), run(Servers::ANY, &[])]),
        card("Sure Gamble").play(gain(Runner, 9)),
        card("Tread Lightly").play(run(Servers::ANY, &[costs_more(rezzing_ice(), 3)])),
        card("VRcation").play(instructions![draw(Runner, 4), lose_click(Runner)]),
        card("Wildcat Strike").play(choose(Corp, &[gain(Runner, 6), draw(Runner, 4)])),
    ]
}
