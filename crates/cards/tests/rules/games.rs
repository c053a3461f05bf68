//! Whole random games. `NETMATE_GAMES` says how many of each kind; `NETMATE_SEED` is the first seed.

use fastrand::Rng;
use netmate_cards::pool;
use netmate_cards::random::{self, Cards, Decks};
use netmate_rules::meaning::Audit;
use netmate_rules::*;
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Decks run out in under 50 turns each.
const MOST_STEPS: usize = 10_000;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().expect("a whole number"))
}

/// Plays games to their ends, and shows `visit` every state with the step that is taken there.
pub fn play_games(
    cards: Cards,
    decks: Decks,
    default_games: u64,
    visit: impl FnMut(&State, &Step, &mut Rng),
) -> Vec<Outcome> {
    play_watched(cards, decks, default_games, None, visit)
}

pub fn watch_games(cards: Cards, decks: Decks, default_games: u64, audit: &mut Audit) {
    play_watched(cards, decks, default_games, Some(audit), |_, _, _| {});
}

fn play_watched(
    cards: Cards,
    decks: Decks,
    default_games: u64,
    mut audit: Option<&mut Audit>,
    mut visit: impl FnMut(&State, &Step, &mut Rng),
) -> Vec<Outcome> {
    let first = setting("NETMATE_SEED", 0);
    let mut play = |seed: u64| {
        let (mut rng, mut visitors_rng) = (Rng::with_seed(seed), Rng::with_seed(!seed));
        let mut setup = random::opening(&mut rng, cards, decks);
        // Some games are richer or longer, or random players would seldom reach the dearer cards.
        setup.players.0.iter_mut().for_each(|player| player.credits += 30 * (seed / 2 % 3));
        setup.points_to_win *= 1 + (seed / 6 % 2) as i64;
        let mut state = setup.start(pool(), Side::BOTH[seed as usize % 2], None).unwrap();
        let owned = census(&state);
        audit.iter_mut().for_each(|audit| audit.restart());
        for _ in 0..MOST_STEPS {
            if let Status::Over(outcome) = state.status() {
                assert_eq!(census(&state), owned, "a card was created or lost");
                assert_ne!(outcome, Outcome::TooLarge);
                return outcome;
            }
            let step = random::step(&mut rng, &state).unwrap_or_else(|| panic!("stuck in {state:?}"));
            visit(&state, &step, &mut visitors_rng);
            match &mut audit {
                Some(audit) => state.take_logged(&step, *audit),
                None => state.take(&step),
            }
        }
        panic!("the game does not end");
    };
    let seeds = first..first + setting("NETMATE_GAMES", default_games);
    let played = seeds.map(|seed| catch_unwind(AssertUnwindSafe(|| play(seed))).map_err(|_| seed));
    played
        .collect::<Result<_, _>>()
        .unwrap_or_else(|seed| panic!("{cards:?}, {decks:?}, NETMATE_SEED={seed}"))
}

/// The same with all cards, for both ways of writing the decks.
pub fn play_mixed_games(default_games: u64, mut visit: impl FnMut(&State, &Step, &mut Rng)) {
    for decks in [Decks::Named, Decks::Unknown] {
        play_games(Cards::Supported, decks, default_games, &mut visit);
    }
}

/// The first steps from here.
pub fn some_steps(state: &State, most: usize) -> Vec<Step> {
    let mut steps = Vec::new();
    state.each_step(|step| {
        steps.push(step);
        steps.len() < most
    });
    steps
}

/// How many of each face each player has, dealt or not. Each `?` cancels an unseen card.
fn census(state: &State) -> BTreeMap<(Side, Face), i64> {
    let mut counts = BTreeMap::new();
    for &id in state.cards() {
        *counts.entry((state.card(id).owner(), state.card(id).face)).or_default() += state.copies(id) as i64;
    }
    for side in Side::BOTH {
        for (face, count) in state.unseen(side) {
            *counts.entry((side, face)).or_default() += count as i64;
            *counts.entry((side, Face::UNKNOWN)).or_default() -= count as i64;
        }
    }
    counts.retain(|_, count| *count != 0);
    counts
}

fn check_at_rest(state: &State) {
    let passing = Flags::PICKED | Flags::CHOSEN | Flags::LATE | Flags::ENTERING | Flags::DISCARDED;
    for &id in state.cards() {
        let (card, title) = (state.card(id), state.def(id).title);
        let marks = passing | Flags::SHOWN_TO_CORP | Flags::SHOWN_TO_RUNNER | Flags::ACCESSED;
        assert!(!card.is(marks), "{title} is still marked: {card:?}");
        let stays = card.zone == Zone::Playing && state.def(id).stays_in_play;
        assert!(
            stays || !matches!(card.zone, Zone::Playing | Zone::Installing | Zone::SetAside),
            "{title} is left in {:?}",
            card.zone
        );
        assert!(
            card.host.get().is_none_or(|host| state.card(host).zone.is_installed()),
            "{title} lost its host"
        );
        assert!(!(card.is_unknown() && state.can_see(state.asker(), id)), "the asker sees a `?`: {card:?}");
        assert_eq!(state.counter(id, Counter::Boost), 0, "{title}");
    }
    assert!(state.run().is_none() && state.accessing().is_none());
    assert!(state.memory_used() <= state.memory_limit());
    state.snapshot().lay_out(pool(), state.asker(), None).expect("the position is legal");
}

fn check_games(cards: Cards, decks: Decks) {
    let mut steps = 0u64;
    let outcomes = play_games(cards, decks, 60, |state, step, rng| {
        steps += 1;
        if state.status() != Status::Chance && matches!(state.prompt(), Prompt::Action) {
            check_at_rest(state);
        }
        if rng.u8(..32) == 0 && !matches!(step, Step::Move(Move::Arrange(_))) {
            assert!(!state.each_step(|listed| listed != *step), "`each_step` leaves out {step:?}");
        }
    });
    let mut endings = BTreeMap::<String, u64>::new();
    outcomes.iter().for_each(|outcome| *endings.entry(format!("{outcome:?}")).or_default() += 1);
    println!("{cards:?}, {decks:?}: {} games, {steps} steps, {endings:?}", outcomes.len());
}

#[test]
fn gateway_games_with_named_decks_stay_sound() {
    check_games(Cards::Gateway, Decks::Named);
}

#[test]
fn gateway_games_with_unknown_decks_stay_sound() {
    check_games(Cards::Gateway, Decks::Unknown);
}

#[test]
fn all_card_games_with_named_decks_stay_sound() {
    check_games(Cards::Supported, Decks::Named);
}

#[test]
fn all_card_games_with_unknown_decks_stay_sound() {
    check_games(Cards::Supported, Decks::Unknown);
}

#[test]
fn standard_games_stay_sound() {
    check_games(Cards::Standard, Decks::Named);
    check_games(Cards::Standard, Decks::Unknown);
}

/// Only that each game ends, with all its cards. That is quick enough for very many.
#[test]
fn many_standard_games_end() {
    for decks in [Decks::Named, Decks::Unknown] {
        println!("{decks:?}: {} games", play_games(Cards::Standard, decks, 300, |_, _, _| {}).len());
    }
}

#[test]
fn this_turns_count_of_a_tally_is_found_without_making_the_word() {
    let mut counted = 0;
    play_mixed_games(20, |state, _, _| {
        for &id in state.cards() {
            for &(tally, _) in &state.def(id).tallies {
                let count = state.past(tally.over(vocab::Span::Turn), id);
                assert_eq!(state.past_this_turn(tally, id), count);
                counted += count;
            }
        }
    });
    assert!(counted > 0);
}
