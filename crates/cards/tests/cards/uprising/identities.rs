use crate::table::*;

#[test]
fn hoshiko_shiro_untold_protagonist() {
    let mut t = runner_turn("runner.identity = 'Hoshiko Shiro: Untold Protagonist'");
    assert_eq!(t.then("run hq").end_turn().link(), 0);
    assert_eq!((t.play("run rd").end_turn().credits(Runner), t.link()), (2, 1));
    assert_eq!(t.subtypes(t.identity(Runner).unwrap()), Subtypes::DIGITAL);
    assert_eq!((t.end_turn().credits(Runner), t.size(Grip)), (1, 1));
    assert_eq!((t.then("run rd").end_turn().link(), t.end_turn().link()), (1, 0));
}
