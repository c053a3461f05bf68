use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Mavirus")
            .when_this(
                Accessed,
                instructions![
                    revealed_in_rd(),
                    may(Corp, Op::Purge),
                    only_if(This.is(Filter::Rezzed), damage(Net, 1))
                ],
            )
            .paid(self_trash(), Op::Purge),
        card("Vladisibirsk City Grid").advanceable().paid(
            ONCE_PER_TURN + counters(Advancement, 2),
            pick(
                Corp,
                Filter::In(Zone::Root) & here() & Filter::Advanceable & !Filter::Is(This),
                place_on_it(Advancement, 2),
            ),
        ),
    ]
}
