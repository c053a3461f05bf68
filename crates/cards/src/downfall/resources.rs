use crate::builder::*;

fn with_viruses(least: u64) -> Filter {
    installed(Runner) & such_that(Amount::Counters(It, Virus).at_least(least))
}

pub fn cards() -> Vec<Card> {
    vec![
        card("The Artist").paid(ONCE_PER_TURN + clicks(1), gain(Runner, 2)).paid(
            once(Limit::EachTurn) + clicks(1),
            install(Runner, at_hand() & is(Types::PROGRAM | Types::HARDWARE)).at(Price::Less(1)),
        ),
        {
            let derez = only_if(Amount::Strength(CurrentIce).at_most(N), Op::Derez(CurrentIce));
            // X is chosen before the cost is paid (rule_cost_x).
            let pay = Op::Offer(Offer {
                payer: Runner,
                costs: vec![deed(at_once![remove(Power, N), trash_this()])].leak(),
                obliged: true,
                paid: Some(instructions![derez, tag(1)]),
                unpaid: None,
            });
            card("“Baklan” Bochkin")
                .has_late_trash_cost()
                .when(first_each(Span::Run, on(Encountered).given(Cond::DuringRun)), place(Power, 1))
                .with(
                    paid(FREE, choose_number(Runner, hosted(Power), pay.into())).provided(
                        encountering() & This.is(installed(Runner) & Filter::Allows(Trashed, Runner)),
                    ),
                )
        },
        {
            // A server is chosen by any of its ice.
            let ice_there = trash_one(Corp, installed_ice() & at(Site::Of(It)));
            let offer = pick(Runner, installed_ice(), may_pay(Corp, deed(ice_there.into()), nothing()));
            let breach = first_each_turn(on(Breached).at(Servers::HQ_OR_RD));
            let bonus = for_the_turn(when(breach, extra_accesses(Servers::HQ_OR_RD, 2)).once());
            card("Climactic Showdown").when(
                turn_begins(Runner),
                instructions![
                    remove_this_from_game(),
                    this_way(Trashed, offer, only_if(N.at_most(0), bonus))
                ],
            )
        },
        // A copy that is installed after the success has missed it.
        companion("Fencer Fueno", unless(Runner, &[credits(1)], trash_this())).credits_for_anything(
            Cond::DuringRun & this_run(on(Successful).given(This.is(installed(Runner)))),
        ),
        card("The Class Act")
            .when(on(TurnEnds).given(This.is(Filter::Marked(Flags::THIS_TURN))), draw(Runner, 4))
            .with(would(
                not_yet_this_turn(on(Drawn).by(Runner)),
                look(
                    Runner,
                    Amount::Imminent.plus(1),
                    pick(Runner, looked_at(Runner), put(Place::DeckBottom)),
                ),
            )),
        {
            let remove_one = pick(Runner, with_viruses(1), Op::Remove(It, Virus, 1.into()));
            let draw_two = unless(Corp, &[deed(Op::Top(Corp, trash_by(Corp, It)).into())], draw(Runner, 2));
            card("The Nihilist")
                .when(
                    first_each_turn(on(Installed).of(is(Types::PROGRAM) & has(Subtypes::VIRUS))),
                    place(Virus, 2),
                )
                .when(
                    turn_begins(Runner),
                    only_if(
                        exists(with_viruses(2)) | count(with_viruses(1)).at_least(2),
                        may_pay(Runner, deed(at_once![remove_one, remove_one]), draw_two),
                    ),
                )
        },
        companion("Trickster Taka", choose(Runner, &[tag(1), trash_this()]))
            .with(spendable(on(Used).of(is(Types::PROGRAM))).provided(Cond::DuringRun)),
        {
            let grab = when(on(Accessed).of(is(Types::AGENDA) & Filter::Named), Op::Steal(It)).once();
            card("Whistleblower").when(
                Successful,
                may_pay(Runner, self_trash(), Op::Name(Runner, Types::AGENDA, for_the_run(grab))),
            )
        },
    ]
}
