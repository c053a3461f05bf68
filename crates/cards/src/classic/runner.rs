use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Exile: Streethawk").when(programs_installed().from(Zone::Heap), draw(Runner, 1)),
        {
            let drain = choose_number(Runner, stat(Stat::Credits(Corp)).capped_at(5), lose(Corp, N));
            let siphon = this_way(CreditsLost, drain, at_once![gain(Runner, N.times(2)), tag(2)]);
            card("Account Siphon")
                .play(run(Servers::HQ, &[if_successful(when_it_would_breach(may(Runner, instead(siphon))))]))
        },
        card("I've Had Worse")
            .play(draw(Runner, 3))
            .when_this(on(Trashed).how(How::Net | How::Meat), draw(Runner, 3)),
        card("Notoriety")
            .becomes_agenda(1)
            .play_only_if(ran_on_each_central())
            .play(Op::Put(This, Place::ScoreArea(Runner))),
        card("Escher")
            .play(run(Servers::HQ, &[if_successful(when_it_would_breach(instead(Op::RearrangeIce)))])),
        card("Infiltration").play(choose(
            Runner,
            &[
                gain(Runner, 2),
                pick(Runner, installed(Corp) & !Filter::Marked(Flags::FACEUP), reveal_it()).into(),
            ],
        )),
        card("Clone Chip").paid(self_trash(), install(Runner, in_discard(Runner) & is(Types::PROGRAM))),
        card("Plascrete Carapace").loads(Installed, Power, 4, trash_this()).with(paid_interrupt(
            on(Damage).how(How::Meat),
            counters(Power, 1),
            prevent(1),
        )),
        card("Clot")
            .with(forbids(on(Scored).of(Filter::Marked(Flags::THIS_TURN))))
            .when(on(Purged).by(Corp), trash_this()),
        card("Femme Fatale")
            .interface(credits(1), 1, Subtypes::SENTRY)
            .boost(credits(2), 1)
            .when_this(Installed, pick(Runner, installed_ice(), Op::RememberIt))
            .when(
                on(Encountered).of(Filter::Is(Chosen)),
                may_pay(Runner, credits(Amount::Subroutines(It)), Op::Bypass),
            ),
        // Unrezzed ice has no strength to be 0.
        card("Parasite")
            .only_on(Filter::Rezzed)
            .when(turn_begins(Runner), place(Virus, 1))
            .with(lowers(Strength, Filter::Is(Host), hosted(Virus)))
            .with(whenever_true(
                Host.is(Filter::Rezzed & Filter::Allows(Trashed, Runner)) & Amount::Strength(Host).at_most(0),
                trash_by(Runner, Host),
            )),
        card("Sneakdoor Beta").paid(
            clicks(1),
            run(Servers::ARCHIVES, &[would(Successful, Op::ChangeAttackedServer(Server::HQ))]),
        ),
        card("Aurora").interface(credits(2), 1, Subtypes::BARRIER).boost(credits(2), 3),
        card("Corroder").interface(credits(1), 1, Subtypes::BARRIER).boost(credits(1), 1),
        card("Datasucker").when(successes_on(Servers::CENTRAL), place(Virus, 1)).with(weaken(
            counters(Virus, 1),
            1,
            Filter::Rezzed,
        )),
        card("Grappling Hook")
            .with(Kind::Break(Breaker { reach: Reach::AllButOne, ..breaks(self_trash(), 1, Filter::Any) })),
        card("Pheromones")
            .recurring(hosted(Virus))
            .credits_for_anything(Cond::DuringRun & attacking(Servers::HQ))
            .when(successes_on(Servers::HQ), place(Virus, 1)),
        card("All-nighter").paid(clicks(1) + self_trash(), gain_clicks(Runner, 2)),
        card("Film Critic")
            .when(
                on(Accessed).of(is(Types::AGENDA)),
                only_if(!exists(stored_here()), may(Runner, put(Place::StoredFaceup))),
            )
            .paid(clicks(2), pick(Runner, stored_here() & is(Types::AGENDA), put(Place::ScoreArea(Runner)))),
        card("Net Mercur").credits_for_anything(Cond::Always).when(
            first_each(Span::Run, on(CreditsSpent).by(Runner).how(How::Stealth).given(Cond::DuringRun)),
            choose(Runner, &[place(Credit, 1), draw(Runner, 1)]),
        ),
        card("The Shadow Net").paid(
            clicks(1) + deed(forfeit(Runner)),
            Play { price: Price::Free, ..play(Runner, in_discard(Runner)) },
        ),
    ]
}
