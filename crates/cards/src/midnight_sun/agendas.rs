use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Artificial Cryptocrash").when_this(Scored, lose(Runner, 7)),
        card("Blood in the Water").with(raises(Requirement, Filter::Any, count(in_hand(Runner))).own()),
        card("Midnight-3 Arcology")
            .when_this(Scored, instructions![draw(Corp, 3), for_the_turn(forbids(on(Discarded).by(Corp)))]),
        card("Élivágar Bifurcation").when_this(Scored, pick(Corp, Filter::Rezzed, Op::Derez(It)).optional()),
    ]
}
