use crate::builder::*;
use netmate_rules::Chosen as Choice;

pub fn cards() -> Vec<Card> {
    vec![
        card("Editorial Division: Ad Nihilum").when(
            first_each_turn(BadPublicityTaken),
            may(
                Corp,
                search(
                    Corp,
                    !is(Types::AGENDA) & has(Subtypes::BLACK_OPS | Subtypes::GRAY_OPS | Subtypes::LIABILITY),
                    reveal_to_hand(),
                ),
            ),
        ),
        {
            // Each copy of the identity names one central server.
            let modes =
                Server::CENTRALS.map(|server| Effect::from(Op::Remember(Choice::Server(server))).mode());
            let set = Effect::from(Op::Choose(Choose {
                chooser: Corp,
                modes: modes.to_vec().leak(),
                picks: 1,
                secret: true,
            }));
            card("Méliès U: Only the Brightest")
                .secret_choice(set)
                .with(when(turn_ends(Corp), set).provided(!flipped()))
                .with(when(successes_on(Servers::CENTRAL), Op::Flip).provided(!flipped()))
                .with(when(action_phase_ends(Runner), gain(Corp, 1)).provided(!flipped()))
                .when_this(
                    on(Flipped).given(flipped() & Cond::DuringRun & attacking(Site::Chosen)),
                    look(
                        Corp,
                        1,
                        pick(
                            Corp,
                            looked_at(Corp),
                            instructions![trash_it(), pick(Corp, in_discard(Corp), put(Place::Hand))],
                        )
                        .optional(),
                    ),
                )
                .with(when(turn_ends(Runner), Op::Flip).provided(flipped()))
        },
        card("Hiram “0mission” Svensson: Shadow of the Past").when(
            on(Installed | Trashed).by(Runner).of(is(Types::HARDWARE)),
            Op::Look(Runner, Corp, 1.into(), nothing()),
        ),
        card("Virtual Intelligence, P.I.: “You Can Call Me Vic”")
            .paid(ONCE_PER_TURN + clicks(1) + credits(1), at_once![draw(Runner, 1), remove_tags(1)]),
    ]
}
