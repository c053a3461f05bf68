use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Bellona").with(costs_also(Stolen, credits(5)).own()).when_this(Scored, gain(Corp, 5)),
        card("Cyberdex Sandbox")
            .when(first_each_turn(on(Purged).by(Corp)), gain(Corp, 4))
            .when_this(Scored, may(Corp, Op::Purge)),
        card("False Lead").with(
            paid(
                deed(Op::Forfeit(This).into()),
                only_if(stat(Stat::Clicks(Runner)).at_least(2), Op::Lose(Resource::Clicks(Runner), 2.into())),
            )
            .provided(This.is(Filter::Allows(Forfeited, Corp))),
        ),
        card("Flower Sermon").when_this(Scored, place(Agenda, 5)).paid(
            ONCE_PER_TURN + counters(Agenda, 1),
            instructions![
                Op::Top(Corp, reveal_it()),
                draw(Corp, 2),
                pick(Corp, in_hand(Corp), put(Place::DeckTop))
            ],
        ),
        {
            let twin = (Filter::In(Zone::CorpScore) | Filter::In(Zone::RunnerScore))
                & Filter::CopyOf(This)
                & !Filter::Is(This);
            card("Megaprix Qualifier")
                .when_this(Scored, only_if(exists(twin), place(Agenda, 1)))
                .with(raises(Points, Filter::Is(This), 1).provided(hosted(Agenda).at_least(1)))
        },
        {
            let is_stolen = This.is(Filter::In(Zone::RunnerScore));
            let while_locked = |ability: Ability| {
                ability.scoped(Scope::EitherScoreArea).provided(is_stolen & hosted(Agenda).at_least(1))
            };
            let arrival = on(Stolen | Moved).of(!in_discard(Corp)).to(Zone::RunnerScore);
            card("Project Vacheron")
                .with(would(arrival, Op::Alongside(only_if(is_stolen, place(Agenda, 4)))).own())
                .with(while_locked(lowers(Points, Filter::Is(This), 3)))
                .with(while_locked(when(turn_begins(Runner), remove(Agenda, 1))))
        },
        card("Transport Monopoly").when_this(Scored, place(Agenda, 2)).with(
            paid(ONCE_PER_TURN + counters(Agenda, 1), for_the_run(forbids(Successful)))
                .provided(Cond::DuringRun),
        ),
    ]
}
