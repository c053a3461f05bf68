use crate::builder::*;

fn not_yet_run(central: Servers) -> Site {
    Site::from(central).only_while(!this_turn(runs_on(central)))
}

pub fn cards() -> Vec<Card> {
    vec![
        card("Cookbook").when(
            on(Installed).of(is(Types::PROGRAM) & has(Subtypes::VIRUS)),
            may(Runner, place_on_it(Virus, 1)),
        ),
        card("Red Team").loads(Installed, Credit, 12, trash_this()).paid(
            clicks(1),
            run(
                not_yet_run(Servers::HQ) | not_yet_run(Servers::RD) | not_yet_run(Servers::ARCHIVES),
                &[if_successful(take(Runner, 3))],
            ),
        ),
        card("Smartware Distributor")
            .paid(clicks(1), place(Credit, 3))
            .when(turn_begins(Runner), take(Runner, 1)),
        card("Telework Contract")
            .loads(Installed, Credit, 9, trash_this())
            .paid(ONCE_PER_TURN + clicks(1), take(Runner, 3)),
        card("Verbal Plasticity")
            .with(would(not_yet_this_turn(basic_draws()).by(Runner), Op::Increase(1.into()))),
    ]
}
