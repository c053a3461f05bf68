use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Increased Drop Rates").when_this(
            Accessed,
            instructions![
                revealed_in_rd(),
                unless(Runner, &[deed(tag(1))], Op::Lose(Resource::BadPublicity, 1.into()).into())
            ],
        ),
        card("Reduced Service")
            .when_this(Rezzed, choose_number(Corp, 4, may_pay(Corp, credits(N), place(Power, N))))
            .with(costs_also(on(RunBegins).at(HERE), credits(hosted(Power).times(2))))
            .when(successes_on(Servers::CENTRAL), remove(Power, 1)),
    ]
}
