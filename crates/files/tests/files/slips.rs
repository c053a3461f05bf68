//! Boards that open with a warning, and their sound neighbours that have none.

use crate::read;

const FILLER: &str = "turn = 'runner'\n";

#[track_caller]
fn warns(keys: &str, words: &[&str]) {
    let warnings = read(&format!("{FILLER}{keys}")).warnings();
    assert!(warnings.len() == 1 && words.iter().all(|word| warnings[0].contains(word)), "{warnings:?}");
}

#[track_caller]
fn is_sound(keys: &str) {
    assert_eq!(read(&format!("{FILLER}{keys}")).warnings(), [""; 0]);
}

fn remote(card: &str) -> String {
    format!("corp.remote = [{{ root = [{card}] }}]")
}

#[test]
fn a_warning_names_the_card_the_line_and_the_fix() {
    let position =
        read("turn = 'runner'\n[runner]\nrig = [\n  'Cleaver',\n  { card = 'Leech', power = 3 },\n]");
    let text = "test, line 5: Leech has power counters, which nothing puts there; \
        write `virus = 3` in place of `power = 3`";
    assert_eq!(position.warnings(), [text]);
    assert_eq!(position.slips()[0].path(), Some("runner.rig[1]"));
}

#[test]
fn a_loaded_card_with_nothing_on_it() {
    warns("runner.rig = ['Telework Contract']", &["Telework Contract has no credits", "`credits = 9`"]);
    warns(&remote("'Regolith Mining License'"), &["`credits = 15`", "`rezzed = false`"]);
    warns(&remote("'Nihilo Agent'"), &["no power counters", "`power = 3`"]);
    is_sound(&remote("{ card = 'Regolith Mining License', rezzed = false }"));
    is_sound("runner = { rig = [{ card = 'Red Team', credits = 3 }], grip = ['Telework Contract'] }");
    // These stay when they are empty.
    is_sound("runner.rig = ['Hantu', 'Fermenter', 'Smartware Distributor']");
}

#[test]
fn a_counter_that_nothing_puts_there() {
    warns(&remote("{ card = 'Offworld Office', virus = 3 }"), &["write `advancement = 3`"]);
    warns(&remote("{ card = 'Proprionegation', agenda = 2 }"), &["write `advancement = 2`"]);
    warns(&remote("{ card = 'Regolith Mining License', power = 6 }"), &["write `credits = 6`"]);
    warns("corp.scored = [{ card = 'Proprionegation', advancement = 1 }]", &["write `agenda = 1`"]);
    warns("corp.scored = [{ card = 'Offworld Office', agenda = 1 }]", &["remove `agenda = 1`"]);
    warns("runner.rig = [{ card = 'Leech', advancement = 2 }]", &["write `virus = 2`"]);
    warns("runner.rig = ['Cookbook', { card = 'Cleaver', virus = 1 }]", &["Cleaver", "remove `virus = 1`"]);
    warns(
        "corp.hq.ice = [{ card = 'Palisade', hosted = [{ card = 'Botulus', power = 1 }] }]",
        &["`virus = 1`"],
    );
    let unknown = remote("{ card = '?', power = 2 }");
    warns(&format!("corp.unseen = ['Offworld Office']\n{unknown}"), &["a \"?\" has", "`advancement = 2`"]);
}

#[test]
fn a_counter_that_another_card_may_have_put_there() {
    // By an operation that the file leaves out.
    is_sound("corp.hq.ice = [{ card = 'Palisade', advancement = 2 }]");
    is_sound(
        "runner.rig = [{ card = 'Cleaver', advancement = 2 }]\ncorp.archives.cards = ['Seamless Launch']",
    );
    // It may have been derezzed.
    is_sound(&format!("corp.unseen = ['Nico Campaign']\n{}", remote("{ card = '?', credits = 3 }")));
    is_sound("runner = { rig = [{ card = 'Cleaver', power = 1 }], heap = ['Wyldside'] }");
    is_sound("runner.rig = [{ card = 'Pheromones', virus = 2, credits = 2 }]");
}

#[test]
fn an_illegal_host() {
    let hosting = |host, guest| format!("runner.rig = [{{ card = '{host}', hosted = ['{guest}'] }}]");
    for (host, guest) in [
        ("Mayfly", "GAMEDRAGON™ Pro"),
        ("Leech", "GAMEDRAGON™ Pro"),
        ("Hackerspace", "Cleaver"),
        ("Hackerspace", "Smartware Distributor"),
        ("Madani", "Sure Gamble"),
        ("Detente", "Cleaver"),
        ("Bling", "Hedge Fund"),
    ] {
        warns(&hosting(host, guest), &[&format!("{guest} cannot be hosted on {host}")]);
    }
    for (host, guest) in [
        ("Cleaver", "GAMEDRAGON™ Pro"),
        ("Hackerspace", "Nurse Hạnh"),
        ("Madani", "Cleaver"),
        ("Detente", "Hedge Fund"),
        ("Detente", "Blank"),
        ("Bling", "Sure Gamble"),
    ] {
        is_sound(&hosting(host, guest));
    }
    is_sound("corp = { unseen = ['Tithe'], hq.ice = [{ card = '?', hosted = ['Botulus'] }] }");
}

#[test]
fn a_rig_over_its_memory() {
    warns("runner.rig = ['4x Cleaver',\n'Leech']", &["line 3: Leech does not fit", "5 MU", "has 4"]);
    warns(
        "runner.rig = ['4x Cleaver']\ncorp.hq.ice = [{ card = 'Tithe', hosted = ['Botulus'] }]",
        &["Botulus"],
    );
    is_sound("runner.rig = ['4x Cleaver', 'Leech', 'Pennyshaver']");
    is_sound("runner.rig = ['4x Cleaver', { card = 'Madani', hosted = ['3x Leech'] }]");
    is_sound("runner.rig = ['5x Cleaver', 'Akamatsu Mem Chip']");
}

#[test]
fn two_copies_of_a_unique_card_or_two_consoles() {
    warns("runner.rig = ['2x Cookbook']", &["Cookbook is unique"]);
    warns("runner.rig = ['Nurse Hanh',\n{ card = 'Hackerspace', hosted = ['Nurse Hanh'] }]", &["line 3"]);
    warns("runner.rig = [{ card = '2x Cleaver', hosted = ['GAMEDRAGON Pro'] }]", &["is unique"]);
    warns("runner.rig = ['Pennyshaver', 'Carnivore']", &["Carnivore is a second console"]);
    warns(
        "corp.hq.root = ['Manegarm Skunkworks']\ncorp.rd.root = ['Manegarm Skunkworks']",
        &["`rezzed = false`"],
    );
    is_sound("corp.hq.root = ['Manegarm Skunkworks', { card = 'Manegarm Skunkworks', rezzed = false }]");
    is_sound("runner = { rig = ['Cookbook'], grip = ['2x Cookbook'] }");
}

#[test]
fn a_flood_of_slips_is_cut_short() {
    let warnings = read(&format!("{FILLER}runner.rig = [{}]", "'Red Team',".repeat(5000))).warnings();
    assert_eq!((warnings.len(), warnings[20].as_str()), (21, "test: and 4980 more like these"));
}

#[test]
fn rezzed_ice_with_no_chosen_subtypes() {
    warns(
        "corp.hq.ice = ['Lycian Multi-Munition']",
        &["is rezzed, but has none of the subtypes", "`chosen`"],
    );
    let sound = "corp.hq.ice = [{ card = 'Lycian Multi-Munition', chosen = 'barrier' }, { card = 'Lycian Multi-Munition', rezzed = false }]";
    is_sound(sound);
}
