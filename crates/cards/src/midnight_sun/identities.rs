use super::charge_one;
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Nyusha \"Sable\" Sintashta: Symphonic Prodigy")
            .identifies_mark()
            .when(first_each_turn(on(Successful).at(Site::Mark)), gain_clicks(Runner, 1)),
        {
            let cheaper = is(Types::ASSET | Types::UPGRADE | Types::ICE)
                & such_that(Amount::PrintedCost(It).plus(1).equals(N));
            let build = install(Corp, Filter::Is(It))
                .at(Price::Less(ALL_CREDITS))
                .then(Op::Rez(Some(ALL_CREDITS.into()), None));
            card("Ob Superheavy Logistics: Extract. Export. Excel.").with(when_noting(
                on(Trashed).by(Corp).of(Filter::Rezzed).except(How::WhileInstalling),
                Amount::PrintedCost(It),
                may_pay(Corp, ONCE_PER_TURN, search(Corp, cheaper, build)),
            ))
        },
        card("Pravdivost Consulting: Political Solutions")
            .when(first_each_turn(Successful), advance_one(1).optional()),
        card("Captain Padma Isbister: Intrepid Explorer")
            .when(first_each_turn(runs_on(Servers::RD)), charge_one().optional()),
        card("Esâ Afontov: Eco-Insurrectionist").when(
            first_each_turn(on(Damage).how(How::Core)),
            may(Runner, at_once![draw(Runner, 1), sabotage(2)]),
        ),
    ]
}
