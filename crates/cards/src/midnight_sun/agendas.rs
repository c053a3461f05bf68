use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Artificial Cryptocrash").when_this(Scored, lose(Runner, 7)),
        card("Azef Protocol")
            .with(
                costs_also(
                    Scored,
                    deed(trash_one(Corp, installed(Corp) & !Filter::Is(This) & Filter::Spare).into()),
                )
                .own(),
            )
            .when_this(Scored, damage(Meat, 2)),
        card("Blood in the Water").with(raises(Requirement, Filter::Any, count(in_hand(Runner))).own()),
        card("Midnight-3 Arcology")
            .when_this(Scored, instructions![draw(Corp, 3), for_the_turn(forbids(on(Discarded).by(Corp)))]),
        {
            let filled = this_turn(on(Trashed | Discarded).of(Filter::Owner(Corp)))
                | this_turn(on(Moved).to(Zone::Archives));
            let buried = in_discard(Corp) & !Filter::Marked(Flags::FACEUP) & is(Types::AGENDA);
            card("Regenesis").when_this(
                Scored,
                only_if(
                    !filled,
                    pick(Corp, buried, instructions![reveal_it(), put(Place::ScoreArea(Corp))]).optional(),
                ),
            )
        },
        card("Élivágar Bifurcation").when_this(Scored, pick(Corp, Filter::Rezzed, Op::Derez(It)).optional()),
    ]
}
