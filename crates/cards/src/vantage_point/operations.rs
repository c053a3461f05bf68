use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Caveat Emptor").play(choose(
            Corp,
            &[
                instructions![gain(Corp, 6), Op::Lose(Resource::NextClicks(Runner), 1.into())],
                instructions![gain(Corp, 10), Op::Gain(Resource::NextClicks(Runner), 1.into())],
            ],
        )),
        card("Cultivate").play(look(
            Corp,
            5,
            at_once![
                trash_one(Corp, looked_at(Corp)),
                pick(Corp, looked_at(Corp), put(Place::Hand)),
                arrange(Corp)
            ],
        )),
        card("Flood the Market")
            .double()
            .play(advance_one(servers(Site::from(Servers::REMOTE) & Site::Iced & Site::Occupied))),
        card("Myōshu")
            .becomes_agenda(2)
            .play_only_if(this_turn(old_agendas_scored()))
            .play(Op::Put(This, Place::ScoreArea(Corp))),
        card("realloc()").double().play(
            pick(Corp, rezzed_ice(), at_once![gain(Corp, Amount::PrintedCost(It)), Op::Derez(It)]).exactly(2),
        ),
        card("Reanimation Protocol").play(
            install(Corp, in_discard(Corp) & is(Types::ICE)).at(Price::TotalLess(10)).then(Op::Rez(
                Some(N),
                Some(next(only_if(!It.is(has(Subtypes::LIABILITY)), bad_publicity(1)))),
            )),
        ),
        card("Retirement Plan")
            .double()
            .play(install(Corp, in_discard(Corp) & is(Types::AGENDA | Types::ASSET | Types::ICE))),
        card("Scapegoat").play(choose(
            Runner,
            &[
                Op::Lose(Resource::BadPublicity, 2.into()).into(),
                pick(Corp, installed(Runner), at_once![put(Place::DeckBottom), shuffle(Runner)]).into(),
            ],
        )),
        card("Unleash").extra_cost(deed(remove_tags(1))).play(pick(
            Corp,
            unrezzed_ice(),
            instructions![rez_free(), may(Corp, Op::ResolveSubroutine)],
        )),
        card("Vulture Fund").play(at_once![gain(Corp, 14), bad_publicity(1)]),
    ]
}
