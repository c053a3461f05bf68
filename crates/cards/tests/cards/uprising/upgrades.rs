use crate::table::*;

#[test]
fn cayambe_grid() {
    let t = corp_turn("phase = 'start'\ncorp.hq = { root = ['Cayambe Grid'], ice = ['Wave'] }");
    assert_eq!(t.then("credit").counters("Wave", Advancement), 1);
    let table = |credits| {
        runner_turn(&format!("runner.credits = {credits}\ncorp.unseen = ['Big Deal', 'Archer']
        corp.hq = {{ root = ['Cayambe Grid'], ice = [{{ card = '?', advancement = 1 }}, {{ card = 'Echo', advancement = 2 }}, 'Echo'] }}"))
    };
    assert!(table(4).then("run hq; pay").got_in() && !table(3).then("run hq").got_in());
}

#[test]
fn ganked() {
    let t = runner_turn(
        "corp.rd = { cards = ['Ganked!', 'Blank'], ice = ['Wave'] }
        corp.hq.ice = ['Tithe']
        corp.archives.cards = ['Ganked!']",
    );
    let sprung = t.then("run rd; yes");
    assert_eq!((sprung.credits(Corp), sprung.size(Archives)), (2, 2));
    assert!(t.then("run rd; no").credits(Corp) == 1 && !t.can("run archives; yes"));
}

#[test]
fn la_costa_grid() {
    let t = corp_turn(
        "phase = 'start'
        corp.hq.cards = ['La Costa Grid', 'Cayambe Grid']
        corp.remote = [{ root = ['La Costa Grid', 'Offworld Office'] }]",
    )
    .then("pick Offworld Office");
    assert_eq!(
        (t.counters("Offworld Office", Advancement), t.can("install La Costa Grid in hq")),
        (1, false)
    );
    assert!(!t.clone().begin("install Cayambe Grid in s1").legal().contains(&"pass".to_owned()));
    let hidden = runner_turn("corp = { unseen = ['La Costa Grid', 'Cayambe Grid'], hq.root = ['?'] }");
    assert_eq!(hidden.possible_faces(hidden.find("hq.root1")).len(), 1);
}

#[test]
fn tranquility_home_grid() {
    let table = |more: &str| {
        corp_turn(&format!(
            "[corp]\nhq.cards = ['2x Nico Campaign', 'Ice Wall', 'Tranquility Home Grid']\nremote = [{{ root = ['Tranquility Home Grid'] }}, {{ root = ['Strongbox'] }}]\n{more}"
        ))
    };
    let t = table("");
    assert_eq!(
        t.then("install Ice Wall on s1; install Nico Campaign in s2; install Nico Campaign in s1; choose 1")
            .credits(Corp),
        2
    );
    assert_eq!(t.then("install Nico Campaign in s1; choose 2").size(Hq), 4);
    assert!(!t.can(
        "install Nico Campaign in s1; choose 1; install Nico Campaign in s1; pick Nico Campaign; choose 1"
    ));
    assert!(!t.can("install Tranquility Home Grid in hq"));
    let past = |at: &str| {
        table(&format!("this_turn.happened = [{{ what = 'installed', card = 'Strongbox', at = '{at}' }}]"))
            .can("install Nico Campaign in s1; choose 1")
    };
    assert!(past("s2") && !past("s1"));
}
