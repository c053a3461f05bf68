use super::{advancement_on_any_card, archives_to_hq, trash_from_hq};
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Eminent Domain")
            .with(expend(install(Corp, in_hand(Corp)).at(Price::TotalLess(5)).then(Op::Rez(Some(N), None))))
            .when_this(
                Scored,
                may(
                    Corp,
                    search(Corp, Filter::Any, install(Corp, Filter::Is(It)).at(Price::Free).then(rez_free())),
                ),
            ),
        card("Kingmaking").when_this(
            Scored,
            instructions![
                choose_number(Corp, 3, draw(Corp, N)),
                pick(
                    Corp,
                    in_hand(Corp) & is(Types::AGENDA) & such_that(Amount::PrintedPoints(It).at_most(1)),
                    // rule_reveal_from_hidden
                    at_once![reveal_it(), put(Place::ScoreArea(Corp))]
                )
                .optional()
            ],
        ),
        {
            let there = at(Site::Noted);
            let surge = instructions![
                pick(Corp, unrezzed_ice() & there, rez_free()).up_to(2),
                for_the_turn(when(TurnEnds, pick(Corp, rezzed_ice() & there, Op::Derez(It)).exactly(2)))
            ];
            card("Lightning Laboratory")
                .when_this(Scored, place(Agenda, 1))
                .when(RunBegins, may_pay(Corp, counters(Agenda, 1), Op::NoteServer(surge)))
        },
        card("See How They Run")
            .when_this(Scored, instructions![tag(1), Op::Psi(damage(Core, 1), Some(damage(Net, 1)))]),
        card("Sisyphus Protocol").when(
            first_each_turn(on(Passed).of(Filter::Rezzed & has(Subtypes::CODE_GATE | Subtypes::SENTRY))),
            Op::Offer(Offer {
                payer: Corp,
                costs: vec![credits(1), deed(trash_from_hq())].leak(),
                obliged: false,
                paid: Some(Op::Encounter(It).into()),
                unpaid: None,
            }),
        ),
        card("Stoke the Embers")
            .when_this(Scored, at_once![gain(Corp, 3), advancement_on_any_card()])
            .when_this(
                on(Installed).from(
                    Zone::Rd
                        | Zone::Archives
                        | Zone::CorpScore
                        | Zone::RunnerScore
                        | Zone::Stored
                        | Zone::SetAside,
                ),
                // Only a plain "may" keeps it secret that the Corp had the choice.
                may(
                    Corp,
                    instructions![Op::Reveal(This), at_once![gain(Corp, 2), advancement_on_any_card()]],
                ),
            ),
        card("The Basalt Spire")
            .when_this(Stolen, archives_to_hq().optional())
            .when_this(Scored, place(Agenda, 2))
            .paid(
                ONCE_PER_TURN + counters(Agenda, 1) + deed(Op::Top(Corp, trash_it()).into()),
                archives_to_hq(),
            ),
    ]
}
