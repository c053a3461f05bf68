use crate::table::*;

#[test]
fn bravado() {
    let runner = "runner = { credits = 3, grip = ['Bravado'] }";
    let t = facing(r#"{ card = "Tithe", rezzed = false }, "Ice Wall""#, runner);
    assert_eq!(t.then("play Bravado").credits(Runner), 7);
    let t = facing(
        r#"{ card = "Tithe", rezzed = false, count = 2 }"#,
        &format!("corp.credits = 1\ncorp.hq.root = ['Letheia Nisei']\n{runner}"),
    );
    assert_eq!(t.then("play Bravado; bid 1; yes").credits(Runner), 8);
}

#[test]
fn harmony_ar_therapy() {
    let mut t = runner_turn(
        "runner = { credits = 2, grip = ['Harmony AR Therapy'], heap = ['2x Leech', 'Unity', 'Carmen', 'Cleaver', 'Aurora', 'Clot'] }",
    );
    assert!(!t.can("play Harmony AR Therapy; pick Leech; pick Leech"));
    assert_eq!(t.then("play Harmony AR Therapy; pick Leech; done").size(Stack), 11);
    t.begin("play Harmony AR Therapy; pick Leech; pick Unity; pick Carmen; pick Cleaver; pick Aurora");
    assert_eq!((t.titles(Heap), t.size(Stack)), (vec!["Clot", "Leech"], 15));
    assert!(t.is_shuffled(Stack) && t.zone_of("Harmony AR Therapy") == Removed);
}

#[test]
fn moshing() {
    assert!(!runner_turn("runner.grip = ['Moshing', '2x Leech']").can("play Moshing"));
    let mut t = runner_turn("runner.grip = ['4x Moshing']");
    t.play("play Moshing");
    assert_eq!((t.credits(Runner), t.titles(Grip), t.size(Heap)), (3, vec!["Blank"; 3], 4));
    let mut t = runner_turn("runner.grip = ['Moshing', 'Leech', 'Unity', 'Clot', 'Aurora']");
    t.play("play Moshing; pick Leech; pick Unity; pick Clot");
    assert_eq!(t.titles(Grip), ["Aurora", "Blank", "Blank", "Blank"]);
}
