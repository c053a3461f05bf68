//! States with one key have one future.

use crate::games::{play_mixed_games, some_steps};
use crate::table::*;
use netmate_rules::key::Key;
use netmate_rules::{State, Step};
use std::collections::{BTreeMap, HashMap, VecDeque};

const STATES_NEARBY: usize = 300;
const MOST_STEPS: usize = 40;

/// What is on show, by way of the public accessors and with no handle or remote's number in it.
fn appearance(state: &State) -> Key {
    let card = |&id| {
        let card = state.card(id);
        let counters = [Advancement, Virus, Power, Agenda, Credit, Boost].map(|kind| state.counter(id, kind));
        let server = card.in_server().then(|| (card.server.kind(), state.ice(card.server).len()));
        let place = (card.zone == Ice).then(|| state.ice(card.server).iter().position(|&ice| ice == id));
        let host = card.host.get().map(|host| state.card(host).face);
        Key::of((card.face, card.zone, card.is_faceup(), counters, server, place, host))
            .times(state.copies(id))
    };
    let cards: Key = state.cards().iter().filter(|&&id| state.card(id).zone != Removed).map(card).sum();
    let players = [Corp, Runner].map(|side| (state.credits(side), state.clicks(side), state.points(side)));
    Key::of((cards, players, state.tags(), state.status(), state.run().map(|run| (run.step, run.position))))
}

/// A digest of the tree from here. Chance's outcomes count by weight, and alike moves once.
fn future(state: &State, depth: u32) -> Key {
    let steps = if depth == 0 { Vec::new() } else { some_steps(state, MOST_STEPS) };
    let mut branches = BTreeMap::<Key, u128>::new();
    if state.status() == Status::Chance && depth > 0 {
        for (luck, weight) in state.weighted_chances() {
            let next = future(&state.after(&Step::Luck(luck)), depth - 1);
            *branches.entry(next).or_default() += weight % (1u128 << 100);
        }
    } else if steps.len() < MOST_STEPS {
        branches.extend(steps.iter().map(|step| (future(&state.after(step), depth - 1), 0)));
    }
    Key::of((appearance(state), branches))
}

/// Returns how many pairs of different states shared a key.
fn check_nearby(root: &State, key: fn(&State) -> Key) -> u64 {
    let (mut met, mut queue) = (HashMap::<Key, State>::new(), VecDeque::from([root.clone()]));
    let mut pairs = 0;
    while let Some(state) = queue.pop_front().filter(|_| met.len() < STATES_NEARBY) {
        match met.get(&key(&state)) {
            Some(other) if *other == state => {}
            Some(other) => {
                pairs += 1;
                assert_eq!(future(other, 2), future(&state, 2), "{:#?}\n{:#?}", other, state);
            }
            None => {
                queue.extend(some_steps(&state, 6).iter().map(|step| state.after(step)));
                met.insert(key(&state), state);
            }
        }
    }
    pairs
}

#[test]
fn states_that_share_a_key_in_random_games_share_a_future() {
    let (mut exact, mut symmetric) = (0, 0);
    play_mixed_games(4, |state, _, rng| {
        if rng.u8(..100) == 0 {
            exact += check_nearby(state, State::exact_key);
            symmetric += check_nearby(state, |state| state.symmetric_key(None));
        }
    });
    assert!(exact > 0 && symmetric > 0);
}

#[test]
fn keys_that_are_handed_down_equal_fresh_ones() {
    let keys = |state: &State| (state.exact_key(), state.symmetric_key(None));
    let mut reused: Option<State> = None;
    play_mixed_games(12, |state, step, _| {
        assert_eq!(keys(state), keys(&state.unshared()));
        let copy = reused.get_or_insert_with(|| state.clone());
        copy.copy_from(state);
        copy.take(step);
        assert_eq!(keys(copy), keys(&copy.unshared()));
    });
}

#[test]
fn the_order_of_installing_shows_in_the_exact_key_alone() {
    let t = corp_turn(r#"corp.hq.cards = ["Ping", "Tithe"]"#);
    let (one, other) = (
        t.then("install Ping on new; install Tithe on new"),
        t.then("install Tithe on new; install Ping on new"),
    );
    assert_ne!(one.exact_key(), other.exact_key());
    assert_eq!(one.symmetric_key(None), other.symmetric_key(None));
}

#[test]
fn the_order_of_a_hand_shows_in_no_key() {
    let key = |hand| corp_turn(&format!("corp.hq.cards = {hand}")).exact_key();
    assert_eq!(key("['Ping', 'Tithe', 'Ping']"), key("['Tithe', '2x Ping']"));
}

#[test]
fn boards_that_play_differently_have_different_keys() {
    let boards = [
        "corp.hq.ice = ['Ping', 'Tithe']",
        "corp.hq.ice = ['Tithe', 'Ping']",
        "corp.rd.ice = ['Tithe', 'Ping']",
        "corp.remote = [{ ice = ['Tithe', 'Ping'] }]",
        "corp.remote = [{ ice = ['Tithe'] }, { ice = ['Ping'] }]",
        "corp.remote = [{ ice = ['Tithe'], root = ['Strongbox'] }, { ice = ['Ping'] }]",
        "corp.remote = [{ ice = ['Tithe'] }, { ice = ['Ping'], root = ['Strongbox'] }]",
        "corp.hq.ice = [{ card = 'Ping', hosted = ['Botulus'] }, 'Tithe']",
        "corp.hq.ice = ['Ping', { card = 'Tithe', hosted = ['Botulus'] }]",
        "corp.hq.ice = [{ card = 'Ping', hosted = ['2x Sub Boost'] }, { card = 'Tithe', hosted = ['Sub Boost'] }]",
        "corp.hq.ice = [{ card = 'Ping', hosted = ['Sub Boost'] }, { card = 'Tithe', hosted = ['2x Sub Boost'] }]",
        "corp.rd.cards = ['2x Ping', 'Tithe']",
        "corp.rd.cards = ['Ping', '2x Tithe']",
        "corp.rd.cards = ['Tithe', '2x Ping']",
        "runner.rig = [{ card = 'Leech', virus = 2 }, 'Leech']",
        "runner.rig = [{ card = 'Leech', virus = 1, count = 2 }]",
    ];
    let mut met = HashMap::new();
    for board in boards {
        assert_eq!(met.insert(runner_turn(board).symmetric_key(None), board), None, "{board}");
    }
}

#[test]
fn a_run_on_one_of_two_unlike_remotes_is_not_a_run_on_the_other() {
    let key = |second, run| {
        let mut t =
            runner_turn(&format!("corp.remote = [{{ root = ['Strongbox'] }}, {{ root = ['{second}'] }}]"));
        t.begin(run).symmetric_key(None)
    };
    assert_eq!(key("Strongbox", "run s1"), key("Strongbox", "run s2"));
    assert_ne!(key("K. P. Lynn", "run s1"), key("K. P. Lynn", "run s2"));
}
