use super::trash_from_hq;
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    let connection = is(Types::RESOURCE) & has(Subtypes::CONNECTION);
    vec![
        {
            let skim = look(Corp, 1, trash_one(Corp, looked_at(Corp)).optional());
            card("Nuvem SA: Law of the Land")
                .when(on(Resolved).by(Corp).of(is(Types::OPERATION)).except(How::Action), skim)
                .when(on(Resolved).by(Corp).of(has(Subtypes::EXPENDABLE)).how(How::Action), skim)
                .when(
                    first_each_turn(on(Trashed).by(Corp).from(Zone::Rd)).given(Cond::TurnOf(Corp)),
                    gain(Corp, 2),
                )
        },
        card("Sebastião Souza Pessoa: Activist Organizer")
            .when(
                on(TagsTaken).given(stat(Stat::Tags).at_most(N)),
                may_install(Runner, at_hand() & connection).at(Price::Less(2)),
            )
            .with(costs_also(on(Trashed).by(Corp).how(How::Basic).of(connection), deed(trash_from_hq()))),
        {
            let toll = unless(Runner, &[deed(trash_one(Runner, installed(Runner)).into())], end_run());
            let armed = on(Rezzed)
                .of(installed_ice() & has(Subtypes::AP | Subtypes::DESTROYER))
                .given(Cond::DuringRun);
            card("Thunderbolt Armaments: Peace Through Power").when(
                armed,
                at_once![
                    for_the_run(raises(Strength, Filter::Is(It), 1)),
                    for_the_run(gains_last_subroutines(Filter::Is(It), 1, toll))
                ],
            )
        },
    ]
}
