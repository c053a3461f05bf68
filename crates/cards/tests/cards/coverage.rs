//! Every ability that can resolve is seen to. Static ones have no such moment.

use crate::table::{TELL_PARTS, parts_resolving};
use fastrand::Rng;
use netmate_cards::pool;
use netmate_cards::random::{self, Cards, Decks};
use netmate_rules::vocab::{Ability, end_run};
use netmate_rules::{CardDef, Event, Side, State};
use std::collections::HashSet;
use std::process::Command;

const GAMES: u64 = 1_000;
const MOST_STEPS: usize = 10_000;

fn parts(def: &CardDef) -> Vec<String> {
    let resolves = |ability: &Ability| ability.reaction().is_some() || ability.cost().is_some();
    let abilities =
        (1..).zip(&def.abilities).filter(|it| resolves(it.1)).map(|it| format!("ability {}", it.0));
    let subroutines = (1..=def.subroutines.len()).map(|number| format!("subroutine {number}"));
    let all = abilities.chain(subroutines).chain(def.play.map(|_| "play".to_owned()));
    all.map(|part| format!("{}: {part}", def.id)).collect()
}

fn seen_in_random_games() -> HashSet<String> {
    let mut seen = HashSet::new();
    let games = std::env::var("NETMATE_GAMES").map_or(GAMES, |games| games.parse().expect("a whole number"));
    for seed in 0..games {
        let mut rng = Rng::with_seed(seed);
        let mut setup = random::opening(&mut rng, Cards::Supported, Decks::Named);
        // Or random players would seldom reach the dearer cards.
        setup.players.0.iter_mut().for_each(|player| player.credits += 50);
        let mut state = setup.start(pool(), Side::Corp, None).unwrap();
        for _ in 0..MOST_STEPS {
            let Some(step) = random::step(&mut rng, &state) else { break };
            state.take_logged(&step, &mut |state: &State, event: Event| {
                seen.extend(parts_resolving(state, event))
            });
        }
    }
    seen
}

/// A test cannot call another, so this program is run again for those named after the card.
fn seen_in_own_tests(def: &CardDef) -> HashSet<String> {
    let mut tests = Command::new(std::env::current_exe().unwrap());
    tests.args([&format!("::{}", def.id), "--skip", "coverage::", "--nocapture"]).env(TELL_PARTS, "1");
    String::from_utf8(tests.output().unwrap().stdout).unwrap().lines().map(str::to_owned).collect()
}

fn unseen(def: &CardDef, at_random: &HashSet<String>) -> Vec<String> {
    let mut missing: Vec<_> = parts(def).into_iter().filter(|part| !at_random.contains(part)).collect();
    if !missing.is_empty() {
        let tested = seen_in_own_tests(def);
        missing.retain(|part| !tested.contains(part));
    }
    missing
}

#[test]
fn every_ability_resolves_in_a_random_game_or_in_its_cards_test() {
    let at_random = seen_in_random_games();
    let unseen: Vec<_> = pool().cards().flat_map(|(_, def)| unseen(def, &at_random)).collect();
    assert!(unseen.is_empty(), "have each card's test resolve these: {unseen:#?}");
}

#[test]
fn a_part_that_never_resolves_is_found() {
    let real = pool().def(pool().titled("Cleaver").unwrap());
    let mut def = CardDef {
        abilities: real.abilities.clone(),
        subroutines: vec![(end_run(), 1)],
        ..CardDef::default()
    };
    def.printed.id = real.id;
    assert_eq!(unseen(&def, &HashSet::new()), ["cleaver: subroutine 1"]);
}
