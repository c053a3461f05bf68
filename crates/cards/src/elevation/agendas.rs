use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Aggressive Trendsetting").when(
            first_each_turn(installed_cards_trashed()).given(Cond::TurnOf(Runner)),
            unless(Runner, &[clicks(1)], Op::Gain(Resource::NextClicks(Corp), 1.into()).into()),
        ),
        card("Embedded Reporting").dividends(2).when(
            turn_ends(Corp),
            may_pay(
                Corp,
                counters(Agenda, 1),
                search(Corp, is(Types::OPERATION), instructions![reveal_it(), put(Place::DeckTop)]),
            ),
        ),
        card("Greenmail").when_this(Scored, gain(Corp, 2)).when_this(on(Forfeited).by(Corp), gain(Corp, 4)),
        card("Next Big Thing").when_this(agendas_taken(), place(Agenda, 1)).with(
            paid(
                clicks(1) + counters(Agenda, 1),
                instructions![draw(Corp, 4), shuffle_in(Corp, in_hand(Corp)).up_to(ANY_NUMBER)],
            )
            .scoped(Scope::EitherScoreArea),
        ),
        card("Off the Books").dividends(1).when(
            turn_ends(Corp),
            may_pay(
                Corp,
                counters(Agenda, 1),
                search(
                    Corp,
                    Filter::Any,
                    instructions![
                        reveal_it(),
                        may_install(Corp, Filter::Is(It)).at(Price::Free).otherwise(put(Place::Hand))
                    ],
                ),
            ),
        ),
        card("Project Ingatan").dividends(1).when(
            turn_ends(Corp),
            may_pay(Corp, counters(Agenda, 1), install(Corp, in_discard(Corp)).at(Price::Free)),
        ),
        card("Proprionegation")
            .when_this(Scored, place(Agenda, 1))
            .with(paid(counters(Agenda, 1), Op::MoveToOutermost(Server::ARCHIVES)).provided(Cond::DuringRun)),
        card("Sericulture Expansion").dividends(1).when(
            turn_ends(Corp),
            may_pay(
                Corp,
                counters(Agenda, 1),
                pick(Corp, installed(Corp) | installed(Runner), place_on_it(Advancement, 2)),
            ),
        ),
    ]
}
