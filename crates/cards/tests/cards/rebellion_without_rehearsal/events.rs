use crate::table::*;

#[test]
fn ashen_epilogue() {
    let t = runner_turn(
        "runner = { credits = 5, grip = ['Ashen Epilogue', '2x Blank'], heap = ['4x Blank'], stack = ['6x Blank'] }",
    );
    let t = t.then("play Ashen Epilogue");
    assert_eq!([Grip, Heap, Stack, Removed].map(|zone| t.size(zone)), [5, 0, 2, 6]);
    assert!(t.is_shuffled(Stack) && t.zone_of("Ashen Epilogue") == Removed);
}

#[test]
fn burner() {
    let t = runner_turn(
        "corp.hq.cards = ['Offworld Office', 'Ice Wall', 'Tithe', 'Hedge Fund']\nrunner = { credits = 1, grip = ['Burner'] }",
    );
    let shown = "play Burner; luck Offworld Office; luck Ice Wall; luck Tithe";
    let done = t.then(&format!("{shown}; pick Offworld Office; choose 1; pick Tithe; choose 2"));
    assert_eq!(
        (done.titles(Rd)[0], done.titles(Rd)[11], done.titles(Hq)),
        ("Offworld Office", "Tithe", vec!["Hedge Fund", "Ice Wall"])
    );
    assert!(done.accessed().is_empty() && done.saw(Runner, "Ice Wall") && !done.saw(Runner, "Hedge Fund"));
    assert!(!t.can(&format!("{shown}; pick Hedge Fund")));
    assert!(!t.can("play Burner; luck Tithe; luck Tithe"));
}

#[test]
fn eye_for_an_eye() {
    let position =
        "corp.hq.cards = ['3x Hedge Fund']\nrunner = { credits = 1, grip = ['Eye for an Eye', '3x Blank']";
    let t = runner_turn(&format!("{position} }}"))
        .then("play Eye for an Eye; use Eye for an Eye; use Eye for an Eye");
    assert_eq!((t.tags(), t.size(Archives), t.size(Grip), t.accessed().len()), (1, 2, 1, 2));
    assert!(!t.can("run hq; use Eye for an Eye"));
    assert!(!runner_turn(&format!("{position}, tags = 1 }}")).can("play Eye for an Eye"));
    let bare =
        runner_turn("corp.hq.cards = ['Hedge Fund']\nrunner = { credits = 1, grip = ['Eye for an Eye'] }");
    assert!(!bare.can("play Eye for an Eye; use Eye for an Eye"));
}

#[test]
fn privileged_access() {
    let at = |more: &str| {
        runner_turn(&format!(
        "corp.archives.cards = ['Greenmail']
        runner = {{ credits = 3, grip = ['Privileged Access'], heap = ['Friend of a Friend', 'Corroder'], {more} }}"
    ))
    };
    let t = at("points = 2").then("play Privileged Access; install Friend of a Friend");
    assert_eq!((t.tags(), t.credits(Runner), t.points(Runner)), (1, 2, 2));
    assert!(!at("points = 2").can("play Privileged Access; install Corroder"));
    let t = at("points = 3").then("play Privileged Access; install Friend of a Friend; install Corroder");
    assert_eq!((t.size(Rig), t.credits(Runner)), (2, 0));
    assert!(!at("tags = 1").can("play Privileged Access"));
    let t = facing(
        "Tithe",
        "corp.archives.ice = ['Funhouse']
        runner = { credits = 3, grip = ['Privileged Access'], heap = ['Friend of a Friend'] }",
    );
    assert_eq!(t.then("play Privileged Access; pay; jack out").tags(), 2);
    assert!(!t.can("play Privileged Access; pay; jack out; install Friend of a Friend"));
}

#[test]
fn trick_shot() {
    let t = runner_turn(
        "corp.rd.cards = ['Hedge Fund', 'Enigma', 'Tithe']
        corp.remote = [{ root = ['SanSan City Grid'] }]
        runner = { credits = 1, grip = ['Trick Shot'] }",
    );
    let t = t.then("play Trick Shot; yes; trash");
    assert_eq!(t.accessed(), ["Hedge Fund", "Enigma", "SanSan City Grid"]);
    assert_eq!((t.zone_of("SanSan City Grid"), t.clicks(Runner), t.credits(Runner)), (Archives, 3, 0));

    let mut t = runner_turn(
        "corp.rd.ice = ['Ice Wall']
        corp.remote = [{ root = ['Greenmail'] }]
        runner = { credits = 1, grip = ['Trick Shot'] }",
    );
    assert_eq!(t.begin("play Trick Shot; yes").counters("Trick Shot", Credit), 4);
    assert_eq!(t.settle().accessed(), ["Greenmail"]);
}

#[test]
fn window_of_opportunity() {
    let t = facing(
        "Tollbooth",
        "corp.rd.ice = [{ card = 'Enigma', rezzed = false }]
        runner = { credits = 3, grip = ['Window of Opportunity', 'Corroder', 'Rent Rioters'] }",
    );
    let script = "play Window of Opportunity; install Corroder; run hq";
    let declined = t.then(script);
    assert_eq!(
        (declined.got_in(), declined.faceup("Tollbooth"), declined.credits(Runner), declined.clicks(Runner)),
        (true, false, 0, 3)
    );
    assert!(t.then(&format!("{script}; yes")).faceup("Tollbooth"));
    assert!(!t.can("play Window of Opportunity; install Rent Rioters"));
    assert!(!t.can("play Window of Opportunity; run rd; yes"));
}

#[test]
fn meeting_of_minds() {
    let t = runner_turn(
        "runner = { credits = 4, grip = ['Meeting of Minds', 'Cookbook', 'The Artist'], stack = ['Backstitching', 'Blank'] }",
    );
    assert_eq!(
        t.then("play Meeting of Minds; choose 2; yes; pick Backstitching; pick Backstitching; pick Cookbook")
            .credits(Runner),
        2
    );
    assert_eq!(t.then("play Meeting of Minds; choose 1; no; pick The Artist").credits(Runner), 1);
    assert!(!t.can("play Meeting of Minds; choose 1; yes; pick Backstitching"));
}

#[test]
fn spree() {
    let t = facing(
        "{ card = 'Echo', power = 1 }",
        "runner.grip = ['Spree']\ncorp.rd.ice = [{ card = 'Ice Wall', hosted = ['Hush'] }]",
    );
    assert!(t.then("play Spree; run hq; use Spree").got_in() && !t.then("play Spree; run hq").got_in());
    assert!(!t.can("play Spree; run hq; use Spree; use Spree; use Spree; use Spree"));
}
