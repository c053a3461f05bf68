use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Borrowed Goods").grants(Memory, 1).when_this(Installed, only_if(!tagged(), tag(1))),
        card("Methuselah").grants(Memory, 1).credits_for_anything(Cond::DuringRun).when(
            RunBegins,
            pick(Runner, in_hand(Runner) & is(Types::HARDWARE), instructions![trash_it(), place(Credit, 2)])
                .optional(),
        ),
        card("Rotary")
            .grants(Memory, 1)
            .when(
                on(Breached).at(Servers::HQ_OR_RD),
                may_pay(Runner, deed(tag(1)), extra_accesses(Servers::HQ_OR_RD, 1)),
            )
            .with(paid(clicks(1) + credits(2), trash_by(Corp, This)).provided(tagged()).used_by(Corp)),
        card("The Tungsten Tailor")
            .with(lowers(Strength, installed_ice(), 1))
            .when(first_each_turn(weak_ice_breaks()), gain(Runner, 1)),
        card("Touchstone")
            .credits_for_anything(Cond::DuringRun)
            .when(first_each_turn(events_played()), place(Credit, 1)),
    ]
}
