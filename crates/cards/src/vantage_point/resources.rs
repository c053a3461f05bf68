use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Hackerspace")
            .hosts(is(Types::RESOURCE) & Filter::Unique & has(Subtypes::COMPANION | Subtypes::CONNECTION), 1)
            .with(raises(RunnerHandSize, Filter::Any, 2).provided(
                exists(Filter::HostedOn(This) & has(Subtypes::COMPANION))
                    & exists(Filter::HostedOn(This) & has(Subtypes::CONNECTION)),
            )),
        card("Nurse Hạnh").when(on(TurnedFaceup).given(N.at_least(2)), draw(Runner, 2)),
        card("Stick and Poke").when(
            first_each_turn(Encountered),
            Op::AddSubroutine(instructions![damage(Net, 1), draw(Runner, 1)]),
        ),
        card("Underdome Irregulars").when(
            action_phase_ends(Runner),
            if_else(
                this_turn(ice_rezzed()),
                choose(Runner, &[draw(Runner, 2), remove_tags(1)]),
                trash_this(),
            ),
        ),
        card("Word on the Street")
            .becomes_agenda(-1)
            .with(forbids(Forfeited).own())
            .with(costs_also(
                on(Scored).of(Filter::Marked(Flags::THIS_TURN)),
                deed(Op::Put(This, Place::ScoreArea(Corp)).into()),
            ))
            .when(old_agendas_scored(), at_once![trash_this(), gain(Runner, 4), draw(Runner, 1)]),
    ]
}
