use crate::builder::*;

fn paying_companion(title: &'static str, good_for: Pattern, when_full: impl Into<Effect>) -> Card {
    companion(title, when_full.into()).with(spendable(good_for))
}

pub fn cards() -> Vec<Card> {
    vec![
        card("Cybertrooper Talut").grants(Link, 1).when(
            on(Installed).of(has(Subtypes::ICEBREAKER) & !has(Subtypes::AI)),
            for_the_turn(raises(Strength, Filter::Is(It), 2)),
        ),
        card("Daily Casts")
            .loads(Installed, Credit, 8, trash_this())
            .when(turn_begins(Runner), take(Runner, 2)),
        paying_companion(
            "Mystic Maemi",
            events_played(),
            choose_modes(
                Runner,
                1,
                &[
                    Effect::from(Op::Random(Runner, trash_it())).mode_if(exists(in_hand(Runner))),
                    trash_this().mode(),
                ],
            ),
        ),
        paying_companion(
            "Paladin Poemu",
            on(Installed).of(!has(Subtypes::CONNECTION)),
            trash_one(Runner, installed(Runner)),
        ),
        {
            let wired = exists(
                is(Types::IDENTITY)
                    & Filter::In(Zone::Identity)
                    & Filter::Owner(Runner)
                    & has(Subtypes::DIGITAL),
            ) | stat(Stat::Link).at_least(2);
            card("DreamNet").when(
                first_each_turn(Successful),
                instructions![draw(Runner, 1), only_if(wired, gain(Runner, 1))],
            )
        },
        {
            let regulars = count(in_rig(Types::RESOURCE) & has(Subtypes::CONNECTION) & Filter::Unique);
            card("Pauleʼs Café")
                .paid(
                    clicks(1),
                    pick(
                        Runner,
                        in_hand(Runner) & is(Types::PROGRAM | Types::HARDWARE),
                        put(Place::StoredFaceup),
                    ),
                )
                .with(paid(credits(1), install(Runner, stored_here())).provided(exists(stored_here())))
                .with(
                    costs_less(not_yet_this_turn(on(Installed).through(Filter::Is(This))), regulars)
                        .provided(Cond::TurnOf(Runner)),
                )
        },
        card("Penumbral Toolkit")
            .with(costs_less(Installed, 2).own().provided(this_turn(successes_on(Servers::HQ))))
            .loads(Installed, Credit, 4, trash_this())
            .credits_for_anything(Cond::DuringRun),
        card("The Back")
            .when(
                first_each_turn(
                    on(Used | OptedIn | SpentFrom).by(Runner).of(is(Types::HARDWARE)).given(Cond::DuringRun),
                ),
                place(Power, 1),
            )
            .with(paid_noting(
                clicks(1) + deed(remove_this_from_game()),
                hosted(Power),
                shuffle_in(Runner, in_discard(Runner) & Filter::HasTrashAbility).up_to(N.times(2)),
            )),
    ]
}
