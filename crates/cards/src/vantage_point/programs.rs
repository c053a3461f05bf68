use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Baker").paid(
            ONCE_PER_TURN + clicks(1),
            run(
                Servers::ARCHIVES,
                &[when(
                    WouldApproachServer,
                    may_pay(
                        Runner,
                        stealth_credits(1),
                        choose(
                            Runner,
                            &[Server::HQ, Server::RD].map(|server| Op::ChangeAttackedServer(server).into()),
                        ),
                    ),
                )
                .provided(Cond::Attacking(Servers::ARCHIVES))],
            ),
        ),
        card("Corsair").interface(credits(1), 1, Subtypes::BARRIER).with(weaken(
            stealth_credits(1),
            3,
            has(Subtypes::BARRIER),
        )),
        card("Lampades").when_this(Installed, place(Power, 3)).with(
            mid_access(
                counters(Power, 1) + stealth_credits(Amount::PrintedCost(AccessedCard)),
                trash_by(Runner, Which::AccessedCard),
            )
            .provided(
                Which::AccessedCard.is(is(Types::ASSET | Types::UPGRADE | Types::ICE | Types::OPERATION)),
            ),
        ),
        card("Read-Write Share")
            .on_install_and_each_turn(only_if(
                count(stored_here()).at_most(3),
                pick(Runner, in_hand(Runner), seq![put(Place::StoredFacedown), draw(Runner, 1)]).optional(),
            ))
            // The hosted cards are set aside by the cost, so they must leave before their host does.
            .paid(
                FREE,
                Op::AtOnce(seq![each(stored_here(), put(Place::DeckBottom)), shuffle(Runner), trash_this()]),
            ),
        card("Sipa").when_if(
            OutermostBrokenPassed,
            first_time(Tally::OutermostBrokenPasses),
            swap_it_with_other_ice(Runner).optional(),
        ),
        card("Stowaway").when_if(RunSuccessful, against_this_server(), gain(Runner, 2)),
    ]
}
