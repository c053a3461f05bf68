//! Footprints against what the engine really touches. The table does the same in every other test.

use crate::games::watch_games;
use crate::table::*;
use netmate_cards::random::{Cards, Decks};
use netmate_rules::meaning::{Audit, Footprint, Outline, Part, Unit};
use netmate_rules::vocab::{Op, Resource};
use netmate_rules::{What, Zones};
use std::collections::HashSet;

#[test]
fn in_random_games_nothing_is_touched_beyond_its_footprint() {
    let mut audit = Audit::default();
    for decks in [Decks::Named, Decks::Unknown] {
        watch_games(Cards::Supported, decks, 60, &mut audit);
    }
    assert!(audit.faults.is_empty(), "{:#?}", audit.faults);
    let kinds: HashSet<_> = audit.seen().map(|effect| std::mem::discriminant(effect.get())).collect();
    assert!(kinds.len() >= 45, "only {} kinds of word were seen at work", kinds.len());
    let seen: HashSet<_> = audit.seen().collect();
    let instructions = |def: &netmate_rules::CardDef| {
        let reactions = def.abilities.iter().filter_map(|ability| ability.reaction());
        reactions.chain(def.subroutines.iter().map(|entry| entry.0)).chain(def.play).collect::<Vec<_>>()
    };
    let all: Vec<_> = netmate_cards::pool().cards().flat_map(|(_, def)| instructions(def)).collect();
    let reached = all.iter().filter(|effect| seen.contains(effect)).count();
    assert!(reached * 4 >= all.len() * 3, "only {reached} of {} abilities were seen at work", all.len());
}

/// What an audit finds wrong as the Runner takes these steps.
fn faults(mut audit: Audit, toml: &str, script: &str) -> Vec<String> {
    let mut state = netmate_rules::State::clone(&runner_turn(toml));
    netmate_files::notation::follow(&mut state, script, &mut audit).unwrap();
    netmate_files::notation::settle(&mut state, &mut audit);
    audit.faults.iter().map(|fault| fault.split(':').next().unwrap().to_owned()).collect()
}

const GAMBLE: &str = "runner = { credits = 5, grip = ['Sure Gamble'] }";

#[test]
fn a_word_that_leaves_out_a_write_is_caught() {
    let audit = Audit::with_outlines(|effect| match *effect {
        Op::Gain(Resource::Credits(side), _) => Outline::Causes(What::CreditsGained, Some(side), None),
        _ => effect.outline(),
    });
    assert_eq!(faults(audit, GAMBLE, "play Sure Gamble"), ["raised RunnerPool"]);
}

#[test]
fn a_word_that_leaves_out_a_happening_is_caught() {
    let audit = Audit::with_outlines(|effect| match *effect {
        Op::Gain(Resource::Credits(side), amount) => Outline::Adds(Part::pool(side), amount),
        _ => effect.outline(),
    });
    assert_eq!(faults(audit, GAMBLE, "play Sure Gamble"), ["caused CreditsGained"]);
}

#[test]
fn a_word_that_leaves_out_a_read_is_caught() {
    let audit = Audit::with_outlines(|effect| match *effect {
        Op::If(_, then, _) => then.outline(),
        _ => effect.outline(),
    });
    assert_eq!(faults(audit, "corp.hq.ice = ['Whitespace']", "run hq"), ["read RunnerPool"]);
}

#[test]
fn an_ability_that_leaves_out_a_zone_that_it_disturbs_is_caught() {
    let audit = Audit::with_footprints(|unit| Footprint { disturbs: Zones::NONE, ..unit.footprint() });
    let board = "corp.hq.ice = ['Ballista']\nrunner.rig = ['Leech']";
    assert_eq!(faults(audit, board, "run hq; choose 1"), ["disturbed Rig"]);
}

#[test]
fn an_ability_that_mistakes_the_cards_that_it_trashes_is_caught() {
    let audit = Audit::with_footprints(|unit| {
        let mut footprint = unit.footprint();
        footprint.causes.iter_mut().for_each(|cause| cause.subjects.zones = Grip.into());
        footprint
    });
    let board = "corp.hq.ice = ['Ballista']\nrunner.rig = ['Leech']";
    assert_eq!(faults(audit, board, "run hq; choose 1"), ["caused Trashed"]);
}

#[test]
fn an_ability_that_leaves_out_what_it_hears_is_caught() {
    let audit = Audit::with_footprints(|unit| Footprint { hears: Vec::new(), ..unit.footprint() });
    assert_eq!(faults(audit, "runner.rig = ['Leech']", "run hq"), ["heard Successful"]);
}

fn reading_nothing(unit: &Unit) -> Footprint {
    Footprint { reads: Default::default(), ..unit.footprint() }
}

#[test]
fn a_static_ability_a_trigger_or_a_cost_that_leaves_out_a_read_is_caught() {
    let found = |toml, script| faults(Audit::with_footprints(reading_nothing), toml, script);
    assert_eq!(found("corp.hq.ice = ['Ice Wall']", "credit"), ["read Advancement"]);
    assert_eq!(
        found("corp.remote = [{ root = ['Dedicated Response Team'] }]", "run hq"),
        ["read Run", "read Tags"]
    );
    assert_eq!(found("runner.rig = ['Leech']", "credit"), ["read Virus"]);
}

#[test]
fn a_paid_ability_that_leaves_out_its_payment_or_its_boost_is_caught() {
    let audit = Audit::with_footprints(|unit| Footprint {
        raises: Default::default(),
        spends: Default::default(),
        ..unit.footprint()
    });
    let board = "corp.hq.ice = ['Ping']\nrunner = { credits = 1, rig = ['Corroder'] }";
    assert_eq!(faults(audit, board, "run hq; boost Corroder"), ["lowered RunnerPool", "raised Strength"]);
}
