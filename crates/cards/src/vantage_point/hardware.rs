use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Borrowed Goods").grants(Memory, 1).when_this_if(Installed, !tagged(), tag(1)),
        card("Methuselah").grants(Memory, 1).credits_for_anything(Cond::DuringRun).when(
            RunBegins,
            pick(Runner, in_hand(Runner) & is(Types::HARDWARE), seq![trash_it(), place(Credit, 2)])
                .optional(),
        ),
        card("Rotary")
            .grants(Memory, 1)
            .when_if(
                Breached,
                Cond::Attacking(Servers::HQ_OR_RD),
                may_pay(Runner, deed(tag(1)), extra_accesses(1)),
            )
            .with(paid(clicks(1) + credits(2), trash_by(Corp, This)).provided(tagged()).used_by(Corp)),
        card("The Tungsten Tailor").with(modify(StrengthDown, installed_ice(), 1)).when_if(
            WeakIceBroken,
            first_time(Tally::WeakIceBreaks),
            gain(Runner, 1),
        ),
        card("Touchstone").credits_for_anything(Cond::DuringRun).when_if(
            Played,
            It.is(is(Types::EVENT)) & first_time(Tally::EventsPlayed),
            place(Credit, 1),
        ),
    ]
}
