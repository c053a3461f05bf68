use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Cold Site Server")
            .paid(clicks(1), place(Power, 1))
            .with(Kind::Costs(on(RunBegins).at(HERE), Charge::ForEach(hosted(Power), clicks(1) + credits(1))))
            .when(turn_begins(Corp), remove(Power, ANY_NUMBER)),
        card("Increased Drop Rates").when_this(
            Accessed,
            instructions![
                revealed_in_rd(),
                unless(Runner, &[deed(tag(1))], Op::Lose(Resource::BadPublicity, 1.into()).into())
            ],
        ),
        card("Letheia Nisei").when(
            first_here(Span::Run, on(ServerApproached)),
            psi(may_pay(
                Corp,
                self_trash(),
                instructions![Op::MoveToOutermostOf(This), may(Runner, Op::JackOut)],
            )),
        ),
        card("Reduced Service")
            .when_this(Rezzed, choose_number(Corp, 4, may_pay(Corp, credits(N), place(Power, N))))
            .with(costs_also(on(RunBegins).at(HERE), credits(hosted(Power).times(2))))
            .when(successes_on(Servers::CENTRAL), remove(Power, 1)),
    ]
}
