use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Above the Law").when_this(Scored, trash_one(Corp, in_rig(Types::RESOURCE)).optional()),
        card("Longevity Serum").when_this(
            Scored,
            instructions![
                trash_one(Corp, in_hand(Corp)).up_to(ANY_NUMBER),
                shuffle_in(Corp, in_discard(Corp)).up_to(3)
            ],
        ),
        card("Luminal Transubstantiation")
            .when_this(Scored, instructions![gain_clicks(Corp, 3), for_the_turn(forbids(Scored))]),
        card("Offworld Office").when_this(Scored, gain(Corp, 7)),
        card("Orbital Superiority").when_this(Scored, if_else(tagged(), damage(Meat, 4), tag(1))),
        card("Send a Message").when_this(agendas_taken(), may_rez_ice_free()),
        card("Superconducting Hub").when_this(Scored, may(Corp, draw(Corp, 2))).grants(CorpHandSize, 2),
        card("Tomorrowʼs Headline").when_this(agendas_taken(), tag(1)),
    ]
}
