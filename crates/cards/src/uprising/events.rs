use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        {
            let passes = on(Passed).of(Filter::Is(This)).times(Span::Run);
            // rule_previous_object: each piece counts once, however often it is passed.
            let pieces = on(Passed).given(Amount::PastOf(It, passes, 1).at_most(0)).times(Span::Run).total();
            card("Bravado").play(run(Site::Iced, &[when_noting(RunEnds, pieces, gain(Runner, N.plus(6)))]))
        },
        {
            let name_taken =
                such_that(exists(in_discard(Runner) & Filter::Marked(Flags::PICKED) & Filter::CopyOf(It)));
            card("Harmony AR Therapy").play(instructions![
                shuffle_in(Runner, in_discard(Runner) & !name_taken).up_to(5),
                remove_this_from_game()
            ])
        },
        {
            // It is still in the grip when the cost is checked, and has left by the time that it is paid.
            let needed = This.is(in_hand(Runner)).then(1).plus(3);
            let three = Pick { least: needed, ..trash_one(Runner, in_hand(Runner)).exactly(3) };
            card("Moshing").extra_cost(deed(three.into())).play(at_once![gain(Runner, 3), draw(Runner, 3)])
        },
    ]
}
