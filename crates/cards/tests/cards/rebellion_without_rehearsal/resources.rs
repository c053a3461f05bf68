use crate::table::*;

#[test]
fn amelia_earhart() {
    let t = runner_turn(
        "corp.rd.cards = ['5x Hedge Fund']
        corp.archives.cards = ['3x Hedge Fund']
        runner.rig = ['Amelia Earhart', { card = 'Conduit', virus = 1 }]",
    );
    let mut t = t.then("run archives; use Conduit; trigger Conduit; yes");
    assert_eq!(t.counters("Amelia Earhart", Power), 0);
    assert_eq!(t.play("use Conduit").counters("Amelia Earhart", Power), 1);

    let at = |power: u64| {
        runner_turn(&format!(
            "phase = 'start'
        corp.credits = 12
        runner.rig = [{{ card = 'Amelia Earhart', power = {power} }}]"
        ))
    };
    let t = at(3).then("yes");
    assert_eq!((t.credits(Corp), t.size(Rig), at(2).can("yes")), (2, 0, false));
}

#[test]
fn arruaceiras_crew() {
    let runner = "runner = { credits = 4, rig = ['Arruaceiras Crew'] }";
    let mut t = facing("Enigma", runner);
    assert!(!t.can("use Arruaceiras Crew"));
    t.begin("run hq");
    assert!(t.encounter().is_some());
    let wasted = t.then("use Arruaceiras Crew@rig1 #2");
    assert_eq!((wasted.zone_of("Enigma"), wasted.credits(Runner), wasted.size(Rig)), (Ice, 2, 0));
    t.begin("use Arruaceiras Crew@rig1");
    assert_eq!((t.strength_of("Enigma"), t.tags(), t.then("").strength_of("Enigma")), (0, 1, 2));
    t.play("use Arruaceiras Crew");
    assert_eq!((t.zone_of("Enigma"), t.tags(), t.credits(Runner), t.got_in()), (Archives, 1, 2, true));

    let mut t = facing("Tithe", "runner = { credits = 4, grip = ['Blank'], rig = ['Arruaceiras Crew'] }");
    assert!(!t.begin("run hq; pass").can("use Arruaceiras Crew"));
}

#[test]
fn friend_of_a_friend() {
    let t = runner_turn("runner = { tags = 2, rig = ['Friend of a Friend'] }").then("use Friend of a Friend");
    assert_eq!((t.credits(Runner), t.tags(), t.clicks(Runner), t.size(Rig)), (5, 1, 3, 0));
    let t = runner_turn("runner.rig = ['Friend of a Friend']").then("use Friend of a Friend@rig1 #2");
    assert_eq!((t.credits(Runner), t.tags(), t.clicks(Runner), t.size(Rig)), (9, 1, 3, 0));
}

#[test]
fn juli_moreira_lee() {
    let t = runner_turn(
        "runner = { credits = 2, grip = ['Juli Moreira Lee'], rig = ['Smartware Distributor', 'Fermenter'] }",
    );
    let mut t = t.then("install Juli Moreira Lee; use Fermenter");
    assert_eq!((t.clicks(Runner), t.counters("Juli Moreira Lee", Power)), (2, 4));
    t.play("use Smartware Distributor; use Smartware Distributor");
    assert_eq!((t.clicks(Runner), t.counters("Juli Moreira Lee", Power)), (1, 3));
    let t = runner_turn("runner.rig = [{ card = 'Juli Moreira Lee', power = 1 }, 'Rent Rioters']")
        .then("use Rent Rioters");
    assert_eq!((t.clicks(Runner), t.size(Rig), t.credits(Runner)), (2, 0, 9));
}

#[test]
fn pretty_mary_da_silva() {
    let t = runner_turn("runner = { rig = ['“Pretty” Mary da Silva'], grip = ['Jailbreak'] }");
    assert_eq!(t.then("play Jailbreak; run rd; yes").accessed().len(), 3);
    assert_eq!(t.then("play Jailbreak; run rd").accessed().len(), 2);
    assert!(!t.can("run rd; yes") && !t.can("play Jailbreak; run hq; yes"));
}

#[test]
fn valentina_ferreira_carvalho() {
    let at = |threat: u64| {
        runner_turn(&format!(
            "runner = {{ points = {threat}, tags = 1, credits = 4, grip = ['Valentina Ferreira Carvalho'] }}"
        ))
    };
    let install = "install Valentina Ferreira Carvalho";
    assert!(!at(2).can(&format!("{install}; yes")));
    assert_eq!(at(2).then(&format!("{install}; remove tag")).credits(Runner), 1);
    for (mode, after) in [(1, (0, 3)), (2, (1, 4))] {
        let t = at(3).then(&format!("{install}; yes; choose {mode}"));
        assert_eq!((t.tags(), t.credits(Runner)), after);
    }
    let t = corp_turn(
        "corp = { points = 3, credits = 9, hq.cards = ['Public Trail'] }
        runner = { identity = 'Sebastião Souza Pessoa', grip = ['Valentina Ferreira Carvalho'], last_turn.successful_runs = ['hq'] }",
    );
    assert!(!t.can(&format!("play Public Trail; {install}; yes")));
}

#[test]
fn manuel_lattes_de_moura() {
    let runs = |tags| {
        runner_turn(&format!("runner = {{ tags = {tags}, rig = ['Manuel Lattes de Moura'] }}"))
            .then("run rd")
            .accessed()
            .len()
    };
    assert_eq!([0, 1].map(runs), [1, 2]);
    let table = |points, cards, identity| {
        corp_turn(&format!(
            "runner = {{ {identity} tags = 1, rig = ['Manuel Lattes de Moura'] }}
        corp = {{ credits = 2, points = {points}, hq.cards = [{cards}] }}"
        ))
    };
    let trash = "trash Manuel Lattes de Moura";
    assert!(table(2, "", "").can(trash) && !table(3, "", "").can(trash));
    assert_eq!(table(3, "'Blank'", "").then(trash).size(Hq), 0);
    let both = "identity = 'Sebastião Souza Pessoa',";
    assert!(!table(3, "'Blank'", both).can(trash) && table(3, "'2x Blank'", both).can(trash));
}
