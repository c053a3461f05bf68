use crate::table::*;

#[test]
fn mahkota_langit_grid() {
    let mut game = runner_turn(
        r#"corp.credits = 2
        corp.remote = [
            { ice = [{ card = "Tithe", rezzed = false }], root = [
                { card = "Mahkota Langit Grid", rezzed = false },
                { card = "Public Access Plaza", rezzed = false },
            ] },
        ]
        corp.hq.ice = [{ card = "Ice Wall", rezzed = false }]
        runner.credits = 6
        runner.grip = ["Blank"]"#,
    );
    game.play("rez Mahkota Langit Grid");
    assert!(!game.can("run hq; rez Ice Wall"));
    game.begin("run s1; rez Public Access Plaza; rez Tithe");
    assert_eq!(game.counters("Mahkota Langit Grid", Credit), 0);
    game.play("access Mahkota Langit Grid; trash; trash");
    assert_eq!((game.credits(Runner), game.size(Root)), (0, 0));
}

#[test]
fn mercia_b4ll4rd() {
    let mut game = corp_turn(
        r#"corp.clicks = 0
        corp.remote = [{ root = ["Mercia B4LL4RD"] }]
        corp.hq = { cards = ["Enigma"], ice = ["Ice Wall"] }"#,
    );
    game.play("install Enigma on hq");
    assert_eq!(
        (game.ice_titles(Server::HQ), game.place("Mercia B4LL4RD")),
        (vec!["Enigma", "Ice Wall"], "hq.root1".into())
    );
}

#[test]
fn mitra_aman() {
    let mut game = runner_turn(
        r#"corp.hq = { root = ["Mitra Aman"], ice = ["Tithe"], cards = ["Greenmail"] }
        corp.rd.ice = ["Ice Wall"]
        corp.archives.cards = ["Enigma"]"#,
    );
    assert!(!game.can("run rd; yes"));
    game.play("run hq; yes; pick Enigma; rez Enigma");
    assert_eq!(
        (game.credits(Corp), game.clicks(Runner), game.points(Runner), game.titles(Archives)),
        (0, 2, 0, vec!["Mitra Aman", "Tithe"])
    );
}
