use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Djupstad Grid").when(on(Scored).at(HERE), damage(Core, 1)),
        {
            let left = stat(Stat::Clicks(Runner));
            let lose_all = deed(Op::Lose(Resource::Clicks(Runner), left).into());
            let way_out = only_if(left.at_least(1), may_pay(Runner, lose_all, prevent(ANY_NUMBER)));
            // A lingering effect, as the upgrade need not be rezzed. The damage uses it up at once.
            let offer = would(on(Damage).through(Filter::Is(This)), way_out).once().used_by(Runner);
            card("Mr. Hendrik").when_this(
                on(Accessed).of(installed(Corp)),
                may_pay(Corp, credits(2), at_once![for_the_turn(offer), damage(Core, 1)]),
            )
        },
        card("Nanisivik Grid").when(
            on(ServerApproached).at(HERE),
            pick(
                Corp,
                in_discard(Corp) & !Filter::Marked(Flags::FACEUP) & is(Types::ICE),
                instructions![Op::TurnFaceup(It), Op::ResolveSubroutine],
            )
            .optional(),
        ),
        {
            let trashes =
                |side| on(Trashed).by(side).of(installed(Corp) & here()).except(How::WhileInstalling);
            card("Yakov Erikovich Avdakov")
                .when(trashes(Corp), gain(Corp, 2))
                .when(trashes(Runner), gain(Corp, 2))
        },
        card("ZATO City Grid").only_in(Servers::REMOTE).with(Kind::Gains(
            installed_ice() & here(),
            Gift::Ability(when(Encountered, pay_for_subroutine(self_trash())).own()),
        )),
    ]
}
