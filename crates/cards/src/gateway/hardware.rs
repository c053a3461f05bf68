use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Carnivore").grants(Memory, 1).with(trashes_accessed(
            ONCE_PER_TURN + deed(trash_one(Runner, in_hand(Runner)).exactly(2).into()),
            Filter::Any,
            trash_by(Runner, AccessedCard),
        )),
        card("Docklands Pass").when(first_each_turn(hq_breaches()), extra_accesses(Servers::HQ, 1)),
        card("DZMZ Optimizer").grants(Memory, 1).with(costs_less(not_yet_this_turn(programs_installed()), 1)),
        card("Pantograph")
            .grants(Memory, 1)
            .when(agendas_taken(), instructions![gain(Runner, 1), may_install(Runner, at_hand())]),
        card("Pennyshaver")
            .grants(Memory, 1)
            .when(Successful, place(Credit, 1))
            .paid(clicks(1), at_once![place(Credit, 1), take(Runner, ANY_NUMBER)]),
        card("T400 Memory Diamond").grants(Memory, 1).grants(RunnerHandSize, 1),
    ]
}
