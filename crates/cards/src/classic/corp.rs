use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Haas-Bioroid: Stronger Together").with(raises(
            Strength,
            is(Types::ICE) & has(Subtypes::BIOROID),
            1,
        )),
        card("Nisei Division: The Next Generation").when(BidsRevealed, gain(Corp, 1)),
        card("Weyland Consortium: Building a Better World")
            .when(on(Played).of(is(Types::OPERATION) & has(Subtypes::TRANSACTION)), gain(Corp, 1)),
        card("Mandatory Seed Replacement").when_this(Scored, Op::RearrangeIce),
        card("Medical Breakthrough")
            .with(lowers(Requirement, Filter::CopyOf(This), 1).scoped(Scope::EitherScoreArea)),
        card("Priority Requisition").when_this(Scored, may_rez_ice_free()),
        card("Jackson Howard")
            .paid(clicks(1), draw(Corp, 2))
            .paid(deed(remove_this_from_game()), shuffle_in(Corp, in_discard(Corp)).up_to(3)),
        card("Snare!").with(ambush(credits(4), at_once![tag(1), damage(Net, 3)])),
        card("Dedicated Response Team").with(when(successful_run_ends(), damage(Meat, 2)).provided(tagged())),
        card("Mental Health Clinic").when(turn_begins(Corp), gain(Corp, 1)).grants(RunnerHandSize, 1),
        card("News Team").becomes_agenda(-1).when_this(
            Accessed,
            instructions![
                revealed_in_rd(),
                choose(Runner, &[tag(2), Op::Put(This, Place::ScoreArea(Runner)).into()])
            ],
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
        card("Ash 2X3ZB9CY").when(
            on(Successful).at(HERE),
            Op::Trace(4, for_the_run(forbids(on(Accessed).of(!Filter::Is(This))))),
        ),
        card("Caprice Nisei").when(on(AllIcePassed).at(HERE), psi(end_run())),
        card("Crisium Grid").with(forbids(on(Successful).at(HERE))),
        card("SanSan City Grid").with(lowers(Requirement, Filter::In(Zone::Root) & here(), 1)),
        card("K. P. Lynn").when(on(AllIcePassed).at(HERE), choose(Runner, &[tag(1), Op::JackOut.into()])),
        card("Navi Mumbai City Grid").with(
            forbids(
                on(Used)
                    .by(Runner)
                    .of(installed(Runner) & !has(Subtypes::ICEBREAKER))
                    .how(How::Window | How::Interrupt),
            )
            .provided(during_run_here()),
        ),
        card("Strongbox").with(costs_also(on(Stolen).at(HERE), clicks(1)).persisting()),
        card("Archer")
            .rez_way(Some(forfeit(Corp)), 0)
            .sub(gain(Corp, 2))
            .subs(2, trash_program())
            .sub(end_run()),
        card("Enigma").sub(lose_click(Runner)).sub(end_run()),
        card("Ice Wall").advanceable().stronger_by(hosted(Advancement)).sub(end_run()),
        card("Snowflake").sub(psi(end_run())),
        card("Tollbooth").when_this(Encountered, must_pay(Runner, credits(3), end_run())).sub(end_run()),
        card("Wall of Static").sub(end_run()),
        card("Back Channels").play(pick(
            Corp,
            Filter::In(Zone::Root) & at(Servers::REMOTE),
            at_once![gain(Corp, Amount::Counters(It, Advancement).times(3)), trash_it()],
        )),
        card("Biotic Labor").play(gain_clicks(Corp, 2)),
        card("Fast Track").play(search(Corp, is(Types::AGENDA), reveal_to_hand())),
        card("Punitive Counterstrike")
            .play(Op::Trace(5, damage(Meat, printed_points(Stolen, Span::LastTurn(Runner)).total()))),
        card("Scorched Earth").play_only_if(tagged()).play(damage(Meat, 4)),
        card("SEA Source").play_only_if(ran_successfully_last_turn()).play(Op::Trace(3, tag(1))),
        card("Sub Boost").becomes_condition(Subtypes::BARRIER, end_run()).play(pick(
            Corp,
            rezzed_ice(),
            Op::BecomeCondition,
        )),
    ]
}
