use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Freedom of Information").with(lowers(Requirement, Filter::Any, Stat::Tags).own()),
        card("Hybrid Release")
            .when_this(Scored, may_install(Corp, in_discard(Corp) & !Filter::Marked(Flags::FACEUP))),
        {
            let no_dearer = installed(Runner) & such_that(Amount::PrintedCost(It).at_most(N));
            let strike = noting(Amount::PrintedCost(It), trash_one(Corp, no_dearer));
            card("Kimberlite Field")
                .when_this(Scored, pick(Corp, Filter::Rezzed, instructions![trash_it(), strike]).optional())
        },
        card("Ontological Dependence").with(lowers(Requirement, Filter::Any, Stat::CoreDamage).own()),
        card("Post-Truth Dividend").when_this(Scored, may(Corp, draw(Corp, 1))),
        card("Regulatory Capture")
            .with(lowers(Requirement, Filter::Any, stat(Stat::BadPublicity).capped_at(4)).own()),
    ]
}
