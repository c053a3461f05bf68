use crate::table::*;

#[test]
fn nuvem_sa_law_of_the_land() {
    let t = corp_turn(
        "[corp]\nidentity = 'Nuvem SA: Law of the Land'\ncredits = 5\nhq.cards = ['2x Hedge Fund', 'Tree Line']\nrd.cards = ['Ice Wall', 'Tithe', 'Enigma']",
    );
    let once = t.then("play Hedge Fund; pick Ice Wall");
    assert_eq!(
        (once.credits(Corp), once.zone_of("Ice Wall"), once.faceup("Ice Wall")),
        (11, Archives, false)
    );
    assert_eq!(once.then("play Hedge Fund; pick Tithe").credits(Corp), 15);
    assert_eq!(t.then("play Hedge Fund").size(Rd), 3);
    assert_eq!(t.then("use Tree Line; pick Ice Wall").credits(Corp), 6);
    assert!(!t.can("credit; pick Ice Wall"));
}

#[test]
fn sebastiao_souza_pessoa_activist_organizer() {
    let at = |tags: u64| {
        facing(
            "Funhouse",
            &format!(
                "runner = {{ identity = 'Sebastião Souza Pessoa', tags = {tags}, credits = 3, grip = ['Friend of a Friend', 'Side Hustle'] }}"
            ),
        )
    };
    assert_eq!(at(0).then("run hq; pay; install Friend of a Friend").credits(Runner), 2);
    assert_eq!(at(0).begin("run hq; pay").legal(), ["install Friend of a Friend", "pass"]);
    assert!(!at(1).begin("run hq; pay").legal().contains(&"install Friend of a Friend".into()));

    let at = |hq: &str| {
        corp_turn(&format!(
        "corp = {{ credits = 2, hq.cards = [{hq}] }}
        runner = {{ identity = 'Sebastião Souza Pessoa', tags = 1, rig = ['Friend of a Friend', 'Side Hustle'] }}"
    ))
    };
    assert!(!at("").can("trash Friend of a Friend") && at("").can("trash Side Hustle"));
    let t = at("'Enigma'").then("trash Friend of a Friend");
    assert_eq!((t.size(Hq), t.zone_of("Friend of a Friend")), (0, Heap));
}

#[test]
fn thunderbolt_armaments_peace_through_power() {
    let table = |ice| {
        facing(
            &format!("{{ card = '{ice}', rezzed = false }}"),
            "corp.identity = 'Thunderbolt Armaments: Peace Through Power'
        corp.credits = 2
        runner = { grip = ['3x Blank'], rig = ['Cookbook'] }",
        )
    };
    let mut t = table("Tithe");
    assert_eq!(t.begin("run hq; rez Tithe").strength_of("Tithe"), 2);
    assert_eq!((t.then("pay").got_in(), t.then("pay").size(Rig)), (true, 0));
    assert_eq!((t.play("no").got_in(), t.strength_of("Tithe"), t.then("run hq").got_in()), (false, 1, true));
    assert!(!table("Wave").can("run hq; rez Wave; no; pay"));
}
