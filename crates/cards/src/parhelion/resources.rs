use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let wanted = in_deck(Runner) & has(Subtypes::VIRUS | Subtypes::WEAPON);
            let second = pick(Runner, wanted & !Filter::CopyOf(It), put(Place::StoredFaceup)).optional();
            let first = pick(Runner, wanted, at_once![put(Place::StoredFaceup), second]).optional();
            card("Asmund Pudlat")
                .when_this(Installed, at_once![Op::Browse(Runner), first, shuffle(Runner)])
                .when(
                    turn_begins(Runner),
                    instructions![
                        pick(Runner, stored_here(), put(Place::Hand)).optional(),
                        only_if(!exists(stored_here()), trash_this())
                    ],
                )
        },
        card("Dr. Nuka Vrolyck")
            .loads(Installed, Power, 2, trash_this())
            .paid(clicks(1) + counters(Power, 1), draw(Runner, 3)),
        card("Info Bounty").identifies_mark().when(
            first_each_turn(on(RunEnds).at(Site::Mark)),
            only_if(this_run(on(Breached).at(Site::Mark)), gain(Runner, 2)),
        ),
        {
            let earlier = Amount::PastAt(It, on(Encountered).at(Site::Each).times(Span::Turn), 1);
            let is_first =
                on(Encountered).at(Site::Chosen).given(earlier.at_most(0)).times(Span::Encounter).any();
            card("Tsakhia \"Bankhar\" Gantulga")
                .chooses_for_the_turn()
                .when(turn_begins(Runner), may(Runner, Op::ChooseServer))
                .with(would(
                    on(SubroutineResolves).given(Cond::DuringEncounter & is_first),
                    Op::ReplaceSubroutine(damage(Net, 1)),
                ))
        },
    ]
}
