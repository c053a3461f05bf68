use super::trash_from_hq;
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Boto")
            .stronger_by(threat(4).then(2))
            .sub(damage(Net, 2))
            .subs(2, may_pay(Corp, deed(trash_from_hq()), end_run())),
        card("Capacitor").stronger_by(tagged().then(2)).sub(gain(Corp, Stat::Tags)).sub(end_run()),
        card("Cloud Eater")
            .when_this(
                EncounterEnds,
                only_if(
                    this_turn(on(Rezzed).of(Filter::Is(This))),
                    unless(
                        Runner,
                        &[deed(tag(2)), deed(suffer(Net, 3))],
                        trash_one(Corp, installed(Runner)).into(),
                    ),
                ),
            )
            .sub(trash_one(Corp, installed(Runner)))
            .sub(tag(2))
            .sub(damage(Net, 3)),
        card("Descent")
            .with(expend(instructions![
                draw(Corp, 1),
                pick(
                    Corp,
                    hq_or_archives() & is(Types::AGENDA),
                    at_once![reveal_it(), put(Place::DeckBottom)]
                )
                .up_to(2)
                .after(shuffle(Corp))
            ]))
            .when(turn_begins(Corp), may(Corp, Op::Put(This, Place::Hand)))
            .sub(end_run()),
        {
            let others = on(Broken).how(How::Printed).through(!has(Subtypes::KILLER));
            let too_many = others.times(Span::Encounter).any() | N.at_least(2);
            card("Hammer")
                .with(forbids(others.given(too_many)).own())
                .sub(tag(1))
                .sub(trash_one(Corp, in_rig(Types::RESOURCE | Types::HARDWARE)))
                .sub(trash_unusual_program())
        },
        {
            let shown = |kind| exists(in_discard(Corp) & Filter::Marked(Flags::FACEUP) & is(kind)).then(1);
            let kinds = [Types::AGENDA, Types::ASSET, Types::UPGRADE, Types::ICE, Types::OPERATION];
            card("Logjam")
                .advanceable()
                .stronger_by(hosted(Advancement))
                .when_this(
                    Rezzed,
                    place(Advancement, kinds.map(shown).into_iter().fold(stat(1), Amount::plus)),
                )
                .sub(instructions![gain(Corp, 2), end_run()])
                .subs(2, end_run())
        },
        {
            use Subtypes as S;
            let (b, c, s) = (S::BARRIER, S::CODE_GATE, S::SENTRY);
            let kinds = [b, c, s, b | c, b | s, c | s, b | c | s]
                .map(|kinds| Op::Remember(netmate_rules::Chosen::Subtypes(kinds)).into());
            card("Lycian Multi-Munition")
                .has_chosen_subtypes()
                .when_this(Rezzed, choose(Corp, &kinds))
                .when(TurnEnds, Op::Derez(This))
                .sub(only_if(This.is(has(c)), at_once![lose_click(Runner), lose(Runner, 1)]))
                .sub(only_if(This.is(has(s)), trash_program()))
                .sub(only_if(This.is(has(b)), at_once![gain(Corp, 1), end_run()]))
        },
        card("Piranhas")
            .rez_way(Some(bad_publicity(1)), 0)
            .rez_way(Some(remove_tags(1)), 0)
            .sub(may(Corp, draw(Corp, 1)))
            .sub(damage(Net, 1))
            .sub(only_if(!count(in_hand(Corp)).at_most(count(in_hand(Runner))), end_run())),
        card("Seraph")
            .when_this(Encountered, unless(Runner, &[deed(suffer(Net, 2)), deed(tag(1))], lose(Runner, 3)))
            .sub(lose(Runner, 3))
            .sub(damage(Net, 2))
            .sub(tag(1)),
        {
            let trashes = on(Trashed).by(Corp).of(installed(Runner)).through(Filter::Is(This));
            card("Sorocaban Blade")
                .with(forbids(trashes.given(trashes.times(Span::Encounter).any())))
                .sub(trash_one(Corp, in_rig(Types::RESOURCE)))
                .sub(trash_one(Corp, in_rig(Types::HARDWARE)))
                .sub(trash_program())
        },
        card("Tributary")
            .when(first_each_turn(RunBegins), may(Corp, Op::MoveIceOutermost(This)))
            .sub(instructions![
                may(Corp, draw(Corp, 1)),
                may_install(Corp, in_hand(Corp) & is(Types::ICE)).at(Price::Free).within(!HERE, !HERE)
            ])
            .sub(for_the_run(raises(Strength, installed_ice(), 2))),
    ]
}
