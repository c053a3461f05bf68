use crate::table::*;

#[test]
fn angelique_garza_correa() {
    let start = |points: u8| {
        corp_turn(&format!(
            "runner.points = {points}
        corp.credits = 1
        corp.hq.cards = ['Angelique Garza Correa']
        runner.grip = ['3x Blank']"
        ))
    };
    assert!(!start(2).can("use Angelique Garza Correa"));
    let t = start(3).then("use Angelique Garza Correa");
    assert_eq!((t.size(Grip), t.credits(Corp), t.clicks(Corp), t.size(Archives)), (2, 0, 2, 1));
    let game = runner_turn(
        "corp.credits = 2
        corp.remote = [{ root = [{ card = 'Angelique Garza Correa', rezzed = false }] }]
        runner.grip = ['3x Blank']",
    );
    assert!(!game.can("run s1; pay"));
    let t = game.then("run s1; rez Angelique Garza Correa; pay");
    assert_eq!((t.size(Grip), t.credits(Corp)), (1, 0));
}

#[test]
fn daniela_jorge_inacio() {
    let table = |grip: &str| {
        runner_turn(&format!(
            "corp.remote = [{{ root = ['Daniela Jorge Inácio', 'Offworld Office'] }}]\nrunner = {{ credits = 2, grip = [{grip}], rig = ['Gourmand'] }}"
        ))
    };
    let (daniela, mut t) = ("run s1; access Daniela Jorge Inácio", table("'4x Leech'"));
    let both = t.then(&format!("{daniela}; trash; steal"));
    assert_eq!((both.points(Runner), both.size(Grip), both.size(Stack)), (2, 0, 14));
    assert_eq!(t.then(&format!("{daniela}; use Gourmand")).zone_of("Daniela Jorge Inácio"), Root);
    t.play(&format!("{daniela}; use Gourmand; pay"));
    assert_eq!((t.zone_of("Daniela Jorge Inácio"), t.size(Grip), t.points(Runner)), (Archives, 3, 0));
    assert_eq!(t.play("run s1").points(Runner), 2);
    assert!(!table("'Leech'").can(&format!("{daniela}; trash")));
    let view = |other: &str| {
        table("'Leech', 'Carmen', 'Cleaver'")
            .begin(&format!("{daniela}; trash; luck Leech; luck {other}"))
            .digest(Runner)
    };
    assert_ne!(view("Carmen"), view("Cleaver"));
    let t = table("'Leech', 'Carmen', 'Cleaver'")
        .then(&format!("{daniela}; trash; luck Leech; luck Carmen; pick Leech"));
    assert_eq!((t.titles(Grip), &t.titles(Stack)[10..]), (vec!["Cleaver"], &["Leech", "Carmen"][..]));
}

#[test]
fn tucana() {
    let board = "runner.credits = 1\n[corp]\ncredits = 1\nrd.cards = ['Enigma', 'Pharos', 'Hedge Fund']\nhq = { ice = ['Tithe'], cards = ['Tucana'] }\nremote = [{ root = ['Tucana', { card = 'Superconducting Hub', advancement = 3 }] }, { root = ['Offworld Office'] }]";
    let t = corp_turn(board);
    let built = t.then(
        "score Superconducting Hub; trigger Tucana; yes; pick Enigma; install Enigma on hq; pass; discount 1",
    );
    assert_eq!(
        (built.place("Enigma"), built.faceup("Enigma"), built.credits(Corp)),
        ("hq.ice1".into(), true, 0)
    );
    assert!(!t.can("install Tucana in hq"));
    let t = runner_turn(board);
    let dear = t.then("run s1; access Tucana; trash; yes; pick Pharos; install Pharos on rd; discount 0");
    assert_eq!(
        (dear.place("Pharos"), dear.faceup("Pharos"), dear.saw(Runner, "Pharos")),
        ("rd.ice1".into(), false, true)
    );
    assert!(!t.can("run s2; yes"));
}

#[test]
fn vovo_ozetti() {
    let start = |points: u8| {
        corp_turn(&format!(
            "corp.points = {points}
        corp.hq = {{ root = ['Vovô Ozetti', 'Strongbox'], ice = ['Enigma'] }}
        corp.rd.ice = ['Wall of Static']"
        ))
    };
    let costs = |game: &Table| {
        ["Enigma", "Strongbox", "Wall of Static"].map(|card| game.rez_cost(game.find(card), 0))
    };
    assert_eq!((costs(&start(3)), costs(&start(4))), ([1, 3, 3], [1, 1, 3]));
    assert_eq!(costs(start(4).waste_clicks().play("yes; move to rd")), [3, 3, 1]);
}

#[test]
fn adrian_seis() {
    let board = "runner.credits = 1\ncorp.rd.root = ['Adrian Seis']";
    assert_eq!(runner_turn(board).then("run rd; bid 1").accessed(), ["Adrian Seis"]);
    assert_eq!(runner_turn(board).then("run rd; bid 0").accessed(), ["Blank"]);
    let t = runner_turn("runner.credits = 3\ncorp.archives.root = ['Adrian Seis']");
    assert_eq!(t.then("run archives; bid 1; trash").accessed(), ["Adrian Seis"]);
    assert_eq!(corp_turn(board).waste_clicks().play("yes; move to hq").place("Adrian Seis"), "hq.root1");
}
