use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Backroom Machinations")
            .becomes_agenda(1)
            .extra_cost(deed(remove_tags(1)))
            .play(Op::Put(This, Place::ScoreArea(Corp))),
        {
            let score = pick(Corp, Filter::Scorable & Filter::Is(It), Op::Score(It)).optional();
            let push = pick(
                Corp,
                installed(Corp) | installed(Runner),
                instructions![place_on_it(Advancement, 4), score],
            );
            card("Big Deal").terminal().play(instructions![push, remove_this_from_game()])
        },
        card("Extract").play(instructions![
            gain(Corp, 6),
            may_pay(Corp, deed(trash_one(Corp, installed(Corp)).into()), gain(Corp, 3))
        ]),
        {
            let lock = for_the_turn(forbids(on(Scored | Rezzed).by(Corp).of(Filter::Is(It))));
            let grow =
                |cards| next(each(installed(Corp) & cards, at_once![place_on_it(Advancement, 2), lock]));
            let split = may_install(Corp, in_hand(Corp)).within(NEW_REMOTE, NEW_REMOTE);
            let second = split.then(grow(Filter::Is(It) | Filter::Is(Other))).otherwise(grow(Filter::Is(It)));
            card("Mitosis").double().play(split.then(next(second)))
        },
        card("Mutually Assured Destruction").extra_cost(clicks(2)).play(this_way(
            Trashed,
            trash_one(Corp, Filter::Rezzed).up_to(ANY_NUMBER),
            next(tag(N)),
        )),
        card("Trust Operation").play_only_if(tagged()).play(instructions![
            trash_one(Corp, in_rig(Types::RESOURCE)),
            // rule_reveal_for_install_and_rez
            install(Corp, in_discard(Corp)).at(Price::Free).then(if_else(
                It.is(is(Types::AGENDA)),
                reveal_it(),
                rez_free()
            ))
        ]),
    ]
}
