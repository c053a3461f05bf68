use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Demolisher")
            .grants(Memory, 1)
            .with(costs_less(on(Trashed).how(How::TrashCost), 1))
            .when(first_each_turn(on(Trashed).by(Runner).of(Filter::Owner(Corp))), gain(Runner, 1)),
        card("Flip Switch")
            .with(paid(self_trash(), only_if(Cond::DuringRun, Op::JackOut)).provided(Cond::TurnOf(Runner)))
            .with(paid(self_trash(), remove_tags(1)).provided(Cond::TurnOf(Runner)))
            .with(
                paid_interrupt(on(TraceBegins), self_trash(), prevent(ANY_NUMBER))
                    .provided(Cond::TurnOf(Runner)),
            ),
        card("Lucky Charm").with(
            paid_interrupt(
                on(RunStopped).through(Filter::Owner(Corp)),
                deed(remove_this_from_game()),
                prevent(ANY_NUMBER),
            )
            .provided(Cond::DuringRun & this_turn(successes_on(Servers::HQ))),
        ),
        card("Masterwork (v37)")
            .grants(Memory, 1)
            .when(first_each_turn(on(Installed).of(is(Types::HARDWARE))), draw(Runner, 1))
            .when(RunBegins, may_install(Runner, at_hand() & is(Types::HARDWARE)))
            .with(costs_more(on(Installed).through(Filter::Is(This)), 1)),
        card("Supercorridor").grants(Memory, 2).grants(RunnerHandSize, 1).when(
            turn_ends(Runner),
            only_if(stat(Stat::Credits(Runner)).equals(Stat::Credits(Corp)), may(Runner, gain(Runner, 2))),
        ),
    ]
}
