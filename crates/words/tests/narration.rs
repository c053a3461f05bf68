//! Lines, steps and decisions in words.

use netmate_cards::pool;
use netmate_files::{notation, position};
use netmate_rules::{Move, Side, State, Status, Step, Types};
use netmate_words::board;
use netmate_words::narration::{Narrator, label, narrate, news, question};

fn start(file: &str) -> State {
    position::read("test.toml", file.as_bytes()).unwrap().start().unwrap()
}

fn told(mut state: State, script: &str) -> Vec<String> {
    let mut narrator = Narrator::new(&state);
    notation::follow(&mut state, script, &mut narrator).unwrap();
    notation::settle(&mut state, &mut narrator);
    narrator.finish(&state).into_iter().map(|passage| passage.text).collect()
}

fn after(mut state: State, script: &str) -> State {
    notation::follow(&mut state, script, &mut |_: &State, _: netmate_rules::Event| {}).unwrap();
    state
}

/// Passes until the question begins with these words.
fn until(mut state: State, words: &str) -> State {
    while !question(&state).starts_with(words) {
        assert!(state.is_legal(&Move::Pass), "{}", question(&state));
        state.play(&Move::Pass);
    }
    state
}

fn steps(state: &State) -> Vec<Step> {
    let mut all = Vec::new();
    state.each_step(|step| {
        all.push(step);
        all.len() < 60
    });
    all
}

const ESCHER: &str = r#"
turn = "runner"
runner.credits = 20
runner.points = 4
runner.grip = ["Escher"]
runner.rig = ["Aurora", "Grappling Hook", { card = "Pheromones", virus = 4, credits = 4 }]
corp.hq.ice = ["Archer", "2x Ice Wall"]
corp.remote = [{ root = ["Priority Requisition"], ice = [{ card = "Ice Wall", advancement = 6 }] }]
"#;

#[test]
fn a_line_is_told_a_click_at_a_time() {
    let script = "play Escher; break all but 1 with Grappling Hook; break 1 with Aurora; break 1 with Aurora
        arrange hq = s1.ice1 hq.ice1 hq.ice2 | s1 = hq.ice3; credit; run s1; break 1 with Aurora";
    assert_eq!(
        told(start(ESCHER), script),
        [
            "Play Escher and run HQ. Trash Grappling Hook to break all but 1 subroutine on Archer; the Corp \
             gains 2 credits. Break 2 Ice Walls with Aurora for 4 credits; Pheromones gets 1 virus counter. \
             Rearrange the ice: HQ gets Ice Wall (strength 7), Archer, Ice Wall (strength 1); Server 1 gets \
             Ice Wall (strength 1). [17 credits]",
            "Gain 1 credit. [18 credits]",
            "Run Server 1. Break Ice Wall with Aurora for 2 credits. Steal Priority Requisition. The Runner \
             wins with 7 points. [16 credits]",
        ]
    );
}

fn deep_server(ice: &str, script: &str) -> String {
    let file = format!(
        "turn = 'runner'\nrunner = {{ credits = 100000, clicks = 1, rig = ['Corroder'] }}\n\
         corp = {{ credits = 100000, hq.ice = [{ice}] }}"
    );
    told(start(&file), &format!("run hq; {script}")).concat()
}

#[test]
fn thousands_of_alike_pieces_are_one_clause() {
    let text = deep_server("'3000x Ice Wall'", &"break 1 with Corroder;".repeat(3000));
    assert!(
        text.starts_with("Run HQ. Break 3000 Ice Walls with Corroder for 3000 credits. The Runner's last"),
        "{text}"
    );
}

#[test]
fn a_round_that_repeats_is_told_once() {
    let ice = "{ card = 'Ice Wall', count = 200, rezzed = false }";
    let text = deep_server(ice, &"rez Ice Wall; break 1 with Corroder;".repeat(200));
    assert!(
        text.contains("200 times: the Corp rezzes Ice Wall for 1 credit; break Ice Wall with Corroder"),
        "{text}"
    );
}

const UNKNOWN_ICE: &str = r#"
turn = "runner"
runner = { credits = 9, rig = ["Cleaver"], grip = ["Overclock", "Sure Gamble", "Unity"], stack = ["?"], unseen = ["Carmen", "Leech"] }
corp.credits = 9
corp.unseen = ["Palisade", "Tithe", "Manegarm Skunkworks", "Offworld Office"]
corp.remote = [{ root = ["?"], ice = ["?"] }]
"#;

#[test]
fn decisions_and_their_steps_have_plain_names() {
    let labels = |state: &State| steps(state).iter().map(|step| label(state, step)).collect::<Vec<_>>();
    let encounter = until(after(start(UNKNOWN_ICE), "play Overclock; run s1; rez Palisade"), "Encountering");
    assert_eq!(question(&encounter), "Encountering Palisade (strength 4)");
    assert!(labels(&encounter).contains(&"Let the subroutines fire".into()));
    let paying = after(encounter, "boost Cleaver");
    assert_eq!(question(&paying), "How many of the 2 credits come from Overclock?");
    assert_eq!(
        labels(&after(start(UNKNOWN_ICE), "draw")),
        ["the card drawn is Carmen", "the card drawn is Leech"]
    );
    let toll = until(after(start(UNKNOWN_ICE), "run s1; rez Manegarm Skunkworks"), "Manegarm");
    assert_eq!(labels(&toll), ["Spend 2 clicks", "Pay 5 credits", "Do not pay"]);
}

#[test]
fn news_is_what_the_asker_sees() {
    let all_news = |state: &State| {
        steps(state).into_iter().map(|step| news(state, &[step]).join(", ")).collect::<Vec<_>>()
    };
    let approach = all_news(&until(after(start(UNKNOWN_ICE), "run s1"), "The Runner approaches"));
    for expected in ["the Corp rezzes Palisade", "the Corp does not rez"] {
        assert!(approach.contains(&expected.into()), "{approach:?}");
    }
    let hurt = until(after(start(UNKNOWN_ICE), "run s1; rez Tithe"), "Which card does chance");
    assert!(all_news(&hurt).contains(&"the damage takes Sure Gamble".into()), "{:?}", all_news(&hurt));

    let corp_turn = start(
        "turn = 'corp'\nquestion.side = 'runner'\n\
         corp = { hq.cards = ['?'], rd.cards = ['?'], unseen = ['Palisade', 'Offworld Office'] }",
    );
    let seen = all_news(&corp_turn).join("\n");
    assert!(seen.contains("the Corp installs a card from HQ in a new server"), "{seen}");
    assert!(!seen.contains("Palisade") && !seen.contains("Offworld"), "{seen}");
}

/// A rich game on random supported cards.
fn random_game(rng: &mut fastrand::Rng) -> State {
    let mut deal = |side, types: Types, count| {
        let fits = |def: &&netmate_rules::CardDef| def.supported && def.side == Some(side) && def.is(types);
        let titles: Vec<&str> = pool().cards().map(|card| card.1).filter(fits).map(|def| def.title).collect();
        (0..count)
            .map(|_| format!("\"{}\"", titles[rng.usize(..titles.len())]))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let any = !Types::IDENTITY;
    let [corp, runner] = Side::BOTH.map(|side| {
        format!(
            "identity = {}\ncredits = 40\nunseen = [{}]",
            deal(side, Types::IDENTITY, 1),
            deal(side, any, 6)
        )
    });
    let [hand, deck, grip] =
        [(Side::Corp, 5), (Side::Corp, 8), (Side::Runner, 7)].map(|(side, count)| deal(side, any, count));
    let ice = deal(Side::Corp, Types::ICE, 2);
    let asker = rng.choice(["corp", "runner"]).unwrap();
    start(&format!(
        "turn = 'corp'\nquestion = {{ side = '{asker}', within = 3 }}\n\
         [corp]\n{corp}\nhq = {{ cards = [{hand}], ice = [{ice}] }}\nrd.cards = ['3x ?', {deck}]\n\
         [runner]\n{runner}\ntags = 1\ngrip = [{grip}]\nstack = ['5x ?']\nrig = ['Mayfly']"
    ))
}

#[test]
fn random_games_can_be_told_in_full() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..150 {
        let first = random_game(&mut rng);
        let (mut state, mut line) = (first.clone(), Vec::new());
        while !matches!(state.status(), Status::Over(_)) && line.len() < 400 {
            let step = rng.choice(steps(&state)).unwrap();
            assert!(!question(&state).is_empty() && !label(&state, &step).is_empty());
            state.take(&step);
            line.push(step);
        }
        let passages = narrate(&first, &line);
        assert_eq!(passages.iter().map(|passage| passage.steps).sum::<usize>(), line.len());
        let all: Vec<String> = passages.into_iter().map(|passage| passage.text).collect();
        let all = [all.join("\n"), news(&first, &line).join(", ")].join("\n");
        assert!(!all.contains('?') && !all.contains("  "), "{all}");
        assert!(roxmltree::Document::parse(&board::svg(&board::view(&state), None)).is_ok());
    }
}
