use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("AU Co.: The Gold Standard in Clones")
            .when(on(Damage).by(Corp), place(Power, 1))
            .when(on(Trashed).by(Corp).from(Zone::Hq).together(), place(Power, 1))
            .when(
                turn_begins(Corp),
                may_pay(
                    Corp,
                    counters(Power, 2),
                    look(
                        Corp,
                        3,
                        at_once![trash_one(Corp, looked_at(Corp)), each(looked_at(Corp), put(Place::Hand))],
                    ),
                ),
            ),
        card("BANGUN: When Disaster Strikes")
            .when(
                on(Installed).of(is(Types::AGENDA) & !Filter::Marked(Flags::FACEUP)),
                may(Corp, Op::TurnFaceup(It)),
            )
            .when(
                on(Accessed).of(installed(Corp) & is(Types::AGENDA) & Filter::Marked(Flags::FACEUP)),
                at_once![damage(Meat, 2), tag(1)],
            ),
        card("LEO Construction: Labor Solutions").with(
            paid(
                ONCE_PER_TURN
                    + deed(
                        trash_one(Corp, Filter::Rezzed & at(Site::Attacked) & has(Subtypes::BIOROID)).into(),
                    ),
                end_run(),
            )
            .provided(Cond::DuringRun),
        ),
        card("Nebula Talent Management: Making Stars")
            .with(
                when(
                    action_phase_ends(Corp),
                    only_if(this_turn(operations_played()), at_once![gain(Corp, 1), Op::Flip]),
                )
                .provided(!flipped()),
            )
            .with(when(first_each_turn(operations_played()), gain_clicks(Corp, 1)).provided(flipped()))
            .with(when(successes_on(Servers::HQ_OR_RD), Op::Flip).provided(flipped())),
        // A card is not revealed just to prove its type (rule_no_reveal_for_default_install).
        card("Poétrï Luxury Brands: All the Rage")
            .when(Scored, look(Corp, 3, may_install(Corp, looked_at(Corp) & !is(Types::AGENDA))))
            .when(Stolen, may_install(Corp, in_hand(Corp) & !is(Types::AGENDA))),
        card("PT Untaian: Life's Building Blocks").when(
            turn_ends(Corp),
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
            .when(
                first_each_turn(TagsRemoved),
                may_install(Corp, in_hand(Corp)).at(Price::Free).then(reveal_it()),
            )
            .paid(clicks(1) + deed(remove_tags(1)), gain(Corp, 2)),
        card("The Zwicky Group: Invisible Hands")
            .when(first_each_turn(card_incomes()), may(Corp, draw(Corp, 1))),
        card("Barry “Baz” Wong: Tri-Maf Veteran")
            .when(ice_rezzed(), may_install(Runner, at_hand() & is(Types::RESOURCE | Types::HARDWARE))),
        card("Dewi Subrotoputri: Pedagogical Dhalang")
            .with(
                when(
                    Successful,
                    only_if(
                        stat(Stat::FreeMemory).at_most(0),
                        may(Runner, at_once![Op::Flip, gain(Runner, 1)]),
                    ),
                )
                .provided(!flipped()),
            )
            .with(
                when(
                    Successful,
                    only_if(
                        stat(Stat::FreeMemory).at_least(1),
                        may(Runner, at_once![Op::Flip, draw(Runner, 1)]),
                    ),
                )
                .provided(flipped()),
            ),
        card("Magdalene Keino-Chemutai: Cryptarchitect").when(
            on(Discarded).by(Runner).together(),
            may_install(
                Runner,
                in_discard(Runner) & Filter::Marked(Flags::DISCARDED) & is(Types::PROGRAM | Types::HARDWARE),
            ),
        ),
        card("MuslihaT: Multifarious Marketeer").when(
            turn_begins(Runner),
            look(
                Runner,
                1,
                pick(Runner, looked_at(Runner) & has(Subtypes::ICEBREAKER | Subtypes::RUN), reveal_to_hand())
                    .optional(),
            ),
        ),
        card("Ryō “Phoenix” Ōno: Out of the Ashes").when(
            first_each_turn(successes_after_subroutine()),
            at_once![gain(Runner, 1), trash_one(Corp, in_hand(Corp))],
        ),
        card("Topan: Ormas Leader").paid(
            ONCE_PER_TURN + clicks(1),
            install(Runner, at_hand()).at(Price::Less(2)).when_installed(suffer(Meat, 1)),
        ),
    ]
}
