use super::*;
use fastrand::Rng;
use netmate_proof::{Fault, Lemma, MAX_BYTES, Node};
use netmate_rules::Side;

fn refusal(text: &str) -> String {
    Proof::read("p", text.as_bytes()).unwrap_err().to_string()
}

fn with_nodes(nodes: &str) -> String {
    format!("{{\"netmate_proof\":1,\"side\":\"runner\",\"within\":1,\"nodes\":[\n{nodes}]}}")
}

/// These files stand for the proofs that people have kept. They are never to be written again.
#[test]
fn every_format_keeps_verifying() {
    for format in 1..=FORMAT {
        let samples = samples(format);
        assert!(samples.len() >= 10);
        for (name, position, proof) in samples {
            assert_eq!(proof.format, format);
            check(&position, &proof).unwrap_or_else(|failure| panic!("format {format}, {name}: {failure:?}"));
        }
    }
}

#[test]
fn cyclic_and_dangling_proofs_are_refused() {
    assert!(refusal(&with_nodes(r#"{"move":["credit",0]}"#)).contains("cannot loop"));
    assert!(refusal(&with_nodes(r#"{"concede":[1,1]},{"replies":[["pass",0]]}"#)).contains("cannot loop"));
    assert!(refusal(&with_nodes(r#"{"move":["credit",2]},"won""#)).contains("node 2, which does not exist"));
    assert!(refusal(&with_nodes("")).contains("no nodes"));

    let (position, mut proof) = stored("runner-yes");
    proof.nodes[1] = Node::Move("credit".into(), 0);
    assert!(matches!(check(&position, &proof).unwrap_err().fault, Fault::Malformed(_)));
}

#[test]
fn other_files_are_refused_with_the_place() {
    assert!(refusal("turn = 'runner'").contains("not a netmate proof"));
    assert!(refusal(r#"{"turn":"runner"}"#).contains("netmate_proof"));
    assert!(refusal(r#"{"netmate_proof":3,"nodes":"new"}"#).contains("format 3"));
    assert!(refusal(&with_nodes("\"won\"").replace("in\":1", "in\":0")).contains("`within`"));
    assert!(refusal(&with_nodes("\"won\",\n\"lost\"")).starts_with("p:3:"));
    assert!(!refusal(&with_nodes(r#""\u001b[2J""#)).contains('\u{1b}'));
    assert!(refusal(&with_nodes(&"[".repeat(1_000_000))).contains("not a netmate proof"));
}

#[test]
fn an_oversized_file_is_refused() {
    let mut text = with_nodes("\"won\"");
    assert!(Proof::read("p", text.as_bytes()).is_ok());
    text += &" ".repeat(MAX_BYTES as usize);
    assert!(refusal(&text).contains("limit of 64 MiB"));
}

fn random_proof(rng: &mut Rng) -> Proof {
    let count = rng.usize(1..20);
    let text = |rng: &mut Rng| {
        let odd = ['"', '\\', '\n', '\r', '\0', ']', '}', 'é', '…', 'a', ' '];
        (0..rng.usize(..8)).map(|_| rng.choice(odd).unwrap()).collect()
    };
    let node = |id: usize| match rng.u8(..4) {
        kind if kind == 0 || id + 1 == count => Node::Won,
        1 => Node::Move(text(rng), rng.usize(id + 1..count)),
        2 => Node::Concede(rng.u64(..), rng.usize(id + 1..count)),
        _ => Node::Replies((0..rng.u8(..4)).map(|_| (text(rng), rng.usize(id + 1..count))).collect()),
    };
    let nodes = (0..count).map(node).collect();
    let lemmas = [Lemma::Poorer, Lemma::Thrift].into_iter().filter(|_| rng.bool()).collect();
    Proof {
        format: rng.u64(1..=FORMAT),
        side: Side::BOTH[rng.usize(..2)],
        within: rng.u32(1..=1000),
        lemmas,
        nodes,
    }
}

#[test]
fn proofs_round_trip_with_a_node_a_line() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..500 {
        let proof = random_proof(&mut rng);
        let json = proof.to_json();
        assert_eq!(json.lines().count(), proof.nodes.len() + 2);
        assert_eq!(Proof::read("p", json.as_bytes()).unwrap(), proof);
        assert_eq!(
            Proof::read("p", format!("\u{feff}{}", json.replace('\n', "\r\n")).as_bytes()).unwrap(),
            proof
        );
    }
}
