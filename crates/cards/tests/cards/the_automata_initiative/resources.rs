use crate::table::*;

#[test]
fn beatriz_friere_gonzalez() {
    let table = "runner.rig = ['Beatriz Friere Gonzalez', 'Docklands Pass']
        corp.hq.cards = ['Offworld Office']
        corp.rd = { cards = ['4x Greenmail'], ice = ['Ice Wall'] }";
    let t = runner_turn(table).then("use Beatriz Friere Gonzalez");
    assert_eq!((t.accessed(), t.clicks(Runner), t.got_in()), (&["Greenmail"; 2][..], 2, true));
    assert_eq!(facing("Enigma", table).then("use Beatriz Friere Gonzalez").points(Runner), 0);
    let game = runner_turn(&format!(
        "{table}
        runner.identity = 'Mercury: Chrome Libertador'"
    ));
    assert_eq!(game.then("use Beatriz Friere Gonzalez; yes").accessed(), ["Greenmail"; 3]);
}

#[test]
fn eru_ayase_pessoa() {
    let start = |points: u8| {
        runner_turn(&format!(
            "corp.points = {points}
        runner.rig = ['Eru Ayase-Pessoa']
        corp.archives.cards = ['Offworld Office']
        corp.rd.cards = ['4x Greenmail']"
        ))
    };
    let t = start(2).then("use Eru Ayase-Pessoa");
    assert_eq!((t.points(Runner), t.tags(), t.clicks(Runner)), (1, 1, 3));
    assert!(!t.can("use Eru Ayase-Pessoa"));
    assert_eq!(start(3).then("use Eru Ayase-Pessoa").accessed(), ["Greenmail"; 2]);
    assert_eq!(start(3).then("run rd").points(Runner), 1);
}

#[test]
fn lago_paranoa_shelter() {
    let mut game = corp_turn(
        "corp.hq.cards = ['2x Greenmail', 'Enigma']
        runner.rig = ['Lago Paranoá Shelter']
        runner.stack = ['Corroder', 'Leech', 'Blank']",
    );
    assert!(!game.can("install Enigma on hq; yes"));
    game.play("install Enigma on hq; install Greenmail in new; yes");
    assert_eq!((game.titles(Heap), game.titles(Grip)), (vec!["Corroder"], vec!["Leech"]));
    assert!(!game.can("install Greenmail in new; yes"));
}

#[test]
fn urban_art_vernissage() {
    let mut game = facing(
        "{ card = 'Ice Wall', hosted = ['Saci', 'Botulus'] }",
        "phase = 'start'
        runner.rig = ['Urban Art Vernissage', 'Corroder']
        runner.grip = ['Strike Fund']",
    );
    assert!(!game.can("pick Botulus") && !game.can("pick Corroder"));
    assert_eq!(game.then("").counters("Urban Art Vernissage", Credit), 0);
    assert_eq!(game.play("pick Saci").counters("Urban Art Vernissage", Credit), 2);
    assert!(!game.can("play Strike Fund"));
    assert_eq!(game.play("install Saci on Ice Wall").counters("Urban Art Vernissage", Credit), 1);
}

#[test]
fn debbie_downtown_moreira() {
    let table = |points| {
        facing("Ice Wall", &format!("runner = {{ credits = 1, points = {points}, rig = ['Corroder'], grip = ['Debbie \"Downtown\" Moreira', 'Jailbreak'] }}")).then("install Debbie Downtown Moreira")
    };
    assert_eq!([3, 4].map(|points| table(points).counters("rig2", Credit)), [0, 2]);
    assert_eq!(table(3).then("play Jailbreak; run rd").counters("rig2", Credit), 1);
    assert!(
        table(4).then("use rig2; run hq; break 1 with Corroder").got_in()
            && !table(4).can("run hq; break 1 with Corroder")
    );
}

#[test]
fn hannah_wheels_pilintra() {
    let t = runner_turn(
        "runner.rig = ['Hannah \"Wheels\" Pilintra']
        corp.remote = [{ ice = ['Ice Wall'] }, { root = ['Offworld Office'] }]",
    );
    assert_eq!(t.then("use Hannah Wheels Pilintra@rig1; run s2").tags(), 0);
    let mut stopped = t.then("use Hannah Wheels Pilintra@rig1; run s1");
    assert_eq!((stopped.tags(), stopped.clicks(Runner)), (1, 4));
    assert_eq!((stopped.play("use rig1").tags(), stopped.clicks(Runner), stopped.size(Rig)), (0, 5, 0));
}
