use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Brasília Government Grid").when(
            rezzing_ice().given(during_run_here()),
            may_pay(
                Corp,
                ONCE_PER_TURN + deed(pick(Corp, rezzed_ice() & !Filter::Is(It), Op::Derez(It)).into()),
                for_the_run(raises(Strength, Filter::Is(It), 3)),
            ),
        ),
        card("Isaac Liberdade")
            .with(raises(Strength, installed_ice() & here() & advanced(), 2))
            .when(
                on(Relocated).of(Filter::Is(This)),
                pick(Corp, installed_ice() & here() & !advanced(), place_on_it(Advancement, 1)).optional(),
            )
            .when(turn_ends(Corp), may_move_to_another_root()),
        {
            let bonus = (!this_turn(on(Installed).by(Corp).from(Zone::Hq))).then(1);
            card("The Holo Man").when(turn_begins(Corp), may(Corp, Op::Relocate(This, None))).paid(
                ONCE_PER_TURN + clicks(1) + credits(4),
                pick(Corp, installed(Corp) & here(), place_on_it(Advancement, bonus.plus(2))),
            )
        },
    ]
}
