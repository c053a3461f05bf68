use netmate_files::input::InputError;
use netmate_files::position::{self, MAX_BYTES};

fn refusal(text: &str) -> InputError {
    position::read("p", text.as_bytes()).expect_err(text)
}

/// `^` in the text marks where the error must point.
fn assert_refused(marked: &str, path: &str, cause: &str, fix: &str) {
    let error = refusal(&marked.replace('^', ""));
    let before = marked.split('^').next().unwrap();
    let place = (before.split('\n').count(), before.rsplit('\n').next().unwrap().chars().count() + 1);
    assert_eq!(error.line().zip(error.column()), Some(place), "{error}");
    assert_eq!(error.path().unwrap_or(""), path, "{error}");
    assert!(error.cause().contains(cause) && error.fix().unwrap_or("").contains(fix), "{error:?}");
}

#[test]
fn toml_errors_point_at_the_fault() {
    for (text, path, cause, fix) in [
        ("[runner]\n^credts = 1", "runner.credts", "no key `credts`", "did you mean `credits`?"),
        ("[corp]\n^tags = 1", "corp.tags", "no key `tags`", "under [runner]"),
        ("[runner]\n^phase = 'start'", "runner.phase", "no key", "at the top"),
        ("[runner]\ncredits = ^-1", "runner.credits", "negative", "0 or more"),
        ("[runner]\ncredits = ^1000000000000000001", "runner.credits", "from 0 to 10", ""),
        ("[runner]\ncredits = ^1.5", "runner.credits", "whole number", ""),
        ("[runner]\ncredits = 1\n^Credits = 2", "", "duplicate key", ""),
        ("[runner]\ncore_damage = 1\n^core-damage = 2", "runner.core-damage", "twice", ""),
        ("[runner]\ngrip = [^“Blank”]", "", "not valid TOML", "straight quotes"),
        ("[runner]\ngrip = ['Blank', ^'Carmn']", "runner.grip[1]", "no card", "\"Carmen\""),
        ("[runner]\ngrip = [^'-1x Blank']", "runner.grip[0]", "count", ""),
        ("[runner]\ngrip = [^{ count = 2 }]", "runner.grip[0]", "no title", "card ="),
        ("[runner]\ngrip = [{ card = '2x Blank', count = ^3 }]", "runner.grip[0].count", "twice", ""),
        ("[runner]\ngrip = [^{ card = 'Blank', shuffled = true }]", "runner.grip[0]", "R&D or the stack", ""),
        ("[runner]\nrig = [^{ card = 'Carmen', installed = false }]", "runner.rig[0]", "hosted", ""),
        (
            "[corp.hq]\nice = [^{ card = 'Tithe', rezzed = true, faceup = false }]",
            "corp.hq.ice[0]",
            "disagree",
            "",
        ),
        (
            "[[corp.remote]]\nice = ['Tithe', ^'Hedge Fund']",
            "corp.remote[0].ice[1]",
            "cannot be in",
            "operation",
        ),
        (
            "[[corp.remote]]\n^[[corp.remote.ice]]\ncard = 'Carmen'",
            "corp.remote[0].ice[0]",
            "cannot be in",
            "rig",
        ),
        ("[corp]\n^unseen = ['Tithe']\nhq.cards = ['2x ?']", "corp.unseen", "only 1", "Blank"),
        ("[runner]\n^points = 7", "runner.points", "already over", "points_to_win"),
        ("[runner.this_turn]\nruns = [^'archive']", "runner.this_turn.runs[0]", "expected", "\"archives\""),
        ("[corp.this_turn]\nscored = [^'Tithe']", "corp.this_turn.scored[0]", "not an agenda", ""),
        ("[question]\nwithin = ^0", "question.within", "from 1 to 1000", ""),
        ("[answer]\nodds = ^'4/3'", "answer.odds", "fraction", ""),
        ("novelty = 1\nformat = ^2", "format", "format 2", "update netmate"),
        (
            "[corp.rd]\ncards = [{ card = 'Tithe', shuffled = true }, 'Blank', ^{ card = 'Tithe', shuffled = true }]",
            "corp.rd.cards[2]",
            "together",
            "known top",
        ),
    ] {
        assert_refused(&format!("turn = 'runner'\n{text}"), path, cause, fix);
    }
    assert_refused("^", "", "whose turn", "turn =");
}

#[test]
fn json_errors_point_at_the_fault() {
    for (text, path, cause) in [
        (r#""title": "é", ^"runer": {}"#, "runer", "no key `runer`"),
        (r#"^"turn": "corp""#, "turn", "twice"),
        (
            r#""corp": {"remote": [{"ice": ["Tithe", ^{"card": "Carmen"}]}]}"#,
            "corp.remote[0].ice[1]",
            "cannot be",
        ),
        (r#""runner": {"credits": ^true}"#, "runner.credits", "found true"),
        (
            r#""notes" : "]}\",:" , "assumptions":[ ],"runner":{"grip":[ "Carmen" ,^[1]]}"#,
            "runner.grip[1]",
            "a list",
        ),
        (r#""runner": {"credits" ^1}"#, "", "not valid JSON"),
    ] {
        assert_refused(&format!("{{\n\"turn\": \"runner\",\n{text}\n}}"), path, cause, "");
    }
}

#[test]
fn the_limits_are_kept() {
    let nested = |depth: usize| "[".repeat(depth) + &"]".repeat(depth);
    assert!(refusal(&format!("{{\"notes\": {}}}", nested(100_000))).cause().contains("nested"));
    assert!(refusal(&format!("notes = {}", nested(70))).cause().contains("nested"));
    assert_eq!(refusal(&format!("notes = {}", nested(100_000))).line(), Some(1));
    assert!(refusal(&format!("notes = [{}]", "{},".repeat(100_000))).cause().contains("more than 200000"));
    assert!(refusal(&" ".repeat(MAX_BYTES as usize + 1)).cause().contains("4 MiB"));
    let ice = |count: usize| format!("turn = 'runner'\ncorp.hq.ice = [{}]", "'Tithe',".repeat(count));
    assert_eq!(crate::read(&ice(20_000)).setup.servers[0].ice.len(), 20_000);
    assert_eq!(refusal(&ice(20_001)).path(), Some("corp.hq.ice[20000]"));
}
