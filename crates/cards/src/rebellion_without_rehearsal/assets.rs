use super::{advancement_on_any_card, trash_from_hq};
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Charlotte Caçador")
            .advanceable()
            .when(
                turn_begins(Corp),
                may_pay(Corp, counters(Advancement, 1), at_once![gain(Corp, 4), draw(Corp, 1)]),
            )
            .paid(self_trash() + counters(Advancement, 1), gain(Corp, 3)),
        {
            let sell = this_way(
                Trashed,
                trash_from_hq(),
                next(only_if(N.at_least(1), at_once![gain(Corp, 2), draw(Corp, 1)])),
            );
            let facedown = in_discard(Corp) & !Filter::Marked(Flags::FACEUP);
            let show = pick(Corp, facedown, instructions![Op::TurnFaceup(It), advancement_on_any_card()]);
            card("Cohort Guidance Program")
                .when(turn_begins(Corp), may(Corp, choose(Corp, &[sell, show.into()])))
        },
        {
            let shift = at_once![Op::Remove(Other, Advancement, 1.into()), place_on_it(Advancement, 1)];
            let onward = pick(Corp, Filter::Advanceable & !Filter::Is(It), shift);
            card("Hearts and Minds").when(
                turn_begins(Corp),
                instructions![
                    pick(Corp, (installed(Corp) | installed(Runner)) & advanced(), onward).optional(),
                    only_if(!exists(installed_ice() & here()), advance_one(1).optional())
                ],
            )
        },
        card("Janaína “JK” Dumont Kindelán").when(turn_begins(Corp), place(Credit, 3)).with(paid_noting(
            clicks(1) + deed(Op::Put(This, Place::Hand).into()),
            hosted(Credit),
            instructions![gain(Corp, N), may_install(Corp, in_hand(Corp))],
        )),
        card("The Powers That Be").when(Scored, may_install(Corp, hq_or_archives()).at(Price::Free)),
        {
            // As a gift the ban ends when the card is uninstalled (rule_no_memory).
            let ban = Kind::Gains(Filter::Is(It), Gift::Ability(forbids(Scored).own()));
            card("Warm Reception").when(
                turn_begins(Corp),
                instructions![
                    may_install(Corp, in_hand(Corp)).then(for_the_turn(ban.into())),
                    only_if(
                        This.is(Filter::Rezzed & at(!Site::Iced)),
                        may_pay(
                            Corp,
                            deed(Op::Derez(This).into()),
                            pick(Corp, Filter::Rezzed & !Filter::Is(This), Op::Derez(It))
                        )
                    )
                ],
            )
        },
        card("Working Prototype")
            .when(Rezzed, place(Power, 1))
            .paid(clicks(1) + counters(Power, 1), gain(Corp, 3))
            .paid(
                clicks(1) + counters(Power, 5),
                instructions![gain(Corp, 6), pick(Corp, in_rig(Types::RESOURCE), put(Place::DeckTop))],
            ),
    ]
}
