use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Carnivore").grants(Memory, 1).with(mid_access(
            ONCE_PER_TURN + deed(trash_one(Runner, in_hand(Runner)).exactly(2).into()),
            trash_by(Runner, AccessedCard),
        )),
        card("Docklands Pass").when_if(
            Breached,
            Cond::Attacking(Servers::HQ) & first_time(Tally::HqBreaches),
            extra_accesses(1),
        ),
        card("DZMZ Optimizer").grants(Memory, 1).with(
            modify(InstallDiscount, is(Types::PROGRAM), 1).provided(!happened(Tally::ProgramsInstalled)),
        ),
        card("Pantograph")
            .grants(Memory, 1)
            .when(ScoredOrStolen, seq![gain(Runner, 1), may_install(Runner, at_hand())]),
        card("Pennyshaver")
            .grants(Memory, 1)
            .when(RunSuccessful, place(Credit, 1))
            .paid(clicks(1), seq![place(Credit, 1), take(Runner, ANY_NUMBER)]),
        card("T400 Memory Diamond").grants(Memory, 1).grants(RunnerHandSize, 1),
    ]
}
