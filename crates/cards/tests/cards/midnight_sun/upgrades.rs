use crate::table::*;

#[test]
fn mavirus() {
    let board = |place| {
        runner_turn(&format!(
            "runner = {{ grip = ['2x Blank'], rig = [{{ card = 'Fermenter', virus = 2 }}] }}
        {place}"
        ))
    };
    let after = |place, script| {
        let t = board(place).then(script);
        (t.counters("Fermenter", Virus), t.size(Grip))
    };
    assert_eq!(after("corp.rd.cards = ['Mavirus']", "run rd; yes"), (0, 2));
    assert_eq!(after("corp.archives.cards = ['Mavirus']", "run archives; yes"), (0, 2));
    assert_eq!(after("corp.hq.root = [{ card = 'Mavirus', rezzed = false }]", "run hq; yes"), (0, 2));
    assert_eq!(after("corp.hq.root = ['Mavirus']", "run hq; yes"), (0, 1));
    assert_eq!(after("corp.hq.root = ['Mavirus']", "run hq"), (2, 1));
    let used = board("corp.hq.root = ['Mavirus']").then("use Mavirus");
    assert_eq!((used.counters("Fermenter", Virus), used.zone_of("Mavirus")), (0, Archives));
}

#[test]
fn vladisibirsk_city_grid() {
    let mut t = corp_turn("corp.credits = 1
        corp.remote = [{ ice = ['Ice Wall'], root = [{ card = 'Vladisibirsk City Grid', advancement = 3 }, 'Offworld Office'] }, { root = ['Greenmail'] }]");
    t.play("advance Vladisibirsk City Grid; use Vladisibirsk City Grid");
    assert_eq!(
        (t.counters("Offworld Office", Advancement), t.counters("Vladisibirsk City Grid", Advancement)),
        (2, 2)
    );
    assert!(!t.can("credit; use Vladisibirsk City Grid"));
}
