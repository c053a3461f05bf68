use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("AU Co.: The Gold Standard in Clones")
            .when(CorpDidDamage, place(Power, 1))
            .when(TrashedFromHq, place(Power, 1))
            .when(
                CorpTurnBegins,
                may_pay(
                    Corp,
                    counters(Power, 2),
                    look(
                        Corp,
                        3,
                        seq![trash_one(Corp, looked_at(Corp)), each(looked_at(Corp), put(Place::Hand))],
                    ),
                ),
            ),
        card("BANGUN: When Disaster Strikes")
            .when_if(
                Installed,
                It.is(is(Types::AGENDA) & !Filter::Marked(Flags::FACEUP)),
                may(Corp, Op::TurnFaceup(It)),
            )
            .when_if(
                Accessed,
                It.is(installed(Corp) & is(Types::AGENDA) & Filter::Marked(Flags::FACEUP)),
                seq![damage(Meat, 2), tag(1)],
            ),
        card("LEO Construction: Labor Solutions").with(
            paid(
                ONCE_PER_TURN
                    + deed(
                        trash_one(Corp, Filter::Rezzed & Filter::InAttackedServer & has(Subtypes::BIOROID))
                            .into(),
                    ),
                end_run(),
            )
            .provided(Cond::DuringRun),
        ),
        card("Nebula Talent Management: Making Stars")
            .when_if(
                CorpActionPhaseEnds,
                !flipped() & happened(Tally::OperationsPlayed),
                seq![gain(Corp, 1), Op::Flip],
            )
            .when_if(
                Played,
                flipped() & It.is(is(Types::OPERATION)) & first_time(Tally::OperationsPlayed),
                gain_clicks(Corp, 1),
            )
            .when_if(RunSuccessful, flipped() & Cond::Attacking(Servers::HQ_OR_RD), Op::Flip),
        // A card is not revealed just to prove its type (rule_no_reveal_for_default_install).
        card("Poétrï Luxury Brands: All the Rage")
            .when(Scored, look(Corp, 3, may_install(Corp, looked_at(Corp) & !is(Types::AGENDA))))
            .when(Stolen, may_install(Corp, in_hand(Corp) & !is(Types::AGENDA))),
        card("PT Untaian: Life's Building Blocks").when(
            CorpTurnEnds,
            only_if(
                count(in_hand(Corp)).at_most(3),
                may_pay(
                    Corp,
                    credits(1),
                    pick(
                        Corp,
                        Filter::Advanceable & !Filter::Marked(Flags::FACEUP),
                        place_on_it(Advancement, 1),
                    ),
                ),
            ),
        ),
        card("Synapse Global: Faster than Thought")
            .when_if(
                TagRemoved,
                first_time(Tally::TagsRemoved),
                may_install(Corp, in_hand(Corp)).at(Price::Free).then(reveal_it()),
            )
            .paid(clicks(1) + deed(remove_tags(1)), gain(Corp, 2)),
        card("The Zwicky Group: Invisible Hands").when_if(
            CardIncome,
            first_time(Tally::CardIncomes),
            may(Corp, draw(Corp, 1)),
        ),
        card("Barry “Baz” Wong: Tri-Maf Veteran").when_if(
            Rezzed,
            It.is(installed_ice()),
            may_install(Runner, at_hand() & is(Types::RESOURCE | Types::HARDWARE)),
        ),
        // Memory is checked on resolution (rule_condition_requirements_part_of_effect).
        card("Dewi Subrotoputri: Pedagogical Dhalang")
            .when_if(
                RunSuccessful,
                !flipped(),
                only_if(stat(Stat::FreeMemory).at_most(0), may(Runner, seq![Op::Flip, gain(Runner, 1)])),
            )
            .when_if(
                RunSuccessful,
                flipped(),
                only_if(stat(Stat::FreeMemory).at_least(1), may(Runner, seq![Op::Flip, draw(Runner, 1)])),
            ),
        card("Magdalene Keino-Chemutai: Cryptarchitect").when(
            RunnerDiscarded,
            may_install(
                Runner,
                in_discard(Runner) & Filter::Marked(Flags::DISCARDED) & is(Types::PROGRAM | Types::HARDWARE),
            ),
        ),
        card("MuslihaT: Multifarious Marketeer").when(
            RunnerTurnBegins,
            look(
                Runner,
                1,
                pick(Runner, looked_at(Runner) & has(Subtypes::ICEBREAKER | Subtypes::RUN), reveal_to_hand())
                    .optional(),
            ),
        ),
        card("Ryō “Phoenix” Ōno: Out of the Ashes").when_if(
            RunSuccessful,
            happened(Tally::RunSubroutines) & first_time(Tally::SuccessesAfterSubroutine),
            seq![gain(Runner, 1), trash_one(Corp, in_hand(Corp))],
        ),
        card("Topan: Ormas Leader").paid(
            ONCE_PER_TURN + clicks(1),
            install(Runner, at_hand()).at(Price::Less(2)).when_installed(suffer(Meat, 1)),
        ),
    ]
}
