use crate::table::*;

#[test]
fn bring_them_home() {
    let table = |runner: &str| {
        corp_turn(&format!(
            "corp = {{ credits = 3, hq.cards = ['Bring Them Home'] }}\n[runner]\ngrip = ['Leech', 'Carmen', 'Cleaver']\n{runner}"
        ))
    };
    let script = "play Bring Them Home; luck Leech; luck Carmen; pick Leech";
    let t = table("last_turn.steals_and_trashes = 1");
    let done = t.then(script);
    assert_eq!(
        (&done.titles(Stack)[..2], done.turn(), done.saw(Corp, "Carmen")),
        (&["Carmen", "Leech"][..], Runner, true)
    );
    assert!(!done.saw(Corp, "Cleaver") && !t.can(&format!("{script}; pay")));
    let all = table("points = 3\nlast_turn.steals_and_trashes = 1").then(&format!("{script}; pay"));
    assert_eq!((all.size(Grip), all.is_shuffled(Stack), all.credits(Corp)), (0, true, 1));
    assert!(!table("").can("play Bring Them Home"));
}

#[test]
fn business_as_usual() {
    let at = |threat: u64| {
        corp_turn(&format!(
        "corp = {{ points = {threat}, hq = {{ cards = ['Business As Usual'], ice = ['Ice Wall', 'Pharos', 'Enigma'] }} }}
        runner.rig = [{{ card = 'Leech', virus = 3 }}]"
    )).begin("play Business As Usual").clone()
    };
    let after = |t: Table| {
        (t.counters("Ice Wall", Advancement), t.counters("Pharos", Advancement), t.counters("Leech", Virus))
    };
    assert_eq!(after(at(2).then("choose 1; pick Ice Wall; pick Pharos")), (1, 1, 3));
    assert_eq!(after(at(2).then("choose 2; pick Leech")), (0, 0, 0));
    assert!(!at(2).can("choose 1; pick Enigma") && !at(2).can("choose 2; pick Leech; yes"));
    assert_eq!(after(at(3).then("choose 2; pick Leech; yes; pick Pharos")), (0, 1, 0));
    assert_eq!(after(at(3).then("choose 1; pick Ice Wall; pick Pharos; yes; pick Leech")), (1, 1, 0));
}

#[test]
fn corporate_hospitality() {
    let t = corp_turn(
        "corp = { credits = 4, hq.cards = ['Corporate Hospitality'], archives.cards = ['Enigma'] }",
    );
    let t = t.then("play Corporate Hospitality");
    assert_eq!((t.credits(Corp), t.clicks(Corp), t.titles(Hq)), (6, 1, vec!["Blank", "Blank", "Enigma"]));
}

#[test]
fn active_policing() {
    let table = |points, thefts| {
        corp_turn(&format!(
            "corp = {{ credits = 2, points = {points}, hq.cards = ['Active Policing', 'Ice Wall'] }}
        runner.last_turn.steals_and_trashes = {thefts}"
        ))
    };
    assert!(!table(3, 0).can("play Active Policing"));
    let t = table(2, 1).then("play Active Policing; install Ice Wall on hq");
    assert_eq!((t.turn(), t.clicks(Runner), t.zone_of("Ice Wall")), (Runner, 3, Ice));
    assert_eq!(table(3, 1).then("play Active Policing; no; pay").clicks(Runner), 2);
}

#[test]
fn sudden_commandment() {
    let table = |points| {
        corp_turn(&format!(
            "corp = {{ credits = 9, points = {points}, hq.cards = ['2x Sudden Commandment', 'Oppo Research'] }}
        runner.last_turn.steals_and_trashes = 1"
        ))
    };
    let t = table(3).then("play Sudden Commandment; play Sudden Commandment; pay");
    assert_eq!((t.size(Hq), t.credits(Corp), t.clicks(Corp)), (5, 4, 3));
    assert!(!table(2).can("play Sudden Commandment; pay"));
    assert!(!table(3).then("play Sudden Commandment").can("play Sudden Commandment; pay"));
    assert!(!table(3).begin("play Sudden Commandment").legal().contains(&"play Oppo Research".to_owned()));
}
