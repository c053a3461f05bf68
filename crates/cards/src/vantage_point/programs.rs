use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Baker").paid(
            ONCE_PER_TURN + clicks(1),
            run(
                Servers::ARCHIVES,
                &[would(
                    on(ServerApproached).at(Servers::ARCHIVES),
                    may_pay(
                        Runner,
                        stealth_credits(1),
                        choose(
                            Runner,
                            &[Server::HQ, Server::RD].map(|server| Op::ChangeAttackedServer(server).into()),
                        ),
                    ),
                )],
            ),
        ),
        card("Corsair").interface(credits(1), 1, Subtypes::BARRIER).with(weaken(
            stealth_credits(1),
            3,
            has(Subtypes::BARRIER),
        )),
        card("Lampades").when_this(Installed, place(Power, 3)).with(trashes_accessed(
            counters(Power, 1) + stealth_credits(Amount::PrintedCost(AccessedCard)),
            is(Types::ASSET | Types::UPGRADE | Types::ICE | Types::OPERATION),
            trash_by(Runner, AccessedCard),
        )),
        card("Read-Write Share")
            .has_late_trash_cost()
            .on_install_and_each_turn(only_if(
                count(stored_here()).at_most(3),
                pick(Runner, in_hand(Runner), instructions![put(Place::StoredFacedown), draw(Runner, 1)])
                    .optional(),
            ))
            // The hosted cards are set aside by the cost, so they must leave before their host does.
            .paid(
                FREE,
                at_once![
                    each(stored_here() & Filter::Owner(Runner), put(Place::DeckBottom)),
                    shuffle(Runner),
                    trash_this()
                ],
            ),
        card("Sipa")
            .when(first_each_turn(outermost_broken_passes()), swap_it_with_other_ice(Runner).optional()),
        card("Stowaway").when(on(Successful).at(HERE), gain(Runner, 2)),
    ]
}
