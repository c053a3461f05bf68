use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Amelia Earhart")
            .with(when_noting(
                on(RunEnds).at(Servers::HQ_OR_RD),
                cards_accessed_this_run(),
                only_if(N.at_least(3), place(Power, 1)),
            ))
            .when(turn_begins(Runner), may_pay(Runner, counters(Power, 3) + self_trash(), lose(Corp, 10))),
        card("Arruaceiras Crew").with(weaken(ONCE_PER_TURN + deed(tag(1)), 2, Filter::Any)).with(
            paid(
                self_trash() + credits(2),
                only_if(Amount::Strength(CurrentIce).at_most(0), trash_by(Runner, CurrentIce)),
            )
            .provided(encountering()),
        ),
        card("Friend of a Friend")
            .paid(clicks(1) + self_trash(), at_once![gain(Runner, 5), remove_tags(1)])
            .with(paid(clicks(1) + self_trash(), at_once![gain(Runner, 9), tag(1)]).provided(!tagged())),
        card("Juli Moreira Lee").loads(Installed, Power, 4, trash_this()).when(
            first_each_turn(on(Used).by(Runner).of(in_rig(Types::RESOURCE)).how(How::Action)),
            at_once![remove(Power, 1), gain_clicks(Runner, 1)],
        ),
        card("Manuel Lattes de Moura")
            .when(on(Breached).at(Servers::HQ_OR_RD).given(tagged()), extra_accesses(Servers::HQ_OR_RD, 1))
            .with(
                costs_also(on(Trashed).by(Corp).how(How::Basic), deed(trash_one(Corp, in_hand(Corp)).into()))
                    .own()
                    .provided(threat(3)),
            ),
        card("“Pretty” Mary da Silva").when(
            on(Breached).at(Servers::RD),
            only_if(Amount::RdAccessLimit.at_least(2), may(Runner, extra_accesses(Servers::RD, 1))),
        ),
        card("Valentina Ferreira Carvalho").when(on(TagsRemoved).by(Runner), gain(Runner, 1)).with(
            when(
                on(Installed).given(Cond::TurnOf(Runner)),
                may(Runner, choose(Runner, &[remove_tags(1), gain(Runner, 2)])),
            )
            .own()
            .provided(threat(3)),
        ),
    ]
}
