//! A player's digest tells apart the lines that they can, and no others.

use crate::games::{play_mixed_games, some_steps};
use crate::table::*;
use netmate_rules::key::Key;
use netmate_rules::{Move, State, Step, Witness};
use std::collections::{BTreeSet, HashMap};

fn corp_turn_seen_by_runner(toml: &str) -> Table {
    Table::new(Corp, Runner, toml, |_| {})
}

#[track_caller]
fn look_alike(table: &Table, one: &str, other: &str) -> bool {
    table.then(one).digest(table.asker()) == table.then(other).digest(table.asker())
}

#[test]
fn a_facedown_install_shows_its_place_and_not_its_face() {
    let t = corp_turn_seen_by_runner(
        r#"corp.hq.cards = ["Offworld Office", "Strongbox", "Ping", "?"]
        corp.unseen = ["Urtica Cipher", "Tithe"]"#,
    );
    assert!(look_alike(&t, "install Offworld Office in new", "install Strongbox in new"));
    assert!(look_alike(&t, "install Offworld Office in new", "install Urtica Cipher in new"));
    assert!(look_alike(&t, "install Ping on hq", "install Tithe on hq"));
    assert!(!look_alike(&t, "install Ping on hq", "install Ping on rd"));
    assert!(!look_alike(&t, "install Ping on new", "install Strongbox in new"));
}

#[test]
fn a_pass_looks_like_having_nothing_to_do() {
    let digest = |ice: &str| {
        let mut t = facing(&format!("{{ card = '{ice}', rezzed = false }}"), "corp.credits = 2");
        (t.can("run hq; rez hq.ice1"), t.play("run hq").digest(Runner))
    };
    let (cheap, dear) = (digest("Ping"), digest("Pharos"));
    assert_eq!((cheap.0, dear.0), (true, false));
    assert_eq!(cheap.1, dear.1);
}

#[test]
fn an_accessed_card_does_not_show_whether_it_was_named() {
    let t = runner_turn(
        r#"corp.hq.cards = ["Ping", "?"]
        corp.unseen = ["Ping", "Tithe"]"#,
    );
    assert!(look_alike(&t, "run hq; luck Ping", "run hq; luck ?; luck Ping"));
    assert!(!look_alike(&t, "run hq; luck Ping", "run hq; luck ?; luck Tithe"));
    assert!(!t.then("run hq").is_public_chance());
}

#[test]
fn a_played_card_does_not_show_whether_it_was_named() {
    let t = corp_turn_seen_by_runner(
        r#"corp = { credits = 5, hq.cards = ["?", "Hedge Fund"], unseen = ["Hedge Fund"] }"#,
    );
    assert!(look_alike(&t, "play Hedge Fund", "play Hedge Fund@hq as ?"));
}

#[test]
fn only_its_owner_sees_a_draw_or_a_discard_from_hq() {
    let t = corp_turn(
        r#"corp = { clicks = 1, hq.cards = ["5x Ping"], rd.cards = ["?", "?"], unseen = ["Tithe", "Sprint"] }"#,
    );
    let lines = ["draw; luck Tithe; pick Ping", "draw; luck Sprint; pick Sprint"].map(|line| t.then(line));
    assert_eq!(lines[0].digest(Runner), lines[1].digest(Runner));
    assert_ne!(lines[0].digest(Corp), lines[1].digest(Corp));
}

#[test]
fn the_corp_does_not_see_an_access_in_rd() {
    let t = runner_turn(r#"corp = { rd.cards = ["?", "?"], unseen = ["Tithe", "Sprint"] }"#);
    let lines = ["run rd; luck Tithe", "run rd; luck Sprint"].map(|line| t.then(line));
    assert_eq!(lines[0].digest(Corp), lines[1].digest(Corp));
    assert_ne!(lines[0].digest(Runner), lines[1].digest(Runner));
}

#[test]
fn facedown_cards_in_archives_have_no_order() {
    let t = corp_turn_seen_by_runner(
        r#"corp.remote = [{ root = ["Spin Doctor"] }]
        corp.archives.cards = [{ card = "Ping", faceup = false }, "Sprint", { card = "Tithe", faceup = false }]"#,
    );
    assert!(look_alike(
        &t,
        "use Spin Doctor; pick Sprint; pick Ping",
        "use Spin Doctor; pick Sprint; pick Tithe"
    ));
    assert!(!look_alike(&t, "use Spin Doctor; pick Sprint", "use Spin Doctor; pick Ping"));
}

#[test]
fn an_optional_ability_that_is_declined_does_not_show_that_it_was_there() {
    let t = corp_turn_seen_by_runner(
        r#"corp.identity = "BANGUN: When Disaster Strikes"
        corp.hq.cards = ["Offworld Office", "Urtica Cipher"]"#,
    );
    assert!(look_alike(&t, "install Offworld Office in new; no", "install Urtica Cipher in new"));
    assert!(!look_alike(&t, "install Offworld Office in new; yes", "install Urtica Cipher in new"));
}

#[test]
fn cards_that_are_revealed_together_do_not_show_which_were_named() {
    let t = corp_turn_seen_by_runner(
        r#"corp.credits = 4
        corp.hq.cards = ["Peer Review", "Ping", "Tithe", "?"]
        corp.unseen = ["Ping", "Tithe", "Sprint"]"#,
    );
    assert!(look_alike(&t, "play Peer Review; pick ?", "play Peer Review; pick Tithe; luck Tithe"));
    assert!(look_alike(&t, "play Peer Review; pick ?", "play Peer Review; pick Ping; luck Ping"));
    assert!(!look_alike(&t, "play Peer Review; pick ?", "play Peer Review; pick Ping; luck Sprint"));
}

#[test]
fn the_moment_of_a_rez_shows() {
    let t = runner_turn(r#"corp = { credits = 3, hq.root = [{ card = "Strongbox", rezzed = false }] }"#);
    assert!(!look_alike(&t, "run rd; rez Strongbox; continue", "run rd; continue; rez Strongbox"));
}

/// All that the asker can see on the table, and all that they can do.
fn view(state: &State) -> (Key, BTreeSet<(Key, u64)>) {
    let asker = state.asker();
    let card = |&id| {
        let counters = [Advancement, Virus, Power, Agenda, Credit].map(|kind| state.counter(id, kind));
        Key::of((state.sight(asker, id), counters)).times(state.copies(id))
    };
    let players = [Corp, Runner].map(|side| (state.credits(side), state.clicks(side)));
    let table = (state.cards().iter().map(card).sum::<Key>(), players, state.tags(), state.bad_publicity());
    let choices = state.choices();
    (
        Key::of(table),
        choices.list.iter().map(|choice| (state.seen_move(asker, &choice.first), choice.most)).collect(),
    )
}

#[test]
fn lines_with_one_digest_in_random_games_leave_the_asker_with_one_view() {
    let mut pairs = 0;
    play_mixed_games(8, |root, _, rng| {
        let asking = Status::Decision(root.asker());
        if root.status() == asking || rng.u8(..8) > 0 {
            return;
        }
        let mut views = HashMap::new();
        for first in some_steps(root, 40) {
            let (mut state, mut witness) = (root.clone(), Witness::new(root.asker()));
            let mut next = Some(first);
            while let Some(step) = next {
                state.take_logged(&step, &mut witness);
                let pass = state.is_legal(&Move::Pass).then_some(Step::Move(Move::Pass));
                next = pass.or_else(|| some_steps(&state, 1).pop()).filter(|_| state.status() != asking);
            }
            if let Some(earlier) = views.insert(witness.digest(), view(&state)) {
                pairs += 1;
                assert_eq!(earlier, view(&state), "{:?}", netmate_files::notation::legal_steps(&state));
            }
        }
    });
    assert!(pairs > 0);
}
