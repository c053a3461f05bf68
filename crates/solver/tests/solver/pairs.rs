//! Each shortcut is paired with every card whose footprint meets that of the moves that it prunes.
//!
//! A wrong pruning seldom changes a random board's verdict. So each board is tried at its edge: with
//! the fewest credits at which the tuned search finds a mate, and with one fewer.

use crate::stages::Stage::{self, *};
use crate::{bounds, exact_odds, mate, seeds, settings};
use netmate_cards::pool;
use netmate_files::position::Position;
use netmate_rules::meaning::{Part, Part::*, Parts};
use netmate_rules::{CardDef, What};
use netmate_solver::{Settings, Shortcuts};

const PLAIN_NODES: u64 = 6_000;
const TUNED_NODES: u64 = 12_000;
const MOST_CREDITS: u64 = 15;

/// A shortcut, where it prunes, and what the pruned moves touch and cause.
struct Pruning {
    shortcut: Shortcuts,
    stages: &'static [Stage],
    touches: Parts,
    causes: Vec<What>,
}

fn prunings() -> Vec<Pruning> {
    let pruning = |shortcut, stages, touches, causes: &[What]| Pruning {
        shortcut,
        stages,
        touches,
        causes: causes.to_vec(),
    };
    let credits = RunnerPool | CorpPool | HostedCredits | Sources;
    let encounter =
        credits | Strength | LastingBoosts | Subroutines | Subtypes | Encounter | Run | Position | Virus;
    let piles = Hq | Rd | Archives | Grip | Stack | Heap;
    let (spending, breaking) = (
        [What::CreditsSpent, What::CreditsLost],
        [What::Used, What::Broken, What::FullyBroken, What::Passed],
    );
    let installing = [What::Installed, What::Trashed, What::Advanced, What::Purged, What::ActionFinished];
    let deferred = Shortcuts::RICHER_IS_NO_WORSE
        | Shortcuts::ENCOUNTERS
        | Shortcuts::PAYMENTS
        | Shortcuts::IDLE_INSTALLS;
    vec![
        pruning(Shortcuts::SYMMETRY, &[Scoring, FullRig], Archives | Heap | Servers | Places, &[]),
        pruning(Shortcuts::RICHER_IS_NO_WORSE, &[Remote, Scoring], credits, &spending),
        pruning(
            Shortcuts::BOUNDS | Shortcuts::BAD_LUCK | Shortcuts::MIDWAY,
            &[Remote, Centrals, Scoring, Killing],
            Parts::all(),
            &[],
        ),
        pruning(Shortcuts::ENCOUNTERS, &[Remote], encounter, &breaking),
        pruning(Shortcuts::PAYMENTS, &[Remote], credits, &spending),
        pruning(
            Shortcuts::LATE_REZZING,
            &[Remote, Scoring],
            CorpPool | Roots | RootFacing | Attacked,
            &[What::Rezzed],
        ),
        pruning(
            Shortcuts::IDLE_INSTALLS,
            &[Scoring, FullRig],
            piles | Part::Ice | Roots | Rig | Memory | Servers | Advancement,
            &installing,
        ),
        pruning(
            Shortcuts::DEFERRING | deferred,
            &[Held],
            encounter | Rig | Heap,
            &[&spending[..], &installing].concat(),
        ),
        pruning(Shortcuts::PARRIES | Shortcuts::BOUNDS, &[Threat], Roots | Advancement | CorpPool, &[]),
        pruning(Shortcuts::BIDS, &[Killing, Remote], credits, &spending),
        pruning(Shortcuts::CORRIDORS, &[Remote], encounter, &breaking),
        pruning(Shortcuts::TOLLS | Shortcuts::CUTS, &[Rearranging], encounter | Part::Ice | Rig, &breaking),
        pruning(
            Shortcuts::ALIKE_FACES | Shortcuts::SANDWICH | Shortcuts::WORLDS_ALONE,
            &[Centrals],
            piles,
            &[What::Accessed],
        ),
    ]
}

impl Pruning {
    fn meets(&self, def: &CardDef) -> bool {
        def.units().iter().map(|unit| unit.footprint()).any(|footprint| {
            !footprint.touches().is_disjoint(self.touches)
                || self.causes.iter().any(|&what| footprint.hears_of(what) || footprint.rules_on(what))
        })
    }
}

fn with_credits(position: &Position, credits: u64) -> Position {
    let mut position = position.clone();
    position.setup.players[position.side].credits = credits;
    position
}

/// One or two positions that differ by a credit.
fn edge(position: &Position) -> Vec<Position> {
    let wins = |credits| {
        mate(&with_credits(position, credits), settings(Shortcuts::all(), TUNED_NODES)) == Some(true)
    };
    let all: Vec<u64> = (0..=MOST_CREDITS).collect();
    let points = match if wins(MOST_CREDITS) {
        all.partition_point(|&credits| !wins(credits)) as u64
    } else {
        u64::MAX
    } {
        // With many credits the plain search seldom finishes.
        u64::MAX => vec![7],
        0 => vec![0],
        fewest => vec![fewest - 1, fewest],
    };
    points.into_iter().map(|credits| with_credits(position, credits)).collect()
}

/// Returns the plain search's verdict, if it has one.
fn compare(position: &Position, shortcuts: &[Shortcuts], with_odds: bool) -> Option<bool> {
    let plain = mate(position, settings(Shortcuts::empty(), PLAIN_NODES))?;
    let odds = (with_odds && !plain)
        .then(|| exact_odds(position, settings(Shortcuts::empty(), PLAIN_NODES)))
        .flatten();
    for &shortcuts in shortcuts {
        let tuned = || Settings { unguarded: crate::unguarded(), ..settings(shortcuts, TUNED_NODES) };
        let verdict = mate(position, tuned());
        assert!(
            verdict.is_none_or(|tuned| tuned == plain),
            "{shortcuts:?}: plain says {plain}\n{}",
            position.to_toml()
        );
        if let Some(odds) = &odds {
            let (low, high) = bounds(position, tuned());
            assert!(
                low <= *odds && *odds <= high,
                "{shortcuts:?}: plain says {odds}\n{}",
                position.to_toml()
            );
        }
    }
    Some(plain)
}

fn agree_on(stage: Stage, boards: u64) {
    let (prunings, mut compared) = (prunings(), [0, 0]);
    for (face, def) in pool().cards().filter(|card| card.1.supported) {
        let paired = prunings.iter().filter(|pruning| pruning.stages.contains(&stage) && pruning.meets(def));
        let mut shortcuts: Vec<Shortcuts> = paired.map(|pruning| pruning.shortcut).collect();
        if shortcuts.is_empty() {
            continue;
        }
        shortcuts.push(Shortcuts::all());
        for position in seeds(boards).filter_map(|seed| stage.with(face, seed)).flat_map(|board| edge(&board))
        {
            compare(&position, &shortcuts, stage == Centrals)
                .into_iter()
                .for_each(|won| compared[usize::from(won)] += 1);
        }
    }
    println!("{stage:?}: {} no mates and {} mates agree", compared[0], compared[1]);
    assert!(compared.iter().all(|&count| count >= 20), "too few to mean anything: {compared:?}");
}

#[test]
fn in_a_run_on_a_remote() {
    agree_on(Remote, 3);
}

#[test]
fn in_runs_on_centrals() {
    agree_on(Centrals, 2);
}

#[test]
fn with_a_full_rig() {
    agree_on(FullRig, 1);
}

#[test]
fn with_the_card_still_in_the_grip() {
    agree_on(Held, 2);
}

#[test]
fn against_a_threat_to_score() {
    agree_on(Threat, 1);
}

#[test]
fn in_scoring() {
    agree_on(Scoring, 3);
}

#[test]
fn in_a_trace_for_the_kill() {
    agree_on(Killing, 1);
}

#[test]
fn in_rearranging() {
    agree_on(Rearranging, 1);
}
