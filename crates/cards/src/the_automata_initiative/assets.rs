use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("B-1001")
            .with(paid(deed(remove_tags(1)), end_run()).provided(Cond::DuringRun & !attacking(HERE))),
        {
            let guess = |kind| {
                let cash_in = at_once![reveal_it(), gain(Corp, 2)];
                look(Corp, 1, pick(Corp, looked_at(Corp) & is(kind), cash_in).optional())
            };
            let kinds = [Types::AGENDA, Types::ASSET, Types::ICE, Types::OPERATION, Types::UPGRADE];
            card("Balanced Coverage").when(turn_begins(Corp), may(Corp, choose(Corp, &kinds.map(guess))))
        },
        card("Behold!").with(ambush(credits(4), tag(2))),
        card("Cybersand Harvester")
            .when(ice_rezzed(), place(Credit, 2))
            .with(spendable(Installed))
            .with(paid_noting(self_trash(), hosted(Credit), gain(Corp, N))),
        card("Federal Fundraising").when(
            turn_begins(Corp),
            instructions![
                may(Corp, look(Corp, 3, arrange(Corp))),
                only_if(!This.is(at(Site::Iced)), may(Corp, draw(Corp, 1)))
            ],
        ),
        card("Front Company")
            .with(forbids(Rezzed).own().provided(Cond::TurnOf(Runner)))
            .with(forbids(runs_on(Servers::REMOTE).given(!this_turn(RunBegins))))
            .when(
                first_each_turn(runs_on(Servers::ARCHIVES)),
                only_if(!This.is(at(Site::Iced)), damage(Net, 2)),
            ),
        card("Wage Workers").when(
            on(ActionFinished).by(Corp).given(Amount::SameActions(Corp).equals(3)),
            gain_clicks(Corp, 1),
        ),
    ]
}
