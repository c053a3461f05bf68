use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Cacophony")
            .when(first_each_turn(steals_and_trashes()), place(Power, 1))
            .when(action_phase_ends(Runner), may_pay(Runner, counters(Power, 2), sabotage(3))),
        card("Fransofia Ward").with(costs_more(rezzing_ice(), 1)).when(
            Encountered,
            only_if(stat(Stat::Credits(Corp)).at_least(15), may_pay(Runner, self_trash(), Op::Bypass)),
        ),
        card("“Knickknack” O’Brian").when(
            first_each_turn(RunBegins),
            pick(
                Runner,
                installed(Runner) & !Filter::Is(This),
                instructions![trash_it(), at_once![gain(Runner, Amount::PrintedCost(It)), draw(Runner, 1)]],
            )
            .optional(),
        ),
        card("Open Market")
            .loads(Installed, Credit, 6, trash_this())
            .with(spendable(
                on(Installed).of(is(Types::RESOURCE) & has(Subtypes::CONNECTION | Subtypes::JOB)),
            ))
            .when(turn_begins(Runner), take(Runner, 1)),
        card("Rent Rioters").paid(clicks(3) + self_trash(), gain(Runner, 9)),
        card("Side Hustle").when_this(Installed, place(Credit, 1)).when(RunBegins, place(Credit, 1)).with(
            whenever_true(
                hosted(Credit).at_least(6),
                at_once![take(Runner, ANY_NUMBER), trash_this(), draw(Runner, 1)],
            ),
        ),
    ]
}
