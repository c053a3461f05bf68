use crate::table::*;

#[test]
fn bladderwort() {
    let after = |credits| {
        let mut t = runner_turn(&format!(
            "runner.grip = ['2x Blank']
        corp.credits = {credits}
        corp.remote = [{{ root = ['Bladderwort'] }}]"
        ));
        t.end_turn();
        (t.credits(Corp), t.size(Grip))
    };
    assert_eq!((after(3), after(4)), ((4, 1), (5, 2)));
}

#[test]
fn chekist_scion() {
    let mut t = corp_turn(
        "corp.credits = 2
        corp.hq.cards = ['Chekist Scion']",
    );
    t.play("install Chekist Scion in new; advance s1.root1; advance s1.root1").end_turn();
    assert_eq!(t.then("run s1").tags(), 3);
    assert_eq!(runner_turn("corp.hq.cards = ['Chekist Scion']").then("run hq").tags(), 0);
}

#[test]
fn drago_ivanov() {
    let board = "corp.credits = 1
        corp.remote = [{ root = [{ card = 'Drago Ivanov', advancement = 3 }] }]";
    let t = corp_turn(board);
    assert!(!t.can("use Drago Ivanov; use Drago Ivanov"));
    let t = t.then("advance Drago Ivanov; use Drago Ivanov; use Drago Ivanov");
    assert_eq!((t.tags(), t.counters("Drago Ivanov", Advancement)), (2, 0));
    assert!(!runner_turn(board).can("use Drago Ivanov"));
}

#[test]
fn moon_pool() {
    let t = corp_turn(
        "corp.hq = { cards = ['2x Greenmail', 'Tithe'], ice = ['Enigma', 'Ping'] }
        corp.archives.cards = ['Hedge Fund', { card = 'Archer', faceup = false }]
        corp.remote = [{ root = ['Moon Pool'] }]",
    );
    let trashed = "use Moon Pool; pick Greenmail; pick Greenmail";
    let both = t.then(&format!("{trashed}; pick Greenmail; pick Greenmail; pick Enigma; pick Ping"));
    assert_eq!((both.counters("Enigma", Advancement), both.counters("Ping", Advancement)), (1, 1));
    assert_eq!((both.size(Rd), both.titles(Hq), both.zone_of("Moon Pool")), (12, vec!["Tithe"], Removed));
    assert!(both.is_shuffled(Rd) && both.saw(Runner, "Greenmail") && !both.saw(Runner, "Archer"));
    for picks in ["pick Greenmail; pick Archer", "pick Archer; pick Greenmail", "pick Greenmail; done"] {
        assert!(t.can(&format!("{trashed}; {picks}; pick Enigma")));
        assert!(!t.can(&format!("{trashed}; {picks}; pick Enigma; pick Ping")));
    }
    assert!(!t.can("use Moon Pool; done; pick Hedge Fund"));
    assert!(!t.can("use Moon Pool; done; pick Archer; pick Enigma"));
    let none = t.then("use Moon Pool");
    assert_eq!((none.size(Rd), none.is_shuffled(Rd)), (10, true));
}

#[test]
fn moon_pool_counts_an_agenda_that_was_unknown() {
    let mut t = runner_turn(
        "corp.unseen = ['Greenmail']
        corp.archives.cards = ['?']
        corp.hq.ice = ['Enigma']
        corp.remote = [{ root = ['Moon Pool'] }]",
    );
    assert_eq!(
        t.play("use Moon Pool; pick archives.facedown; pick Enigma").counters("Enigma", Advancement),
        1
    );
}

#[test]
fn refuge_campaign() {
    assert_eq!(runner_turn("corp.remote = [{ root = ['Refuge Campaign'] }]").end_turn().credits(Corp), 2);
}

#[test]
fn svyatogor_excavator() {
    let mut t = runner_turn(
        "corp.hq.ice = ['Enigma']
        corp.remote = [{ root = ['Svyatogor Excavator'] }]",
    );
    t.waste_clicks();
    assert_eq!(t.then("no").credits(Corp), 0);
    t.play("yes");
    assert_eq!((t.credits(Corp), t.titles(Archives)), (3, vec!["Enigma"]));
    assert!(!runner_turn("corp.remote = [{ root = ['Svyatogor Excavator'] }]").waste_clicks().can("yes"));
}

#[test]
fn trieste_model_bioroids() {
    let mut t = facing(
        "Brân 1.0",
        "runner = { credits = 20, rig = ['Corroder'] }
        corp.credits = 2
        corp.rd.ice = ['Hákarl 1.0']
        corp.remote = [{ root = [{ card = 'Trieste Model Bioroids', rezzed = false }] }]",
    );
    let breaking = "run hq; boost Corroder x4; break 1 with Corroder";
    assert!(t.can(breaking));
    t.play("rez Trieste Model Bioroids; pick Brân 1.0");
    assert!(!t.can(breaking));
    assert!(t.can("run hq; break 1 with Brân 1.0"));
    assert!(t.can("run rd; boost Corroder x2; break 1 with Corroder"));
}

#[test]
fn trieste_model_bioroids_forgets_its_choice_when_it_is_rezzed_again() {
    let mut t = corp_turn("runner = { credits = 20, rig = ['Corroder'] }
        corp.credits = 20
        corp.hq.ice = ['Brân 1.0']
        corp.remote = [{ root = [{ card = 'Trieste Model Bioroids', chosen = 'Brân 1.0' }] }, { root = [{ card = 'Élivágar Bifurcation', advancement = 2 }] }, { root = [{ card = 'Élivágar Bifurcation', advancement = 2 }] }]");
    t.begin("score s2.root1; pick Brân 1.0");
    let breaking = "run hq; rez Brân 1.0; boost Corroder x4; break 1 with Corroder";
    assert!(!t.clone().end_turn().can(breaking));
    t.play("score Élivágar Bifurcation; pick Trieste Model Bioroids; rez Trieste Model Bioroids");
    assert!(t.end_turn().can(breaking));
}

#[test]
fn ubiquitous_vig() {
    let mut t = corp_turn(
        "corp.credits = 2
        corp.remote = [{ root = ['Ubiquitous Vig'] }]",
    );
    assert_eq!(
        t.play("advance Ubiquitous Vig; advance Ubiquitous Vig").end_turn().end_turn().credits(Corp),
        2
    );
}
