//! The keys and words of the format, which the reader and the writer share.

use super::tree::{is_spelt, nearest};
use netmate_rules::vocab::{Span, Tally};
use netmate_rules::{Counter, Flags, Phase, Server, Side};
use std::sync::LazyLock;

pub const SIDES: [(&str, Side); 2] = [("runner", Side::Runner), ("corp", Side::Corp)];
pub const PHASES: [(&str, Phase); 3] =
    [("action", Phase::Action), ("start", Phase::Start), ("opening", Phase::Opening)];
pub const VERDICTS: [(&str, bool); 2] = [("mate", true), ("no_mate", false)];
/// In the order of `Setup::servers`, with one word for all remotes.
pub const SERVERS: [(&str, Server); 4] =
    [("hq", Server::HQ), ("rd", Server::RD), ("archives", Server::ARCHIVES), ("remote", Server::SOME_REMOTE)];
pub const CENTRALS: [(&str, Server); 3] = [SERVERS[0], SERVERS[1], SERVERS[2]];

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
    ("second_used", Flags::SECOND_USED),
    ("flipped", Flags::FLIPPED),
    ("shuffled", Flags::SHUFFLED),
];

/// The tallies that are written as numbers. One that both sides have is their sum.
pub fn tallies(side: Side) -> impl Iterator<Item = (&'static str, Tally)> {
    static KEYS: LazyLock<Vec<(&str, Option<Side>, Tally)>> = LazyLock::new(netmate_cards::history::keys);
    KEYS.iter().filter(move |key| key.1 != Some(side.other())).map(|key| (key.0, key.2))
}

/// What `advanced_this_turn` counts.
pub fn advances_this_turn() -> Tally {
    static TALLY: LazyLock<Tally> =
        LazyLock::new(|| netmate_cards::history::advances_of_this().times(Span::Turn));
    *TALLY
}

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
    Happening,
    Counted,
    Lingering,
    Card,
}

impl Table {
    /// Each with its name in the JSON Schema, and where it is found.
    pub const ALL: [(Table, &str, &str); 13] = [
        (Table::Top, "position", "at the top of the file, above every [heading]"),
        (Table::Question, "question", "under [question]"),
        (Table::Answer, "answer", "under [answer]"),
        (Table::Player(Side::Runner), "runner", "under [runner]"),
        (Table::Player(Side::Corp), "corp", "under [corp]"),
        (Table::Central, "central", "under [corp.hq], [corp.rd] or [corp.archives]"),
        (Table::Remote, "remote", "under [[corp.remote]]"),
        (Table::History(Side::Runner), "runner_history", "under [runner.this_turn]"),
        (Table::History(Side::Corp), "corp_history", "under [corp.this_turn]"),
        (Table::Happening, "happening", "in an entry of a turn's `happened` that has no `counted_by`"),
        (Table::Counted, "counted", "in an entry of `happened` that has `counted_by`"),
        (Table::Lingering, "lingering", "in an entry of `lingering`"),
        (Table::Card, "card", "in a card's table, { card = \"Title\", … }"),
    ];

    pub fn keys(self) -> Box<dyn Iterator<Item = &'static str>> {
        let listed = |keys: &'static str| keys.split(' ');
        match self {
            Table::Top => Box::new(listed(
                "$schema format title notes assumptions turn phase points_to_win lingering question runner corp answer",
            )),
            Table::Question => Box::new(listed("side within")),
            Table::Answer => Box::new(listed("verdict odds")),
            Table::Player(side) => Box::new(
                listed(
                    "identity clicks next_clicks credits scored points play_area unseen this_turn last_turn",
                )
                .chain(listed(match side {
                    Side::Runner => "tags core_damage mark grip stack heap rig",
                    Side::Corp => "bad_publicity hq rd archives remote",
                })),
            ),
            Table::Central => Box::new(listed("cards ice root")),
            Table::Remote => Box::new(listed("ice root")),
            Table::History(side) => Box::new(
                listed(if side == Side::Runner {
                    "happened runs successful_runs"
                } else {
                    "happened scored"
                })
                .chain(tallies(side).map(|tally| tally.0)),
            ),
            Table::Happening => {
                Box::new(listed("what by card installed_this_turn through from at how amount count"))
            }
            Table::Counted => Box::new(listed("counted_by what nth at count")),
            Table::Lingering => Box::new(listed("card nth on number at until")),
            Table::Card => Box::new(
                listed(
                    "card count rezzed faceup hosted installed chosen setting advanced_this_turn happened",
                )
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
    use crate::position::terms::{DOERS, DURATIONS, KINDS, MANNERS, ORIGINS};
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
        assert_eq!(kinds["central_name"]["enum"], words(&CENTRALS));
        assert_eq!(kinds["what"]["enum"], words(&KINDS));
        let happening = &kinds["happening"]["properties"];
        assert_eq!(happening["by"]["enum"], words(&DOERS));
        assert_eq!(happening["from"]["enum"], words(&ORIGINS));
        assert_eq!(happening["how"]["items"]["enum"], words(&MANNERS));
        assert_eq!(kinds["lingering"]["properties"]["until"]["enum"], words(&DURATIONS));
        assert_eq!(kinds["answer"]["properties"]["verdict"]["enum"], words(&VERDICTS));
        assert_eq!(schema["properties"]["phase"]["enum"], words(&PHASES));
    }

    #[test]
    fn the_manual_has_every_word() {
        let manual = repository_file("docs/positions.md");
        let words = KINDS.map(|word| word.0).into_iter().chain(MANNERS.map(|word| word.0));
        for word in words.chain(ORIGINS.map(|word| word.0)).chain(DURATIONS.map(|word| word.0)) {
            assert!(manual.contains(&format!("`{word}`")), "the manual lacks {word}");
        }
    }

    #[test]
    fn the_manual_and_the_stored_samples_have_every_key() {
        let manual = repository_file("docs/positions.md");
        let samples = ["format-1/every-key.json", "samples/memory.json"];
        let sample = samples.map(|name| repository_file(&format!("crates/files/tests/{name}"))).concat();
        for key in Table::ALL.iter().flat_map(|table| table.0.keys()) {
            assert!(manual.contains(&format!("{key}`")), "the manual lacks {key}");
            assert!(sample.contains(&format!("\"{key}\":")), "the sample lacks {key}");
        }
    }
}
