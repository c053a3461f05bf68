//! Boosts that a card makes last (rule_replacement_on_static_ability_must_remain_active).

use crate::table::*;

const RIG: &str = r#"runner = { credits = 9, rig = [{ card = "Corroder", hosted = ["GAMEDRAGON™ Pro"] }] }"#;
const PAST_THE_WALL: &str = "run hq; boost Corroder x2; break 1 with Corroder; continue";

#[test]
fn a_boost_lasts_the_run_and_no_longer() {
    let mut t = facing(r#""2x Ice Wall""#, RIG);
    assert_eq!(t.begin(PAST_THE_WALL).strength_of("Corroder"), 5);
    assert_eq!(t.settle().strength_of("Corroder"), 3);
}

#[test]
fn a_boost_lapses_when_the_card_that_made_it_last_leaves() {
    for (ice, script) in [("Ansel 1.0", "pick GAMEDRAGON Pro"), ("Lethe", "pick GAMEDRAGON Pro")] {
        let mut t = facing(&format!(r#""Ice Wall", "{ice}", "Ice Wall""#), RIG);
        t.begin(PAST_THE_WALL).begin(script);
        assert_eq!((t.run().is_some(), t.strength_of("Corroder")), (true, 2), "{ice}");
    }
}

#[test]
fn a_boost_of_the_present_encounter_outlives_that_card_until_the_encounter_ends() {
    let mut t = facing(r#""Ice Wall", "Ansel 1.0""#, &format!("{RIG}\ncorp.hq.cards = ['Ping']"));
    t.begin(PAST_THE_WALL).meet_ice().begin("boost Corroder; pick GAMEDRAGON Pro");
    assert_eq!(t.strength_of("Corroder"), 3);
    assert_eq!((t.begin("no").encounter().is_none(), t.strength_of("Corroder")), (true, 2));
}
