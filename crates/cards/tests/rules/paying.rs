//! Credits from outside the pool, and traces.

use crate::table::*;

#[test]
fn bad_publicity_gives_credits_for_each_run_that_do_not_outlast_it() {
    let mut t = facing("Ping", "corp.bad_publicity = 2\nrunner.rig = ['Cleaver']");
    assert_eq!(t.spendable(Runner), 0);
    assert_eq!(t.begin("run hq; break 1 with Cleaver").spendable(Runner), 1);
    assert_eq!(t.settle().spendable(Runner), 0);
    assert_eq!(t.begin("run hq").spendable(Runner), 2);
}

#[test]
fn the_payer_chooses_between_sources() {
    let mut t = runner_turn(
        r#"runner.credits = 2
        corp = { bad_publicity = 2, hq.cards = ["Clearinghouse"] }"#,
    );
    assert_eq!(t.begin("run hq; trash").legal(), ["spend 1 … spend 2"]);
    assert_eq!((t.then("spend 1").credits(Runner), t.then("spend 2").credits(Runner)), (0, 1));
}

#[test]
fn losing_credits_spares_the_bad_publicity_fund() {
    let mut t = facing("Whitespace", "corp.bad_publicity = 9\nrunner.credits = 4");
    assert_eq!((t.play("run hq").got_in(), t.credits(Runner)), (false, 1));
}

#[test]
fn recurring_credits_come_at_once_and_refill_without_piling_up() {
    let mut t = runner_turn(
        r#"runner = { credits = 1, grip = ["Azimat"] }
        corp.archives.root = ["Strongbox"]"#,
    );
    assert_eq!((t.play("install Azimat").counters("Azimat", Credit), t.spendable(Runner)), (2, 0));
    assert_eq!(t.play("run archives; trash").counters("Azimat", Credit), 1);
    assert_eq!(t.end_turn().counters("Azimat", Credit), 1);
    assert_eq!(t.end_turn().counters("Azimat", Credit), 2);
}

#[test]
fn a_trace_must_beat_link_and_both_bids_are_spent() {
    let mut t = corp_turn(
        r#"corp = { credits = 4, hq.cards = ["SEA Source"] }
        runner = { identity = "Exile: Streethawk", credits = 5, last_turn.successful_runs = ["hq"] }"#,
    );
    assert_eq!(
        (t.play("play SEA Source").decider(), t.legal()),
        (Some(Corp), vec!["bid 0 … bid 2".to_owned()])
    );
    for (bid, tags) in [(3, 1), (4, 0)] {
        let t = t.then(&format!("bid 2; bid {bid}"));
        assert_eq!((t.tags(), t.credits(Corp), t.credits(Runner)), (tags, 0, 5 - bid));
    }
}
