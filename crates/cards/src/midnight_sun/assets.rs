use super::trash_another_installed;
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Bladderwort").when(
            turn_begins(Corp),
            instructions![gain(Corp, 1), only_if(stat(Stat::Credits(Corp)).at_most(4), damage(Net, 1))],
        ),
        card("Chekist Scion")
            .advanceable()
            .when_this(on(Accessed).of(installed(Corp)), tag(hosted(Advancement).plus(1))),
        card("Drago Ivanov")
            .advanceable()
            .with(paid(counters(Advancement, 2), tag(1)).provided(Cond::TurnOf(Corp))),
        card("Moon Pool").paid(
            deed(remove_this_from_game()),
            instructions![trash_one(Corp, in_hand(Corp)).up_to(2), recycle_up_to_two()],
        ),
        card("Refuge Campaign").when(turn_begins(Corp), gain(Corp, 2)),
        card("Svyatogor Excavator")
            .when(turn_begins(Corp), may_pay(Corp, trash_another_installed(), gain(Corp, 3))),
        {
            let bioroids = rezzed_ice() & has(Subtypes::BIOROID);
            card("Trieste Model Bioroids")
                .when_this(Rezzed, pick(Corp, bioroids, Op::RememberIt))
                .with(forbids(on(Broken).of(Filter::Is(Chosen)).through(Filter::Owner(Runner))))
        },
        card("Ubiquitous Vig").advanceable().when(turn_begins(Corp), gain(Corp, hosted(Advancement))),
    ]
}

/// The cards are picked one inside the other, so that both can be named when the agendas are counted.
fn recycle_up_to_two() -> Effect {
    let recycle = |cards: &[Which]| {
        let all = |op: fn(Which) -> Op| {
            Op::AtOnce(cards.iter().map(|&card| op(card).into()).collect::<Vec<_>>().leak())
        };
        let agendas = cards.iter().map(|card| card.is(is(Types::AGENDA)).then(1)).reduce(Amount::plus);
        let advance = pick(Corp, installed(Corp) | installed(Runner), place_on_it(Advancement, 1)).optional();
        let rest = instructions![
            at_once![all(|card| Op::Put(card, Place::DeckBottom)), shuffle(Corp)],
            repeat(N, advance)
        ];
        instructions![all(Op::Reveal), noting(agendas.expect("there is a card"), rest)]
    };
    let one_or = |from: Filter, found: Effect, none: Effect| {
        pick(Corp, from, found).optional().after(only_if(N.at_most(0), none)).into()
    };
    let facedown = in_discard(Corp) & !Filter::Marked(Flags::FACEUP);
    one_or(facedown, one_or(facedown & !Filter::Is(It), recycle(&[Other, It]), recycle(&[It])), shuffle(Corp))
}
