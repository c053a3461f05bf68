use super::charge_one;
use crate::builder::*;

pub fn cards() -> Vec<Card> {
    vec![
        card("Avgustina Ivanovskaya")
            .when(first_each_turn(on(Installed).of(is(Types::PROGRAM) & has(Subtypes::VIRUS))), sabotage(1)),
        card("Backstitching").identifies_mark().when(
            on(Encountered).given(Cond::DuringRun & attacking(Site::Mark)),
            may_pay(Runner, self_trash(), Op::Bypass),
        ),
        card("Daeg, First Net-Cat").when(agendas_taken(), charge_one().optional()),
        card("Environmental Testing")
            .when(on(Installed).of(is(Types::PROGRAM | Types::HARDWARE)), place(Power, 1))
            .with(whenever_true(hosted(Power).at_least(4), at_once![trash_this(), gain(Runner, 9)])),
        {
            let root = Filter::In(Zone::Root) & at(Site::Attacked);
            let riders = [Kind::Blanks(root).into(), when(Successful, each(root, trash_by(Runner, It)))];
            card("Light the Fire!").paid(
                clicks(1) + deed(at_once![trash_this(), suffer(Core, 1)]),
                run(Servers::REMOTE, &riders),
            )
        },
        card("No Free Lunch").paid(self_trash(), gain(Runner, 3)).paid(self_trash(), remove_tags(1)),
        card("Stoneship Chart Room").paid(self_trash(), draw(Runner, 2)).paid(self_trash(), charge_one()),
        card("The Twinning")
            .when(first_each_turn(on(SpentFrom).by(Runner).of(installed(Runner))), place(Power, 1))
            .when(
                on(Breached).at(Servers::HQ_OR_RD),
                choose_number(
                    Runner,
                    hosted(Power).capped_at(2),
                    at_once![remove(Power, N), extra_accesses(Servers::HQ_OR_RD, N)],
                ),
            ),
    ]
}
