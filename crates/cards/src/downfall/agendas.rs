use crate::builder::*;

fn sting(other_score_area: Zone) -> Effect {
    damage(Net, count(Filter::In(other_score_area) & Filter::CopyOf(This)).plus(1))
}

pub fn cards() -> Vec<Card> {
    vec![
        {
            // rule_reveal_for_install_and_rez
            let rez =
                if_else(It.is(!is(Types::AGENDA) & Filter::Allows(Rezzed, Corp)), rez_free(), reveal_it());
            card("Architect Deployment Test").when_this(
                Scored,
                look(Corp, 5, may_install(Corp, looked_at(Corp)).at(Price::Free).then(next(rez))),
            )
        },
        {
            let undo =
                at_once![gain(Corp, 5), only_if(It.is(Filter::In(Zone::RunnerScore)), put(Place::Hand))];
            card("Divested Trust").when(
                on(Stolen).given(This.is(Filter::Allows(Forfeited, Corp))),
                may_pay(Corp, deed(Op::Forfeit(This).into()), undo),
            )
        },
        card("Project Yagi-Uda")
            .with(when_noting(Scored, hosted(Advancement).minus(3), place(Agenda, N)).own())
            .with(
                paid(
                    counters(Agenda, 1),
                    instructions![swap_from_hq(Site::Attacked), may(Runner, Op::JackOut)],
                )
                .provided(Cond::DuringRun),
            ),
        card("Remastered Edition").when_this(Scored, place(Agenda, 1)).paid(
            counters(Agenda, 1),
            pick(Corp, installed(Corp) | installed(Runner), place_on_it(Advancement, 1)),
        ),
        card("SDS Drone Deployment")
            .with(costs_also(Stolen, deed(trash_one(Runner, in_rig(Types::PROGRAM)).into())).own())
            .when_this(Scored, trash_program()),
        card("Sting!").when_this(Scored, sting(Zone::RunnerScore)).when_this(Stolen, sting(Zone::CorpScore)),
        card("Vulnerability Audit").with(forbids(on(Scored).of(Filter::Marked(Flags::THIS_TURN))).own()),
    ]
}
