use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Caveat Emptor").play(choose(
            Corp,
            &[
                seq![gain(Corp, 6), Op::Lose(Resource::NextClicks(Runner), 1.into())],
                seq![gain(Corp, 10), Op::Gain(Resource::NextClicks(Runner), 1.into())],
            ],
        )),
        card("Cultivate").play(look(
            Corp,
            5,
            seq![
                trash_one(Corp, looked_at(Corp)),
                pick(Corp, looked_at(Corp), put(Place::Hand)),
                arrange(Corp)
            ],
        )),
        card("Flood the Market").double().play(advance_one(Stat::GuardedRemotes)),
        card("Myōshu")
            .becomes_agenda(2, true)
            .play_only_if(happened(Tally::OldAgendasScored))
            .play(Op::Put(This, Place::ScoreArea(Corp))),
        card("realloc()").double().play(
            pick(Corp, rezzed_ice(), seq![gain(Corp, Amount::PrintedCost(It)), Op::Derez(It)]).exactly(2),
        ),
        card("Reanimation Protocol").play(
            install(Corp, in_discard(Corp) & is(Types::ICE)).at(Price::Less(10)).then(Op::Rez {
                discount: Some(N),
                then: Some(only_if(!It.is(has(Subtypes::LIABILITY)), bad_publicity(1))),
            }),
        ),
        card("Retirement Plan")
            .double()
            .play(install(Corp, in_discard(Corp) & is(Types::AGENDA | Types::ASSET | Types::ICE))),
        card("Scapegoat").play(choose(
            Runner,
            &[
                Op::Lose(Resource::BadPublicity, 2.into()).into(),
                pick(Corp, installed(Runner), seq![put(Place::DeckBottom), shuffle(Runner)]).into(),
            ],
        )),
        card("Unleash").extra_cost(deed(remove_tags(1))).play(pick(
            Corp,
            unrezzed_ice(),
            seq![rez_free(), may(Corp, Op::ResolveSubroutine)],
        )),
        card("Vulture Fund").play(Op::AtOnce(seq![gain(Corp, 14), bad_publicity(1)])),
    ]
}
