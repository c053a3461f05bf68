//! Counts of lines of play, from `perft.toml`.

use crate::table::*;

#[test]
fn the_counts_of_lines_are_unchanged() {
    let file: toml::Table = include_str!("perft.toml").parse().unwrap();
    for (name, entry) in &file {
        let turn = if entry["turn"].as_str() == Some("corp") { Corp } else { Runner };
        let t = Table::new(turn, turn, entry["position"].as_str().unwrap(), |_| {});
        let wanted: Vec<u64> = entry["counts"].clone().try_into().unwrap();
        let found: Vec<u64> = (1..).take(wanted.len()).map(|depth| netmate_rules::perft(&t, depth)).collect();
        assert_eq!(found, wanted, "{name}");
    }
}
