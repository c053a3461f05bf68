use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Haas-Bioroid: Stronger Together").with(modify(
            StrengthUp,
            is(Types::ICE) & has(Subtypes::BIOROID),
            1,
        )),
        card("Nisei Division: The Next Generation").when(BidsRevealed, gain(Corp, 1)),
        card("Weyland Consortium: Building a Better World").when_if(
            Played,
            It.is(is(Types::OPERATION) & has(Subtypes::TRANSACTION)),
            gain(Corp, 1),
        ),
        card("Mandatory Seed Replacement").when_this(Scored, Op::RearrangeIce),
        card("Medical Breakthrough")
            .with(modify(RequirementDown, Filter::CopyOf(This), 1).scoped(Scope::EitherScoreArea)),
        card("Priority Requisition").when_this(Scored, may_rez_ice_free()),
        card("Dedicated Response Team").when_if(RunEnds, tagged() & Cond::Successful, damage(Meat, 2)),
        card("Mental Health Clinic").when(CorpTurnBegins, gain(Corp, 1)).grants(RunnerHandSize, 1),
        card("News Team").becomes_agenda(-1, true).when_this(
            Accessed,
            seq![revealed_in_rd(), choose(Runner, &[tag(2), Op::Put(This, Place::ScoreArea(Runner)).into()])],
        ),
        card("Reversed Accounts").advanceable().with(paid_noting(
            clicks(1) + self_trash(),
            hosted(Advancement),
            lose(Runner, N.times(4)),
        )),
        card("Ronin")
            .advanceable()
            .with(paid(clicks(1) + self_trash(), damage(Net, 3)).provided(hosted(Advancement).at_least(4))),
        card("Tenma Line").paid(clicks(1), swap_two_ice(Corp)),
        card("K. P. Lynn").when_if(
            AllIcePassed,
            against_this_server(),
            choose(Runner, &[tag(1), Op::JackOut.into()]),
        ),
        card("Navi Mumbai City Grid").with(grant(OnlyIcebreakers, 1).provided(during_run_here())),
        card("Strongbox").with(modify(StealClicks, here(), 1).persisting()),
        card("Archer")
            .rez_way(Some(forfeit(Corp)), 0)
            .sub(gain(Corp, 2))
            .subs(2, trash_program())
            .sub(end_run()),
        card("Enigma").sub(lose_click(Runner)).sub(end_run()),
        card("Ice Wall").advanceable().with(own(StrengthUp, hosted(Advancement))).sub(end_run()),
        card("Snowflake").sub(Op::Psi(end_run())),
        card("Wall of Static").sub(end_run()),
        card("Back Channels").play(pick(
            Corp,
            Filter::In(Zone::Root) & Filter::InServer(Servers::REMOTE),
            seq![gain(Corp, Amount::Counters(It, Advancement).times(3)), trash_it()],
        )),
        card("Biotic Labor").play(gain_clicks(Corp, 2)),
        card("Fast Track").play(search(Corp, is(Types::AGENDA), reveal_to_hand())),
        card("Scorched Earth").play_only_if(tagged()).play(damage(Meat, 4)),
        card("SEA Source")
            .play_only_if(ran_successfully_last_turn())
            .play(Op::Trace { base: 3, success: tag(1) }),
        card("Sub Boost").becomes_condition(Subtypes::BARRIER, end_run()).play(pick(
            Corp,
            rezzed_ice(),
            Op::Put(This, Place::ConditionOnIt),
        )),
    ]
}
