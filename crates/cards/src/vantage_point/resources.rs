use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Hackerspace")
            .hosts(is(Types::RESOURCE) & Filter::Unique & has(Subtypes::COMPANION | Subtypes::CONNECTION), 1)
            .with(grant(RunnerHandSize, 2).provided(
                exists(Filter::HostedOn(This) & has(Subtypes::COMPANION))
                    & exists(Filter::HostedOn(This) & has(Subtypes::CONNECTION)),
            )),
        card("Nurse Hạnh").when_if(ArchivesTurnedFaceup, N.at_least(2), draw(Runner, 2)),
        card("Stick and Poke").when_if(
            Encountered,
            first_time(Tally::Encounters),
            Op::AddSubroutine(seq![damage(Net, 1), draw(Runner, 1)]),
        ),
        card("Underdome Irregulars").when(
            RunnerActionPhaseEnds,
            if_else(
                happened(Tally::IceRezzed),
                choose(Runner, &[draw(Runner, 2), remove_tags(1)]),
                trash_this(),
            ),
        ),
        card("Word on the Street")
            .becomes_agenda(-1, false)
            .with(Kind::ScoreCost {
                on: Filter::Marked(Flags::THIS_TURN),
                deed: Op::Put(This, Place::ScoreArea(Corp)).into(),
            })
            .when(OldAgendaScored, seq![trash_this(), gain(Runner, 4), draw(Runner, 1)]),
    ]
}
