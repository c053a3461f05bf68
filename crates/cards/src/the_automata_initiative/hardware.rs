use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("AirbladeX (JSRF Ed.)")
            .loads(Installed, Power, 3, trash_this())
            .with(
                paid_interrupt(on(Damage).how(How::Net), counters(Power, 1), prevent(1))
                    .provided(Cond::DuringRun),
            )
            .with(paid_interrupt(on(WhenEncountered), counters(Power, 1), prevent(ANY_NUMBER))),
        card("Capybara").when(Bypassed, may_pay(Runner, deed(remove_this_from_game()), Op::Derez(It))),
        card("Hermes").grants(Memory, 1).when(
            agendas_taken(),
            pick(Runner, installed(Corp) & !Filter::Marked(Flags::FACEUP), put(Place::Hand)),
        ),
        card("LilyPAD")
            .grants(Memory, 2)
            .when(first_each_turn(programs_installed()), may(Runner, draw(Runner, 1))),
        card("Solidarity Badge")
            .when(first_each_turn(on(Trashed).by(Runner).of(Filter::Owner(Corp))), place(Power, 1))
            .when(
                turn_begins(Runner),
                may_pay(Runner, counters(Power, 1), choose(Runner, &[draw(Runner, 1), remove_tags(1)])),
            ),
    ]
}
