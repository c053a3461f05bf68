use super::*;
use fastrand::Rng;
use netmate_proof::{Fault, Lemma, Node};
use netmate_rules::{Move, Side};

/// Whether a fixed way of playing wins against every reply. Asserts that the lemmas make no
/// difference to that, and also returns those that a proof relied on.
fn wins_either_way(position: &Position, choose: fn(&State) -> Move) -> (bool, Vec<Lemma>) {
    let start = position.start().unwrap();
    let attempt = |lemmas| {
        let mut policy = |states: &[State]| Some(choose(&states[0]));
        let written = netmate_proof::write(&start, position.within, lemmas, &mut policy, &|| false);
        written.inspect_err(|failure| assert!(matches!(failure.fault, Fault::NotWon(_)), "{failure:?}")).ok()
    };
    let (listed, short) = (attempt(Lemmas::Never), attempt(Lemmas::Always));
    assert_eq!(listed.is_some(), short.is_some(), "{}", position.to_toml());
    short.iter().for_each(|proof| assert!(check(position, proof).is_ok(), "{}", position.to_toml()));
    (short.is_some(), short.map_or(Vec::new(), |proof| proof.lemmas))
}

/// The Runner has one last chance at an agenda that the Corp is about to score.
fn last_run(rig: &str, ice: &str, credits: u64) -> Position {
    position(&format!(
        r#"
        turn = "runner"
        question.side = "corp"
        runner = {{ points = 5, clicks = 2, credits = {credits}, rig = [{rig}] }}
        corp.points = 5
        corp.rd.cards = ["2x Blank"]
        [[corp.remote]]
        root = [{{ card = "Offworld Office", advancement = 4 }}]
        ice = [{ice}]
        "#
    ))
}

fn scores(state: &State) -> Move {
    let moves: Vec<Move> = state.choices().moves().collect();
    moves.iter().find(|mv| matches!(mv, Move::Score(_))).unwrap_or(&moves[0]).clone()
}

fn some_of(rng: &mut Rng, cards: &[&str]) -> String {
    (0..rng.usize(1..=2)).map(|_| *rng.choice(cards).unwrap()).collect::<Vec<_>>().join(", ")
}

#[test]
fn encounters_come_out_as_with_every_reply_listed() {
    let breakers = ["'Aurora'", "'Corroder'", "'Cleaver'", "'Marjanah'", "'Unity'", "'Buzzsaw'"];
    let walls = [
        "{ card = 'Wall of Static', hosted = ['2x Sub Boost'] }",
        "{ card = 'Ice Wall', advancement = 4, hosted = ['3x Sub Boost'] }",
        "{ card = 'Enigma', hosted = ['Sub Boost'] }",
        "'Palisade'",
    ];
    let (mut rng, mut thresholds, mut used) = (Rng::with_seed(4), 0, Vec::new());
    for _ in 0..30 {
        let mut position = last_run(&some_of(&mut rng, &breakers), &some_of(&mut rng, &walls), 0);
        position.setup.bad_publicity = u64::from(rng.u8(..4) == 0);
        thresholds += u32::from((0..10).any(|credits| {
            position.setup.players[Side::Runner].credits = credits;
            let (won, lemmas) = wins_either_way(&position, scores);
            used.extend(lemmas);
            !won
        }));
    }
    assert!(thresholds >= 12, "{thresholds}");
    assert!(used.contains(&Lemma::Thrift) && used.contains(&Lemma::Poorer));
}

/// The Corp can trace for a tag, and kill with 3 credits more.
fn trace(asker: &str, corp: u64, runner: u64, hosted: u64) -> Position {
    position(&format!(
        r#"
        turn = "corp"
        question.side = "{asker}"
        [runner]
        points = 5
        credits = {runner}
        rig = [{{ card = "Net Mercur", credits = {hosted} }}]
        last_turn.successful_runs = ["hq"]
        [corp]
        clicks = 2
        credits = {corp}
        hq.cards = ["SEA Source", "Scorched Earth"]
        rd.cards = ["2x Blank"]
        archives.cards = ["Offworld Office"]
        "#
    ))
}

fn kills(state: &State) -> Move {
    let bid = Move::Number(state.credits(Side::Corp).saturating_sub(3));
    let play = state.choices().moves().find(|mv| matches!(mv, Move::Play(_)));
    play.or(state.is_legal(&bid).then_some(bid)).unwrap_or_else(|| scores(state))
}

fn outbids_and_steals(state: &State) -> Move {
    let wanted = [Move::Number(state.spendable(Side::Runner)), Move::Run(netmate_rules::Server::ARCHIVES)];
    wanted.into_iter().find(|mv| state.is_legal(mv)).unwrap_or_else(|| scores(state))
}

#[test]
fn bids_come_out_as_with_every_reply_listed() {
    let mut thrifty = [0, 0];
    for (corp, runner, hosted) in (4..9).flat_map(|a| (0..6).flat_map(move |b| [(a, b, 0), (a, b, 2)])) {
        let lethal = corp >= 5 && 3 + (corp - 5) > runner + hosted;
        let (won, lemmas) = wins_either_way(&trace("corp", corp, runner, hosted), kills);
        assert_eq!(won, lethal, "{corp} against {runner} and {hosted}");
        thrifty[0] += u32::from(lemmas.contains(&Lemma::Thrift));
        let (won, lemmas) = wins_either_way(&trace("runner", corp, runner, hosted), outbids_and_steals);
        assert_eq!(won, !lethal, "{corp} against {runner} and {hosted}");
        thrifty[1] += u32::from(lemmas.contains(&Lemma::Thrift));
    }
    assert!(thrifty.iter().all(|&count| count > 0), "{thrifty:?}");
}

#[test]
fn huge_numbers_need_the_lemmas_and_stay_small() {
    let [a, b, c] = [251_474_976_710_655, 180_000_000_000_001, 99_999_999_999_973];
    let reduction = netmate_reductions::named("corp-mate-in-2").unwrap();
    let position = reduction.position(&[a, b + 5, b + 8, c, c - 4, a + 1]).unwrap();
    let mut proof = proof_that_holds(&position, Lemmas::IfLarge);
    assert_eq!(proof.lemmas, [Lemma::Poorer, Lemma::Thrift]);
    assert!(proof.nodes.len() < 2000);

    proof.lemmas = vec![Lemma::Poorer];
    assert!(matches!(check(&position, &proof).unwrap_err().fault, Fault::TooLarge(_)));
    proof.lemmas = vec![Lemma::Thrift];
    assert!(matches!(check(&position, &proof).unwrap_err().fault, Fault::BadConcession(_)));
}

#[test]
fn credits_are_conceded_before_an_action_only_if_the_asker_knows_the_state() {
    let fault = |cards: &[&str]| {
        let deck = cards.iter().map(|card| format!("{{ card = '{card}', shuffled = true }}"));
        let position = position(&format!(
            "turn = 'corp'\nphase = 'start'\nquestion.side = 'runner'\ncorp.rd.cards = [{}]",
            deck.collect::<Vec<_>>().join(", ")
        ));
        let draws = cards.iter().map(|card| (format!("luck {card}"), 1)).collect();
        let mut nodes = vec![Node::Replies(draws), Node::Concede(1, 2), Node::Won];
        if let [_] = cards {
            nodes = vec![Node::Concede(1, 1), Node::Won];
        }
        let proof =
            Proof { format: FORMAT, side: Side::Runner, within: 1, lemmas: vec![Lemma::Poorer], nodes };
        check(&position, &proof).unwrap_err().fault
    };
    assert!(matches!(fault(&["Hedge Fund"]), Fault::OutOfStep { .. }));
    assert!(matches!(fault(&["Hedge Fund", "Ice Wall"]), Fault::BadConcession(_)));
}

#[test]
fn a_runner_who_gives_up_a_run_is_answered_by_one_concession() {
    let walls = vec!["'Wall of Static'"; 40].join(", ");
    let proof = proof_that_holds(&last_run("'Corroder'", &walls, 78), Lemmas::Always);
    let is_action = |node: &&Node| matches!(node, Node::Replies(replies) if replies[0].0 == "credit");
    let actions = proof.nodes.iter().filter(is_action).count();
    assert!((2..10).contains(&actions), "the Runner's actions are listed {actions} times");
}

#[test]
fn a_small_proof_relies_on_no_lemma() {
    let position = last_run("'Corroder'", "'Palisade'", 1);
    assert!(!proof_that_holds(&position, Lemmas::Always).lemmas.is_empty());
    assert!(proof_that_holds(&position, Lemmas::IfLarge).lemmas.is_empty());
}

/// Whitespace reads the Runner's pool, so it is in the way wherever it lies.
fn with_whitespace(mut position: Position) -> Position {
    let whitespace = netmate_cards::pool().titled("Whitespace").unwrap();
    position.setup.players[Side::Corp].deck.push(netmate_rules::CardSetup::new(whitespace));
    position
}

#[test]
fn the_verifier_works_out_the_guard_for_itself() {
    let position = last_run("'Corroder'", "'Palisade'", 1);
    let proof = proof_that_holds(&position, Lemmas::Always);
    let fault = check(&with_whitespace(position), &proof).unwrap_err().fault;
    assert!(matches!(fault, Fault::Unanswered(_) | Fault::BadConcession(_)), "{fault:?}");

    let (position, mut proof) = stored("runner-yes");
    proof.lemmas = vec![Lemma::Poorer];
    proof.nodes = vec![Node::Concede(u64::MAX, 1), Node::Won];
    assert!(check(&position, &proof).unwrap_err().fault.to_string().contains("pool would be too large"));
    let position = with_whitespace(stored("corp-yes").0);
    (proof.side, proof.within, proof.nodes[0]) = (Side::Corp, 2, Node::Concede(1, 1));
    assert!(check(&position, &proof).unwrap_err().fault.to_string().contains("with Whitespace in the game"));
}

#[test]
fn a_huge_range_without_a_lemma_is_refused_with_the_card() {
    let position = with_whitespace(last_run("'Corroder'", "'Enigma'", 1_000_000_000_000));
    let failure = prove(&position, Lemmas::IfLarge).unwrap_err();
    assert!(matches!(&failure.fault, Fault::TooLarge(cause) if cause.contains("Whitespace")), "{failure:?}");
    assert!(failure.line.contains(&"run s1".to_owned()));
}
