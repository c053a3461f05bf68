use crate::builder::*;

fn trashed_by_runner() -> Pattern {
    on(Trashed).by(Runner).of(Filter::Rezzed)
}

pub fn cards() -> Vec<Card> {
    vec![
        card("Calvin B4L3Y")
            .paid(ONCE_PER_TURN + clicks(1), draw(Corp, 2))
            .when_this(trashed_by_runner(), may(Corp, draw(Corp, 2))),
        card("CSR Campaign").when(turn_begins(Corp), may(Corp, draw(Corp, 1))),
        card("Daily Quest")
            .with(forbids(on(Rezzed).given(!Cond::ActionPhaseOf(Corp))).own())
            .when(on(Successful).at(HERE), gain(Runner, 2))
            .when(turn_begins(Corp).given(!last_turn(Runner, on(Successful).at(HERE))), gain(Corp, 3)),
        card("Nanoetching Matrix")
            .paid(ONCE_PER_TURN + clicks(1), gain(Corp, 2))
            .when_this(trashed_by_runner(), may(Corp, gain(Corp, 2))),
        card("Public Health Portal")
            .when(turn_begins(Corp), at_once![Op::Top(Corp, reveal_it()), gain(Corp, 2)]),
        card("Roughneck Repair Squad").paid(
            clicks(3),
            instructions![gain(Corp, 6), may(Corp, Op::Lose(Resource::BadPublicity, 1.into()))],
        ),
        card("Storgotic Resonator")
            .when(first_each_turn(on(Trashed).by(Corp).of(Filter::FactionOf(Runner))), place(Power, 1))
            .paid(clicks(1) + counters(Power, 1), damage(Net, 1)),
        card("Tiered Subscription").when(first_each_turn(RunBegins), gain(Corp, 1)),
    ]
}
