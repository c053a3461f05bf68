use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let other = Site::from(Servers::REMOTE) & !Site::Of(It);
            let second = may_install(Corp, in_hand(Corp))
                .at(Price::Free)
                .within(other, other)
                .then(for_the_turn(forbids(on(Scored).of(Filter::Is(It)))));
            card("A Teia: IP Recovery")
                .grants(RemoteLimit, 2)
                .when(first_each_turn(on(Installed).by(Corp).at(Servers::REMOTE)), second)
        },
        card("Epiphany Analytica: Nations Undivided")
            .when(first_each_turn(steals_and_trashes()), place(Power, 1))
            .paid(clicks(1) + counters(Power, 1), look(Corp, 3, may_install(Corp, looked_at(Corp)))),
        {
            let clean_up =
                when(RunEnds, only_if(It.is(installed(Runner) & !has(Subtypes::TROJAN)), trash_it()));
            let deploy = install(Runner, at_hand() & is(Types::PROGRAM)).then(for_the_run(clean_up));
            card("Arissana Rocha Nahu: Street Artist")
                .with(paid(ONCE_PER_TURN, deploy).provided(Cond::DuringRun))
        },
        card("Mercury: Chrome Libertador").when(
            on(Breached).at(Servers::HQ_OR_RD).given(Cond::DuringRun),
            only_if(!this_run(Broken), may_pay(Runner, ONCE_PER_TURN, extra_accesses(Servers::HQ_OR_RD, 1))),
        ),
    ]
}
