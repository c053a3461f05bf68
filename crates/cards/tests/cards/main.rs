//! Every card is played by a test that is named for its NetrunnerDB id.

mod classic;
mod coverage;
mod downfall;
mod elevation;
mod gateway;
mod midnight_sun;
mod parhelion;
mod rebellion_without_rehearsal;
mod table;
mod the_automata_initiative;
mod uprising;
mod vantage_point;

use std::fs;
use std::path::Path;

fn sources(folder: &Path) -> String {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| if path.is_dir() { sources(&path) } else { fs::read_to_string(path).unwrap() }).collect()
}

#[test]
fn every_supported_card_has_a_test() {
    let tests = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cards"));
    let ids = netmate_cards::pool().cards().filter(|(_, def)| def.supported).map(|(_, def)| def.id);
    let untested: Vec<_> = ids.filter(|id| !tests.contains(&format!("#[test]\nfn {id}()"))).collect();
    assert!(untested.is_empty(), "no test is named for {untested:?}");
}
