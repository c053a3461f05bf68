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
        ("[corp]\n^unseen = []\nhq.ice = ['?']", "corp.unseen", "only 0", "a piece of ice for each"),
        ("[corp]\n^unseen = ['Blank']\nhq.root = ['?']", "corp.unseen", "cannot fill", "an upgrade for each"),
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
fn errors_in_choices_and_lingering_effects_point_at_the_fault() {
    let chosen = |card: &str, text: &str| format!("runner.rig = [{{ card = '{card}', chosen = ^'{text}' }}]");
    let placed = |card: &str, text: &str| {
        format!("runner.rig = [^{{ card = '{card}', chosen = '{text}' }}]\ncorp.hq.ice = ['2x Tithe']")
    };
    let (card, choice) = ("runner.rig[0]", "runner.rig[0].chosen");
    let melies = |keys: &str| format!("corp.identity = {{ card = 'Méliès U', {keys} }}");
    for (text, path, cause, fix) in [
        (chosen("Carmen", "hq"), choice, "remembers no choice", "remove `chosen`"),
        (chosen("Femme Fatale", "Tolbooth"), choice, "an installed card", "\"Tollbooth\""),
        (chosen("Femme Fatale", "hq ice 0"), choice, "an installed card", "hq ice 1"),
        (chosen("Chameleon", "s99999"), choice, "a server, a card type", ""),
        (placed("Femme Fatale", "hq ice 3"), card, "no such card", "place"),
        (placed("Femme Fatale", "Tithe"), card, "2 copies", "hq ice 1"),
        (placed("Chameleon", "s1"), card, "no Server 1", "numbered"),
        (melies("chosen = ^'s1'"), "corp.identity.chosen", "can choose", "\"hq\" or \"rd\" or \"archives\""),
        (melies("chosen = 'hq', setting = ^'rd'"), "corp.identity.setting", "one thing", "keep one"),
        ("runner.mark = ^'remote'".into(), "runner.mark", "\"archives\"", ""),
        ("corp.play_area = [^'Hedge Fund']".into(), "corp.play_area[0]", "play area", "HQ"),
        ("lingering = [^'Carmen']".into(), "lingering[0]", "no lingering effect", "remove"),
        ("lingering = [^{ number = 1 }]".into(), "lingering[0]", "no source", "card ="),
        ("lingering = [^{ card = 'Tinkering', on = 'Tithe' }]".into(), "lingering[0]", "no such card", ""),
        (
            "lingering = { card = 'Tinkering', until = ^'turn_end' }".into(),
            "lingering.until",
            "expected",
            "turn_ends",
        ),
    ] {
        assert_refused(&format!("turn = 'runner'\n{text}"), path, cause, fix);
    }
}

#[test]
fn errors_in_happened_point_at_the_fault() {
    for (entry, key, cause, fix) in [
        ("^'stolen'", "", "a table", "`what`"),
        ("^{ card = 'Tithe' }", "", "what happened", "`what`"),
        ("{ what = ^'stole' }", ".what", "a kind of happening", "\"stolen\""),
        ("{ what = ^'xyz' }", ".what", "a kind of happening", "turn_begins, "),
        ("{ what = 'stolen', by = ^'corp' }", ".by", "only the Runner", "remove"),
        ("{ what = 'stolen', card = ^'Tithe' }", ".card", "not an agenda", ""),
        ("{ what = 'trashed', card = ^'?' }", ".card", "cannot name", "leave"),
        ("{ what = 'trashed', through = ^'Carmn' }", ".through", "no card", "Carmen"),
        ("{ what = 'trashed', from = ^'hand' }", ".from", "a zone", ""),
        ("{ what = 'passed', at = ^'s0' }", ".at", "a server", "s1"),
        ("{ what = 'damage', how = [^'brain'] }", ".how[0]", "a manner", ""),
        ("{ what = 'damage', amount = ^-1 }", ".amount", "negative", ""),
        (
            "{ what = 'scored', installed_this_turn = ^true }",
            ".installed_this_turn",
            "about a card",
            "card =",
        ),
        ("{ what = 'damage', ^nth = 1 }", ".nth", "no key", "`counted_by`"),
        ("{ counted_by = 'Red Team', ^from = 'hq' }", ".from", "no key", "no `counted_by`"),
        ("{ counted_by = 'Red Team', nth = 1, at = ^'hq' }", ".at", "for each server", "remove"),
        ("{ counted_by = ^'Carmn' }", ".counted_by", "no card", "Carmen"),
        ("^{ counted_by = 'Komainu' }", "", "does not support", "describe"),
        ("^{ counted_by = 'Sure Gamble' }", "", "counts no such thing", "`last_turn`"),
        ("^{ counted_by = 'Docklands Pass', what = 'stolen' }", "", "no such thing", "\"breached\""),
        ("^{ counted_by = 'Red Team' }", "", "more than one", "from 1 to 3"),
        ("{ counted_by = 'Red Team', nth = ^4 }", ".nth", "from 1 to 3", ""),
    ] {
        let text = format!("turn = 'runner'\n[runner.this_turn]\nhappened = [{entry}]");
        assert_refused(&text, &format!("runner.this_turn.happened[0]{key}"), cause, fix);
    }
    let many = format!("turn = 'corp'\ncorp.this_turn.happened = [{}]", "{ what = 'purged' },".repeat(1001));
    assert_eq!(refusal(&many).path(), Some("corp.this_turn.happened[1000]"));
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
