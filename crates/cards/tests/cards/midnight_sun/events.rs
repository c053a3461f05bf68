use crate::table::*;

#[test]
fn chastushka() {
    let board = "runner = { credits = 3, grip = ['Chastushka'] }
        corp.hq.cards = ['Greenmail', 'Tithe']";
    let t = runner_turn(board).then("play Chastushka; pick Tithe; done");
    assert_eq!(
        (t.titles(Hq), t.size(Rd), t.size(Archives), t.accessed().len()),
        (vec!["Greenmail"], 7, 4, 0)
    );
    assert_eq!(facing("Ice Wall", board).then("play Chastushka").size(Archives), 0);
}

#[test]
fn into_the_depths() {
    let board = |ice| {
        runner_turn(&format!("runner = {{ credits = 1, grip = ['Into the Depths'], stack = ['Corroder', 'Blank'], rig = [{{ card = 'Propeller', power = 1 }}] }}
        corp.hq.ice = [{{ card = 'Enigma', count = {ice}, rezzed = false }}]
        corp.archives.ice = ['Enigma']"))
    };
    assert!(!board(1).can("play Into the Depths; run rd; choose 1"));
    assert!(!board(1).can("play Into the Depths; run archives; choose 1"));
    assert!(!board(1).can("run hq; play Into the Depths; run hq; choose 1; choose 3"));
    assert!(!board(2).can("play Into the Depths; run hq; choose 1; choose 1"));
    let two = board(2).then("play Into the Depths; run hq; choose 1; choose 3");
    assert_eq!((two.credits(Runner), two.counters("Propeller", Power), two.size(Rig)), (4, 2, 1));
    let all = board(4).then("play Into the Depths; run hq; choose 1; choose 2; pick Corroder");
    assert_eq!((all.credits(Runner), all.counters("Propeller", Power), all.zone_of("Corroder")), (2, 2, Rig));
    let poor = board(1).then("play Into the Depths; run hq; choose 2; pick Corroder");
    assert_eq!((poor.zone_of("Corroder"), poor.is_shuffled(Stack)), (Stack, true));
}

#[test]
fn into_the_depths_counts_no_ice_that_left_during_its_encounter() {
    let t = facing("Envelopment", "runner = { credits = 1, grip = ['Into the Depths'] }");
    assert!(
        t.then("play Into the Depths; run hq").got_in() && !t.can("play Into the Depths; run hq; choose 1")
    );
}

#[test]
fn pinhole_threading() {
    let t = runner_turn(
        "runner = { credits = 9, grip = ['Pinhole Threading', '3x Blank'], rig = ['Gourmand'] }
        corp.hq = { cards = ['Greenmail'], root = ['Manegarm Skunkworks'] }
        corp.rd.cards = ['Greenmail']
        corp.archives.ice = ['Ice Wall']
        corp.remote = [{ ice = ['Enigma'], root = ['Offworld Office'] }, { root = ['Urtica Cipher'] }]",
    );
    let start = "play Pinhole Threading; run rd";
    let looked = t.then(&format!("{start}; pick s1.root1"));
    assert_eq!((looked.accessed(), looked.points(Runner)), (&["Offworld Office"][..], 0));
    assert_eq!(looked.then("run rd").points(Runner), 1);
    assert_eq!(
        t.then(&format!("{start}; pick Manegarm Skunkworks; trash")).zone_of("Manegarm Skunkworks"),
        Archives
    );
    assert_eq!(t.then(&format!("{start}; pick Urtica Cipher")).size(Grip), 1);
    assert!(!t.can("play Pinhole Threading; run s2; pick Urtica Cipher"));
    assert!(t.then("play Pinhole Threading; run archives").accessed().is_empty());
}

#[test]
fn pinhole_threading_spares_an_unknown_agenda_for_that_access_only() {
    let mut t = runner_turn(
        "runner = { credits = 1, grip = ['Pinhole Threading', '2x Blank'], rig = ['Carnivore'] }
        corp.unseen = ['Offworld Office']
        corp.remote = [{ root = ['?'] }]",
    );
    assert!(!t.can("play Pinhole Threading; run rd; use Carnivore"));
    assert_eq!(t.play("play Pinhole Threading; run rd").points(Runner), 0);
    assert_eq!(t.play("run s1").points(Runner), 2);
}

#[test]
fn rigging_up() {
    let t = runner_turn(
        "runner = { credits = 5, grip = ['Rigging Up', 'Hyperbaric', 'Endurance', 'Corroder', 'Cookbook'] }",
    );
    let charged = t.then("play Rigging Up; install Hyperbaric; yes");
    assert_eq!(
        (charged.credits(Runner), charged.counters("Hyperbaric", Power), charged.clicks(Runner)),
        (5, 2, 3)
    );
    let declined = t.then("play Rigging Up; install Endurance; no");
    assert_eq!((declined.credits(Runner), declined.counters("Endurance", Power)), (0, 3));
    assert!(!t.can("play Rigging Up; install Corroder; yes"));
    assert!(!t.can("play Rigging Up; install Cookbook"));
}

#[test]
fn running_hot() {
    let t = runner_turn("runner = { credits = 1, grip = ['Running Hot', 'Blank'] }").then("play Running Hot");
    assert_eq!((t.clicks(Runner), t.core_damage(), t.size(Grip)), (6, 1, 0));
    let t = runner_turn("runner = { credits = 1, grip = ['Running Hot'] }").then("play Running Hot");
    assert_eq!(t.winner(), Some((Corp, Flatline)));
}

#[test]
fn steelskin_scarring() {
    let t = facing("Tithe", "runner = { credits = 1, grip = ['Steelskin Scarring'] }");
    assert_eq!(t.then("play Steelskin Scarring").size(Grip), 3);
    assert!(!t.can("play Steelskin Scarring; yes"));
    assert_eq!((t.then("run hq; yes").size(Grip), t.then("run hq; no").size(Grip)), (2, 0));
    assert!(!runner_turn("runner.grip = ['6x Steelskin Scarring']").waste_clicks().can("yes"));
}

#[test]
fn steelskin_scarring_is_heard_from_the_stack() {
    for top in ["'Steelskin Scarring'", "'?'"] {
        let t = corp_turn(&format!(
            "corp.hq.cards = ['Greenmail']
            runner.rig = ['Lago Paranoá Shelter']
            runner.stack = [{top}, '4x Blank']
            runner.unseen = ['Steelskin Scarring']"
        ));
        assert_eq!(t.then("install Greenmail in new; yes; yes").size(Grip), 3);
        assert_eq!(t.then("install Greenmail in new; yes; no").size(Grip), 1);
    }
}

#[test]
fn carpe_diem() {
    let mut t = runner_turn("runner = { credits = 1, grip = ['2x Carpe Diem'] }");
    let mut marking = t.then("play Carpe Diem");
    assert_eq!(marking.weighted_chances().iter().map(|it| it.1.to_string()).collect::<Vec<_>>(), ["1"; 3]);
    assert_ne!(marking.then("luck hq").digest(Runner), marking.play("luck rd").digest(Runner));
    assert_eq!((t.play("play Carpe Diem; luck rd; yes").credits(Runner), t.accessed().len()), (4, 1));
    assert_eq!((t.play("play Carpe Diem; no").mark(), t.credits(Runner)), (Some(Server::RD), 7));
    assert_eq!(t.end_turn().mark(), None);
}

#[test]
fn deep_dive() {
    let table = |runs| {
        runner_turn(&format!(
            "runner = {{ credits = 2, grip = ['Deep Dive'], this_turn.successful_runs = [{runs}] }}
        corp.rd.cards = ['Hedge Fund', '5x Blank', '2x Offworld Office', 'Send a Message']"
        ))
    };
    assert!(!table("'hq', 'rd'").can("play Deep Dive"));
    let t = table("'hq', 'rd', 'archives'");
    let both = t.then("play Deep Dive; pick Offworld Office; pay; pick Offworld Office");
    assert_eq!(
        (both.points(Runner), both.clicks(Runner), both.size(Rd), both.is_shuffled(Rd)),
        (4, 2, 7, true)
    );
    assert!(
        !t.can("play Deep Dive; pick Send a Message")
            && !t.can("play Deep Dive; pick Hedge Fund; pay; pick Hedge Fund")
    );
}
