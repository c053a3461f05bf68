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

fn labels(state: &State) -> Vec<String> {
    steps(state).iter().map(|step| label(state, step)).collect()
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

const SCORCH: &str = r#"
turn = "corp"
runner = { tags = 1, grip = ["2x Sure Gamble"], rig = [{ card = "Plascrete Carapace", power = 4 }] }
corp = { credits = 3, clicks = 1, hq.cards = ["Scorched Earth"] }
"#;

#[test]
fn prevented_damage_is_one_clause() {
    let asked = until(after(start(SCORCH), "play Scorched Earth"), "The Corp would");
    assert_eq!(question(&asked), "The Corp would deal 4 meat damage: interrupt?");
    assert_eq!(labels(&asked), ["Use Plascrete Carapace", "Let it happen"]);
    let script = format!("play Scorched Earth; {}", "use Plascrete Carapace;".repeat(3));
    assert_eq!(
        told(start(SCORCH), &script)[0],
        "Play Scorched Earth. The Runner prevents 3 meat damage with Plascrete Carapace, takes 1 meat damage \
         and loses Sure Gamble. The Corp's last turn ends without a win. [0 credits]"
    );
}

fn running(runner: &str, corp: &str) -> State {
    start(&format!(
        "turn = 'runner'\nrunner = {{ credits = 12, {runner} }}\ncorp = {{ credits = 8, {corp} }}"
    ))
}

#[test]
fn a_chosen_card_and_its_bypass_are_told() {
    let state = running("grip = ['Femme Fatale']", "hq.ice = ['Tollbooth']");
    assert_eq!(
        told(state, "install Femme Fatale; run hq; yes")[..2],
        [
            "Install Femme Fatale; Femme Fatale remembers Tollbooth. [3 credits]",
            "Run HQ. Bypass Tollbooth with Femme Fatale for 1 credit. [2 credits]"
        ]
    );
}

#[test]
fn a_forced_payment_is_told() {
    assert_eq!(
        told(running("clicks = 2", "hq.ice = ['Tollbooth']"), "run hq")[0],
        "Run HQ and pay 3 credits for Tollbooth. Let Tollbooth fire; the run ends. [9 credits]"
    );
}

#[test]
fn what_replaces_a_breach_is_told_in_its_place() {
    let state = running("grip = ['Account Siphon']", "hq.cards = ['Hedge Fund']");
    assert_eq!(
        told(state, "play Account Siphon; yes; number 5")[0],
        "Play Account Siphon and run HQ; the Corp loses 5 credits (Account Siphon); gain 10 credits and take \
         2 tags. [22 credits]"
    );
}

#[test]
fn a_run_that_changes_server_as_it_succeeds_says_so() {
    let state = running("rig = ['Sneakdoor Beta']", "hq.cards = ['Hedge Fund']");
    assert_eq!(
        told(state, "use Sneakdoor Beta")[0],
        "Use Sneakdoor Beta and run Archives; the run switches to HQ. Access Hedge Fund. [12 credits]"
    );
}

#[test]
fn an_agenda_is_hosted_and_later_taken() {
    let state = running("rig = ['Film Critic']", "hq.cards = ['Offworld Office']");
    assert_eq!(
        told(state, "run hq; yes; use Film Critic")[..2],
        [
            "Run HQ. Access Offworld Office and host Offworld Office on Film Critic. [12 credits]",
            "Use Film Critic and add Offworld Office to the Runner's score area. [12 credits]"
        ]
    );
}

#[test]
fn a_secret_choice_is_told_only_to_its_maker() {
    let ending_turn = |asker| {
        start(&format!(
            "turn = 'corp'\nquestion.side = '{asker}'\n\
             corp = {{ clicks = 1, identity = {{ card = 'Méliès U: Only the Brightest', chosen = 'hq' }} }}"
        ))
    };
    let [own, others] = ["corp", "runner"].map(|asker| told(ending_turn(asker), "credit; choose 3").concat());
    assert!(own.contains("choose to name Archives"), "{own}");
    assert!(others.contains("chooses in secret") && !others.contains("Archives"), "{others}");
    let asked = until(after(ending_turn("runner"), "credit"), "Méliès U");
    assert_eq!(news(&asked, &[Step::Move(Move::Option(2))]), ["the Corp chooses in secret"]);
}

#[test]
fn x_and_a_total_discount_are_asked_for() {
    let playing = |card: &str| {
        let file = format!(
            "turn = 'corp'\nrunner = {{ tags = 2, scored = ['Offworld Office'] }}\n\
             corp = {{ credits = 9, hq = {{ cards = ['{card}'], ice = ['Ice Wall'] }}, archives.cards = ['Tollbooth'] }}"
        );
        after(start(&file), &format!("play {card}"))
    };
    let x = playing("IP Enforcement");
    assert_eq!(question(&x), "What is X for IP Enforcement?");
    assert_eq!(labels(&x), ["Choose 0 for X", "Choose 1 for X", "Choose 2 for X"]);
    let discount =
        until(after(playing("Reanimation Protocol"), "install Tollbooth on hq"), "How much of the discount");
    assert!(labels(&discount).contains(&"Take 1 credit off the install cost".into()));
}

/// A rich game on random supported cards.
fn random_game(rng: &mut fastrand::Rng) -> State {
    let mut deal = |side, types: Types, count| {
        let fits = |def: &&netmate_rules::CardDef| def.supported && def.side == Some(side) && def.is(types);
        let titles: Vec<&str> = pool().cards().map(|card| card.1).filter(fits).map(|def| def.title).collect();
        (0..count)
            .map(|_| format!("\"{}\"", titles[rng.usize(..titles.len())].replace('"', "\\\"")))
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
            let history = board::view(&state).history;
            assert!(
                history.iter().flat_map(|turn| &turn.facts).all(|fact| !fact.contains("  ")),
                "{history:?}"
            );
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

#[test]
fn a_gain_is_credited_only_to_the_card_that_made_it() {
    let line = |rig: &str, script| {
        let runner = format!("runner = {{ credits = 5, grip = ['Sure Gamble'], rig = ['{rig}'] }}");
        told(start(&format!("turn = 'runner'\n{runner}")), script).concat()
    };
    let gamble = line("Touchstone", "play Sure Gamble");
    assert!(gamble.contains("gain 9 credits") && !gamble.contains("(Touchstone)"), "{gamble}");
    let board = "turn = 'runner'\nrunner.credits = 1\nrunner.rig = ['Corroder', 'The Tungsten Tailor']\ncorp.hq.ice = ['Ice Wall']";
    let run = told(start(board), "run hq; break 1 with Corroder").concat();
    assert!(run.contains("1 credit (The Tungsten Tailor)"), "{run}");
}

#[test]
fn a_second_run_that_no_move_names_is_told() {
    let board = "turn = 'runner'\nrunner = { credits = 2, grip = ['Always Have a Backup Plan'] }\ncorp.hq.ice = ['Ice Wall']";
    let line = told(start(board), "play Always Have a Backup Plan; run hq; yes").concat();
    assert_eq!(line.to_lowercase().matches("run hq").count(), 2, "{line}");
}

#[test]
fn random_cards_are_revealed_by_the_player_whose_ability_it_is() {
    let board = "turn = 'runner'\nrunner = { credits = 1, grip = ['Burner'] }\ncorp.hq.cards = ['Tithe']";
    let line = told(start(board), "play Burner").concat();
    assert!(line.to_lowercase().contains("reveal tithe") && !line.contains("Corp reveals"), "{line}");
}
