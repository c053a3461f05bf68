use super::*;
use netmate_proof::{Fault, Node};
use netmate_rules::{Move, Outcome, Side};

#[test]
fn every_reply_is_needed() {
    for (format, name) in (1..=FORMAT)
        .flat_map(|format| ["which-remote-survivable", "clearinghouse-in-2"].map(|name| (format, name)))
    {
        let (position, proof) = stored_in(format, name);
        let mut removals = 0;
        for (id, node) in proof.nodes.iter().enumerate() {
            let Node::Replies(replies) = node else { continue };
            for index in 0..replies.len() {
                let (mut cut, mut fewer) = (proof.clone(), replies.clone());
                let (text, _) = fewer.remove(index);
                cut.nodes[id] = Node::Replies(fewer);
                let failure = check(&position, &cut).unwrap_err();
                assert_eq!((failure.node, failure.fault), (id, Fault::Unanswered(text)));
                removals += 1;
            }
        }
        assert!(removals > 20, "{name}");
    }
}

fn with_move_changed(proof: &Proof, from: &str, to: &str) -> (usize, Proof) {
    let mut changed = proof.clone();
    let id = changed.nodes.iter_mut().position(|node| match node {
        Node::Move(text, _) if text.starts_with(from) => {
            *text = to.into();
            true
        }
        _ => false,
    });
    (id.unwrap(), changed)
}

#[test]
fn a_changed_move_fails() {
    let (position, proof) = stored("runner-yes");
    assert!(check(&position, &with_move_changed(&proof, "arrange", "arrange").1).is_err());
    assert!(check(&position, &with_move_changed(&proof, "continue", "jack out").1).is_err());

    let (id, changed) = with_move_changed(&proof, "break", "run \u{1b}[2J");
    let failure = check(&position, &changed).unwrap_err();
    assert_eq!(failure.node, id);
    assert!(matches!(failure.fault, Fault::IllegalMove { .. }));
    assert!(!failure.fault.to_string().contains('\u{1b}'));
    assert_eq!(failure.line, ["play Escher"]);
}

#[test]
fn a_win_cannot_just_be_claimed() {
    let (position, mut proof) = stored("runner-yes");
    proof.nodes = vec![Node::Won];
    assert!(matches!(check(&position, &proof).unwrap_err().fault, Fault::OutOfStep { .. }));
}

#[test]
fn a_good_proof_fails_on_a_board_one_credit_poorer() {
    for name in ["runner-yes", "corp-yes"] {
        let (mut position, proof) = stored(name);
        position.setup.players[position.side].credits -= 1;
        let failure = check(&position, &proof).expect_err(name);
        assert!(failure.line.len() > 3 && failure.node > 0, "{failure:?}");
    }
}

#[test]
fn a_good_proof_fails_against_a_richer_opponent() {
    let (mut position, proof) = stored("corp-yes");
    position.setup.players[Side::Runner].credits += 1;
    assert!(check(&position, &proof).is_err());
}

#[test]
fn a_reply_may_be_spelt_in_another_way() {
    let (position, proof) = stored("clearinghouse-in-2");
    let respelt = proof.to_json().replace("[\"run hq\",", "[\"Run HQ\",");
    assert_ne!(respelt, proof.to_json());
    check(&position, &Proof::read("p", respelt.as_bytes()).unwrap()).unwrap();
}

fn plan(nodes: &str) -> Proof {
    let file = format!(r#"{{"netmate_proof":2,"side":"runner","within":1,"nodes":[{nodes}]}}"#);
    Proof::read("p", file.as_bytes()).unwrap()
}

const WHICH_REMOTE: &str = r#"
    turn = "runner"
    runner.points = 5
    corp.unseen = ["Offworld Office", "Urtica Cipher"]
    corp.rd.cards = ["5x Hedge Fund"]
    corp.remote = [{ root = ["?"] }, { root = ["?"] }]
"#;

/// A `?` has no face until a rule needs it, so the peek can only be written as a claim about one.
#[test]
fn a_plan_cannot_choose_by_a_facedown_card() {
    let position = position(WHICH_REMOTE);
    let mut run_first = |states: &[State]| {
        let run = Move::Run(netmate_rules::Server::remote(1));
        Some(if states[0].is_legal(&run) { run } else { Move::Pass })
    };
    let start = position.start().unwrap();
    let guess = netmate_proof::write(&start, 1, Lemmas::Never, &mut run_first, &|| false).unwrap_err();
    assert!(matches!(guess.fault, Fault::NotWon(Outcome::Won(Side::Corp, _))), "{guess:?}");

    let peek = plan(
        r#"{"replies":[["luck Offworld Office",1],["luck Urtica Cipher",2]]},
        {"move":["run s1",3]},{"move":["run s2",3]},"won""#,
    );
    assert!(matches!(check(&position, &peek).unwrap_err().fault, Fault::Unanswered(_)));
    assert!(check(&position, &stored("which-remote-survivable").1).is_err());
}

/// The Corp installs one of two agendas, and the Runner does not see which.
#[test]
fn a_plan_cannot_choose_by_what_was_installed_facedown() {
    let position = position(
        r#"
        turn = "corp"
        question.side = "runner"
        runner.points = 5
        corp = { clicks = 1, hq.cards = ["Offworld Office", "Send a Message"], rd.cards = ["Offworld Office"] }
        "#,
    );
    let honest = proof_that_holds(&position, Lemmas::Never);
    let Node::Replies(replies) = &honest.nodes[0] else { panic!("the Corp moves first") };
    let index = replies.iter().position(|reply| reply.0 == "install Send a Message in new").unwrap();

    // In that line alone, the Runner first takes a credit. It still wins there.
    let position_after = |title: &str, other: &str| {
        super::position(&format!(
            "turn = 'runner'\nrunner.points = 5\ncorp.hq.cards = ['{other}']\ncorp.remote = [{{ root = ['{title}'] }}]"
        ))
    };
    let branch = plan(r#"{"move":["credit",1]},{"move":["run s1",2]},{"move":["continue",3]},"won""#);
    check(&position_after("Send a Message", "Offworld Office"), &branch).unwrap();

    let (mut peeking, mut replies, base) = (honest.clone(), replies.clone(), honest.nodes.len());
    replies[index].1 = base;
    peeking.nodes[0] = Node::Replies(replies);
    peeking.nodes.extend(branch.nodes.into_iter().map(|node| match node {
        Node::Move(text, next) => Node::Move(text, base + next),
        other => other,
    }));
    let failure = check(&position, &peeking).unwrap_err();
    assert_eq!(check(&position, &Proof { format: 1, ..peeking }).unwrap_err(), failure);
    assert!(matches!(failure.fault, Fault::Peeks { .. }), "{failure:?}");
    let mut lines = [failure.line.join("; "), failure.other_line.join("; ")];
    lines.sort();
    assert_eq!(lines, ["install Offworld Office in new", "install Send a Message in new"]);
}

#[test]
fn a_very_long_plan_does_not_overflow_the_stack() {
    const CLICKS: usize = 100_000;
    let position = position(&format!("turn = 'runner'\nrunner.clicks = {CLICKS}"));
    let mut proof = plan("\"won\"");
    proof.nodes.splice(..0, (1..=CLICKS).map(|next| Node::Move("credit".into(), next)));
    let failure = check(&position, &proof).unwrap_err();
    assert_eq!((failure.line.len(), failure.fault), (CLICKS, Fault::NotWon(Outcome::OutOfTurns)));
}
