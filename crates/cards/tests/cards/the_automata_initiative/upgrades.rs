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
