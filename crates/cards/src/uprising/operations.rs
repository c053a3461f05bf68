use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Argus Crackdown").lockdown().when(on(Successful).at(Site::Iced), damage(Meat, 2)),
        card("Digital Rights Management")
            .play_only_if(!this_turn(GameBegins) & !last_turn(Runner, successes_on(Servers::HQ)))
            .play(instructions![
                search(Corp, is(Types::AGENDA), reveal_to_hand()),
                may_install(Corp, in_hand(Corp)).into_spot(Spot::RemoteRoot),
                for_the_turn(forbids(Scored))
            ]),
        card("Hyoubu Precog Manifold")
            .lockdown()
            .play(Op::ChooseServer)
            .when(on(Successful).at(Site::Chosen), psi(end_run())),
        {
            let hide = each(in_discard(Corp) & Filter::Marked(Flags::FACEUP), Op::TurnFacedown(It).into());
            let plant = may_install(Corp, in_discard(Corp))
                .into_spot(Spot::RemoteRoot)
                .then(place_on_it(Advancement, 2));
            card("Kakurenbo").extra_cost(clicks(2)).play(instructions![
                trash_one(Corp, in_hand(Corp)).up_to(ANY_NUMBER),
                hide,
                plant,
                remove_this_from_game()
            ])
        },
        card("NAPD Cordon")
            .lockdown()
            .with(costs_also(Stolen, credits(Amount::Counters(It, Advancement).times(2).plus(4)))),
        card("NEXT Activation Command")
            .lockdown()
            .with(raises(Strength, installed_ice(), 2))
            .with(forbids(on(Broken).through(!has(Subtypes::ICEBREAKER)))),
        card("Scapenet").play_only_if(ran_successfully_last_turn()).play(Op::Trace(
            7,
            pick(Corp, installed(Runner) & has(Subtypes::CHIP | Subtypes::VIRTUAL), put(Place::Removed))
                .into(),
        )),
        card("SYNC Rerouting").lockdown().when(RunBegins, unless(Runner, &[credits(4)], tag(1))),
    ]
}
