//! Bans and additional costs.

use super::*;

#[track_caller]
fn under(turn: Side, rule: Ability, toml: &str) -> Table {
    inventing(turn, bureau([rule]), &format!("corp.archives.root = ['Bureau']\n{toml}"))
}

#[test]
fn a_run_can_cost_more_and_a_forced_one_can_then_be_declined() {
    let toll = costs_also(runs_on(Servers::HQ), credits(2) + clicks(1));
    let mut t = under(Runner, toll, "runner = { credits = 2, grip = ['Transfer of Wealth'] }");
    assert_eq!(t.clone().begin("play Transfer of Wealth").legal(), ["run hq", "pass"]);
    assert!(!t.can("credit; credit; credit; run hq"));
    assert_eq!((t.play("run hq").credits(Runner), t.clicks(Runner)), (0, 2));
    assert!(!t.can("run hq") && t.can("run rd"));
}

#[test]
fn a_forbidden_run_is_not_made_by_an_action_or_by_an_event() {
    let mut t = under(Runner, forbids(runs_on(Servers::HQ)), "runner.grip = ['Transfer of Wealth']");
    assert!(!t.can("run hq") && t.can("run rd"));
    assert_eq!(t.play("play Transfer of Wealth").tags(), 0);
}

#[test]
fn scoring_can_cost_credits_and_a_deed() {
    let board = |credits| {
        format!(
            "corp.credits = {credits}\ncorp.remote = [{{ root = [{{ card = 'Orbital Superiority', advancement = 4 }}] }}]"
        )
    };
    let cost = costs_also(Scored, credits(2) + deed(bad_publicity(1)));
    assert!(!under(Corp, cost, &board(1)).can("score Orbital Superiority"));
    let t = under(Corp, cost, &board(2)).then("score Orbital Superiority");
    assert_eq!((t.points(Corp), t.credits(Corp), t.bad_publicity()), (2, 0, 1));
}

#[test]
fn installing_can_cost_either_player_another_click_and_credit() {
    let cost = costs_also(Installed, clicks(1) + credits(1));
    let board =
        "runner = { credits = 1, grip = ['Marjanah'] }\ncorp.credits = 1\ncorp.hq.cards = ['Greenmail']";
    for (side, install, late) in
        [(Runner, "install Marjanah", "draw; draw; draw"), (Corp, "install Greenmail in new", "draw; draw")]
    {
        let t = under(side, cost, board);
        assert!(!t.can(&format!("{late}; {install}")), "{side}");
        let t = t.then(install);
        assert_eq!((t.credits(side), t.clicks(side)), (0, side.allotted_clicks() - 2));
        assert!(!under(side, cost, &board.replace("= 1", "= 0")).can(install), "{side}");
    }
}

#[test]
fn a_cost_of_installing_can_depend_on_where_from_and_be_declined_or_ignored() {
    let cost = costs_also(on(Installed).from(Zone::Heap | Zone::Stack), credits(3));
    let t = under(
        Runner,
        cost,
        r#"runner = { credits = 3, grip = ["Marjanah", "Beta Build"], heap = ["Gourmand"], stack = ["Corroder"], rig = ["Clone Chip"] }"#,
    );
    assert_eq!(t.then("install Marjanah").credits(Runner), 3);
    assert_eq!(t.clone().begin("use Clone Chip").legal(), ["install Gourmand", "pass"]);
    assert_eq!(t.then("use Clone Chip; install Gourmand").credits(Runner), 0);
    assert_eq!(t.then("play Beta Build; pick Corroder").zone_of("Corroder"), Zone::Rig);
}

#[test]
fn rezzing_can_have_an_additional_cost() {
    let cost = costs_also(rezzing_ice(), deed(trash_one(Corp, in_hand(Corp)).into()));
    let board = "corp.credits = 1\ncorp.hq.ice = [{ card = 'Ice Wall', rezzed = false }]";
    assert!(!under(Runner, cost, board).can("run hq; rez Ice Wall"));
    let t = under(Runner, cost, &format!("{board}\ncorp.hq.cards = ['Ping']")).then("run hq; rez Ice Wall");
    assert_eq!((t.got_in(), t.zone_of("Ping")), (false, Zone::Archives));
}

#[test]
fn each_basic_action_can_cost_more() {
    let board = r#"runner = { credits = 9, tags = 1, grip = ["Ritual", "Marjanah"], rig = ["Cookbook"] }
        corp.credits = 9
        corp.hq.ice = ["Ice Wall"]"#;
    let cost = costs_also(
        on(Drawn | Advanced | Trashed | TagsRemoved | Purged | RunBegins | Played | Installed)
            .how(How::Basic),
        credits(4),
    );
    let actions = [
        (Corp, &[("draw", 4), ("advance Ice Wall", 5), ("trash Cookbook", 6), ("purge", 4)][..]),
        (
            Runner,
            &[("draw", 4), ("remove tag", 6), ("run rd", 4), ("play Ritual", 4), ("install Marjanah", 4)],
        ),
    ];
    for (side, actions) in actions {
        let t = under(side, cost, board);
        let poor = under(side, cost, &board.replace('9', "3"));
        for (action, paid) in actions {
            assert_eq!((9 - t.then(action).credits(side), poor.can(action)), (*paid, false), "{action}");
        }
    }
}

#[test]
fn a_ban_on_more_than_one_break_holds_for_every_way_to_break() {
    let broken = on(Broken).adding_up(N, Span::Encounter).total();
    let ban = forbids(on(Broken).given(broken.plus(N).at_least(2)));
    let t = inventing(
        Runner,
        [(Types::ICE, card("Thicket").with(ban.own()).subs(2, tag(1)).sub(tag(1)).sub(tag(1)))],
        "runner = { credits = 9, rig = ['Mayfly', 'Grappling Hook'] }\ncorp.hq.ice = ['2x Thicket']",
    );
    assert!(!t.can("run hq; break 1 with Mayfly x2"));
    let mut once = t.clone();
    assert!(
        once.begin("run hq; break 1 with Mayfly").legal().iter().all(|step| !step.contains("with Mayfly"))
    );
    assert_eq!(once.play("continue; break 3 with Mayfly").tags(), 6);
    assert_eq!(t.then("run hq; break all but 1 with Grappling Hook; jack out").tags(), 3);
}
