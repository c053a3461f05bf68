//! The keys and words of the format, which the reader and the writer share.

use super::tree::{is_spelt, nearest};
use netmate_rules::{Counter, Flags, Phase, Side, Tally};

pub const SIDES: [(&str, Side); 2] = [("runner", Side::Runner), ("corp", Side::Corp)];
pub const PHASES: [(&str, Phase); 3] =
    [("action", Phase::Action), ("start", Phase::Start), ("opening", Phase::Opening)];
pub const VERDICTS: [(&str, bool); 2] = [("mate", true), ("no_mate", false)];
/// In the order of `Setup::servers`.
pub const SERVERS: [(&str, usize); 4] = [("hq", 0), ("rd", 1), ("archives", 2), ("remote", 3)];
pub const SETTINGS: [(&str, u64); 3] = [("hq", 1), ("rd", 2), ("archives", 3)];

pub const COUNTERS: [(&str, Counter); 6] = [
    ("advancement", Counter::Advancement),
    ("virus", Counter::Virus),
    ("power", Counter::Power),
    ("agenda", Counter::Agenda),
    ("credits", Counter::Credit),
    ("bad_publicity", Counter::BadPublicity),
];

pub const FLAGS: [(&str, Flags); 6] = [
    ("installed_this_turn", Flags::THIS_TURN),
    ("scored_this_turn", Flags::THIS_TURN),
    ("used", Flags::USED),
    ("advanced_this_turn", Flags::USED_SECOND),
    ("flipped", Flags::FLIPPED),
    ("shuffled", Flags::SHUFFLED),
];

/// The tallies that are written as numbers. One that both sides have is their sum.
pub fn tallies(side: Side) -> &'static [(&'static str, Tally)] {
    match side {
        Side::Runner => &[
            ("successes_after_subroutine", Tally::SuccessesAfterSubroutine),
            ("hq_breaches", Tally::HqBreaches),
            ("encounters", Tally::Encounters),
            ("weak_ice_breaks", Tally::WeakIceBreaks),
            ("outermost_broken_passes", Tally::OutermostBrokenPasses),
            ("accessed_cards_trashed", Tally::AccessedCardsTrashed),
            ("installed_cards_trashed", Tally::InstalledCardsTrashed),
            ("steals_and_trashes", Tally::StealsAndTrashes),
            ("programs_installed", Tally::ProgramsInstalled),
            ("events_played", Tally::EventsPlayed),
            ("tags_taken", Tally::TagsTaken),
            ("tags_removed", Tally::TagsRemoved),
        ],
        Side::Corp => &[
            ("printed_points_scored", Tally::PrintedPointsScored),
            ("old_agendas_scored", Tally::OldAgendasScored),
            ("operations_played", Tally::OperationsPlayed),
            ("bad_publicity_taken", Tally::BadPublicityTaken),
            ("ice_rezzed", Tally::IceRezzed),
            ("card_incomes", Tally::CardIncomes),
        ],
    }
}

/// The tallies of whoever has the turn.
pub const EITHER_SIDES_TALLIES: [(&str, Tally); 4] = [
    ("agendas_taken", Tally::AgendasTaken),
    ("doubles_played", Tally::DoublesPlayed),
    ("actions_finished", Tally::ActionsFinished),
    ("basic_draws", Tally::BasicDraws),
];

/// The word for a value.
pub fn word<T: PartialEq>(words: &[(&'static str, T)], value: T) -> Option<&'static str> {
    words.iter().find(|word| word.1 == value).map(|word| word.0)
}

/// A kind of table in the file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Table {
    Top,
    Question,
    Answer,
    Player(Side),
    Central,
    Remote,
    History(Side),
    Card,
}

impl Table {
    /// Each with its name in the JSON Schema, and where it is found.
    pub const ALL: [(Table, &str, &str); 10] = [
        (Table::Top, "position", "at the top of the file, above every [heading]"),
        (Table::Question, "question", "under [question]"),
        (Table::Answer, "answer", "under [answer]"),
        (Table::Player(Side::Runner), "runner", "under [runner]"),
        (Table::Player(Side::Corp), "corp", "under [corp]"),
        (Table::Central, "central", "under [corp.hq], [corp.rd] or [corp.archives]"),
        (Table::Remote, "remote", "under [[corp.remote]]"),
        (Table::History(Side::Runner), "runner_history", "under [runner.this_turn]"),
        (Table::History(Side::Corp), "corp_history", "under [corp.this_turn]"),
        (Table::Card, "card", "in a card's table, { card = \"Title\", … }"),
    ];

    pub fn keys(self) -> Box<dyn Iterator<Item = &'static str>> {
        let listed = |keys: &'static str| keys.split(' ');
        match self {
            Table::Top => Box::new(listed(
                "$schema format title notes assumptions turn phase points_to_win question runner corp answer",
            )),
            Table::Question => Box::new(listed("side within")),
            Table::Answer => Box::new(listed("verdict odds")),
            Table::Player(side) => Box::new(
                listed("identity clicks next_clicks credits scored points unseen this_turn last_turn").chain(
                    listed(match side {
                        Side::Runner => "tags core_damage grip stack heap rig",
                        Side::Corp => "bad_publicity hq rd archives remote",
                    }),
                ),
            ),
            Table::Central => Box::new(listed("cards ice root")),
            Table::Remote => Box::new(listed("ice root")),
            Table::History(side) => Box::new(
                listed(if side == Side::Runner { "runs successful_runs" } else { "scored" })
                    .chain(tallies(side).iter().chain(&EITHER_SIDES_TALLIES).map(|tally| tally.0)),
            ),
            Table::Card => Box::new(
                listed("card count rezzed faceup hosted installed setting")
                    .chain(COUNTERS.map(|counter| counter.0))
                    .chain(FLAGS.map(|flag| flag.0)),
            ),
        }
    }

    pub fn listing(self) -> String {
        let keys: Vec<String> = self.keys().map(|key| format!("`{key}`")).collect();
        format!("the keys here are {}", keys.join(", "))
    }

    /// What to do about a key, given folded, that this table does not have.
    pub fn advice(self, typed: &str) -> String {
        let homes = Table::ALL.iter().filter(|home| home.0.keys().any(|key| is_spelt(key, typed)));
        let homes: Vec<&str> = homes.map(|home| home.2).collect();
        if !homes.is_empty() {
            return format!("it belongs {}", homes.join(", or "));
        }
        nearest(typed, self.keys()).map_or_else(|| self.listing(), |key| format!("did you mean `{key}`?"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::Value;
    use std::collections::BTreeSet;

    fn repository_file(path: &str) -> String {
        std::fs::read_to_string(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
    }

    fn schema() -> Value {
        serde_json::from_str(&repository_file("docs/position.schema.json")).unwrap()
    }

    #[test]
    fn the_schema_has_the_readers_keys() {
        let schema = schema();
        for (table, name, _) in Table::ALL {
            let described = if table == Table::Top { &schema } else { &schema["$defs"][name] };
            let keys: BTreeSet<&str> =
                described["properties"].as_object().unwrap().keys().map(|key| &**key).collect();
            assert_eq!(keys, table.keys().collect(), "{name}");
            assert_eq!(described["additionalProperties"], false, "{name}");
        }
    }

    #[test]
    fn the_schema_has_the_readers_words() {
        fn words<T>(words: &[(&str, T)]) -> Value {
            words.iter().map(|word| word.0).collect()
        }
        let schema = schema();
        let kinds = &schema["$defs"];
        assert_eq!(kinds["side"]["enum"], words(&SIDES));
        assert_eq!(kinds["servers"]["items"]["enum"], words(&SERVERS));
        assert_eq!(kinds["card"]["properties"]["setting"]["enum"], words(&SETTINGS));
        assert_eq!(kinds["answer"]["properties"]["verdict"]["enum"], words(&VERDICTS));
        assert_eq!(schema["properties"]["phase"]["enum"], words(&PHASES));
    }

    #[test]
    fn the_manual_and_the_stored_sample_have_every_key() {
        let manual = repository_file("docs/positions.md");
        let sample = repository_file("crates/files/tests/format-1/every-key.json");
        for key in Table::ALL.iter().flat_map(|table| table.0.keys()) {
            assert!(manual.contains(&format!("{key}`")), "the manual lacks {key}");
            assert!(sample.contains(&format!("\"{key}\":")), "the sample lacks {key}");
        }
    }
}
