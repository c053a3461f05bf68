use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Earth Station: SEA Headquarters")
            .grants(RemoteLimit, 1)
            .with(costs_also(runs_on(Servers::HQ), credits(1)).provided(!flipped()))
            .with(paid(clicks(1), Op::Flip).provided(!flipped()))
            .with(costs_also(runs_on(Servers::REMOTE), credits(6)).provided(flipped()))
            .with(when(successes_on(Servers::HQ), Op::Flip).provided(flipped())),
        card("GameNET: Where Dreams are Real").when(
            on(Charged | CreditsLost).by(Runner).through(Filter::Owner(Corp)).given(Cond::DuringRun),
            gain(Corp, 1),
        ),
        card("Hoshiko Shiro: Untold Protagonist")
            .back(Subtypes::DIGITAL, 1)
            .with(
                when(turn_ends(Runner).given(this_turn(Accessed)), at_once![gain(Runner, 2), Op::Flip])
                    .provided(!flipped()),
            )
            .with(when(turn_begins(Runner), at_once![draw(Runner, 1), lose(Runner, 1)]).provided(flipped()))
            .with(when(turn_ends(Runner).given(!this_turn(Accessed)), Op::Flip).provided(flipped())),
    ]
}
