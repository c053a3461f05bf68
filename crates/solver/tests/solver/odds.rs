//! The odds mean what they say.

use crate::{boards, exact_odds, read, seeds, settings};
use fastrand::Rng;
use netmate_bench::games;
use netmate_files::position::Position;
use netmate_rules::{Face, Outcome, Prompt, Side, State, Status, Step, Witness};
use netmate_solver::{Chance, Goal, Odds, Plan, Shortcuts, Solver};

const NODES: u64 = 100_000;

fn tuned(position: &Position) -> Option<Chance> {
    exact_odds(position, settings(Shortcuts::all(), NODES))
}

#[test]
fn hiding_a_card_never_beats_the_average_over_its_faces() {
    let (mut compared, mut lower) = (0, 0);
    for seed in seeds(300) {
        let mut position = boards::small(seed, Side::Runner, 1, false);
        let [corp, _] = &mut position.setup.players.0;
        // Two cards change places or not, so each named position is one of the two deals.
        let (first, rest) = position.setup.servers.split_at_mut(4);
        let (Some(a), Some(b)) =
            (first[3].root.last_mut(), rest.first_mut().and_then(|server| server.root.last_mut()))
        else {
            continue;
        };
        let faces = [a.face, b.face];
        let mut both = vec![a.clone(), b.clone()];
        games::hide(&mut both, &mut corp.unseen, |_| true);
        for card in [a, b] {
            (card.face, card.faceup) = (Face::UNKNOWN, None);
            card.counters.retain(|counter| counter.0 == netmate_rules::Counter::Advancement);
        }
        let named = |faces: [Face; 2]| {
            let mut position = position.clone();
            position.setup.players[Side::Corp].unseen.clear();
            for (server, face) in position.setup.servers[3..].iter_mut().zip(faces) {
                let card = server.root.last_mut().unwrap();
                (card.face, card.faceup) = (face, Some(false));
            }
            tuned(&position)
        };
        if position.start().is_err() {
            continue;
        }
        let (Some(hidden), Some(one), Some(other)) =
            (tuned(&position), named(faces), named([faces[1], faces[0]]))
        else {
            continue;
        };
        let average = (one + other) / Chance::from(2);
        assert!(hidden <= average, "seed {seed}: {hidden} > {average}\n{}", position.to_toml());
        compared += 1;
        lower += usize::from(hidden < average);
    }
    assert!(compared >= 50 && lower >= 3, "{lower} lower of {compared}");
}

/// Where the asker is in a plan, and what they have seen since.
#[derive(Clone)]
struct Follower<'a> {
    state: State,
    plan: Option<&'a Plan>,
    witness: Witness,
}

impl<'a> Follower<'a> {
    fn take(&self, step: &Step) -> Follower<'a> {
        let mut next = self.clone();
        next.state.take_logged(step, &mut next.witness);
        let asker = self.state.asker();
        if matches!(next.state.status(), Status::Decision(side) if side == asker || matches!(next.state.prompt(), Prompt::Action))
        {
            next.plan = self.plan.and_then(|plan| plan.after(next.witness.digest())).map(|plan| &**plan);
            next.witness = Witness::new(asker);
        }
        next
    }

    fn result(&self) -> Option<f64> {
        match (self.state.status(), self.plan) {
            (Status::Over(outcome), _) => {
                Some(f64::from(matches!(outcome, Outcome::Won(side, _) if side == self.state.asker())))
            }
            (_, None) => Some(0.0),
            (_, Some(plan)) if plan.gives_up() => Some(0.0),
            _ => None,
        }
    }

    fn replies(&self, solver: &Solver) -> impl Iterator<Item = Follower<'a>> {
        solver.steps(&self.state).unwrap().into_iter().map(|step| self.take(&step))
    }

    /// The plan's chance from here, as an opponent who knows it reckons.
    fn value(&self, solver: &Solver) -> f64 {
        match (self.result(), self.state.status()) {
            (Some(result), _) => result,
            (_, Status::Chance) => {
                let outcomes: Vec<_> = self
                    .state
                    .weighted_chances()
                    .into_iter()
                    .map(|(luck, weight)| (luck, weight.to_f64().value()))
                    .collect();
                let total: f64 = outcomes.iter().map(|outcome| outcome.1).sum();
                outcomes
                    .iter()
                    .map(|&(luck, weight)| weight / total * self.take(&Step::Luck(luck)).value(solver))
                    .sum()
            }
            (_, Status::Decision(side)) if side == self.state.asker() => {
                self.take(&self.plan.unwrap().move_in(&self.state).unwrap()).value(solver)
            }
            _ => self.replies(solver).map(|next| next.value(solver)).fold(f64::INFINITY, f64::min),
        }
    }

    /// One game on a random deal.
    fn play(mut self, solver: &Solver, rng: &mut Rng) -> f64 {
        loop {
            while let Some(card) =
                self.state.unknown_to_asker_alone().filter(|_| self.state.being_dealt().is_none())
            {
                let faces = self.state.weighted_faces(card);
                let mut lot = rng.f64() * faces.iter().map(|face| face.1.to_f64().value()).sum::<f64>();
                let drawn = faces.iter().find(|face| {
                    lot -= face.1.to_f64().value();
                    lot <= 0.0
                });
                self.state.assume(card, drawn.unwrap().0);
            }
            self = match (self.result(), self.state.status()) {
                (Some(result), _) => return result,
                (_, Status::Chance) => self.take(&netmate_cards::random::step(rng, &self.state).unwrap()),
                (_, Status::Decision(side)) if side == self.state.asker() => {
                    self.take(&self.plan.unwrap().move_in(&self.state).unwrap())
                }
                _ => {
                    self.replies(solver)
                        .map(|next| (next.value(solver), next))
                        .min_by(|a, b| a.0.total_cmp(&b.0))
                        .unwrap()
                        .1
                }
            };
        }
    }
}

#[test]
fn a_plan_wins_as_often_as_its_odds_say() {
    const GAMES: u32 = 600;
    let mut played = 0;
    for seed in seeds(300) {
        let position = boards::small(seed, if seed % 4 == 0 { Side::Corp } else { Side::Runner }, 1, true);
        let state = position.start().unwrap();
        // Plans that deal by class are played in `plans.rs`.
        let solver = Solver::new(&state, settings(Shortcuts::all() - Shortcuts::CLASSES, NODES));
        let odds = solver.odds(&state);
        let Some(plan) = odds.plan.filter(|_| odds.low == odds.high && !odds.low.is_one()) else { continue };
        let (mut rng, chance) = (Rng::with_seed(seed), odds.low.to_f64().value());
        let start = Follower { witness: Witness::new(state.asker()), state, plan: Some(&plan.plan) };
        let share = (0..GAMES).map(|_| start.clone().play(&solver, &mut rng)).sum::<f64>() / f64::from(GAMES);
        let error = (chance * (1.0 - chance) / f64::from(GAMES)).sqrt();
        assert!(
            (share - chance).abs() <= 4.5 * error,
            "seed {seed}: won {share} with odds of {chance}\n{}",
            position.to_toml()
        );
        played += 1;
    }
    println!("{played} plans played");
    assert!(played >= 15, "{played}");
}

fn assert_odds(text: &str, expected: &str) {
    for shortcuts in [Shortcuts::all(), Shortcuts::empty()] {
        assert_eq!(
            exact_odds(&read(text), settings(shortcuts, u64::MAX)),
            Some(expected.parse().unwrap()),
            "{shortcuts:?}"
        );
    }
}

#[test]
fn the_corp_rezzes_only_where_it_knows_the_agenda_to_be() {
    // The Corp can pay for one Palisade. Not knowing the roots it would rez the first, and be
    // wrong half the time.
    let text = r#"
        turn = "runner"
        runner = { points = 5, clicks = 2 }
        corp = { credits = 3, unseen = ["Offworld Office", "Regolith Mining License"], remote = [
            { ice = [{ card = "Palisade", rezzed = false }], root = ["?"] },
            { ice = [{ card = "Palisade", rezzed = false }], root = ["?"] },
        ] }"#;
    assert_odds(text, "0");
}

#[test]
fn the_corp_does_not_know_the_top_of_its_deck() {
    // One rez, two runs. Rezzing on R&D leaves HQ's 1 in 2. Saving it for HQ leaves R&D's 1 in 3,
    // where a Corp that knew the top card could hold the Runner to 1 in 6.
    let text = r#"
        turn = "runner"
        runner = { points = 5, clicks = 2 }
        [corp]
        credits = 3
        unseen = ["Offworld Office", "2x Hedge Fund"]
        rd = { cards = ["3x ?"], ice = [{ card = "Palisade", rezzed = false }] }
        hq = { cards = ["Offworld Office", "Hedge Fund"], ice = [{ card = "Palisade", rezzed = false }] }"#;
    assert_odds(text, "1/3");
}

#[test]
fn a_card_installed_facedown_from_a_known_hand_is_hidden() {
    // With its one click the Corp installs the agenda or the trap, and the other stays in HQ. The
    // Runner has one click, and would know where to spend it if they saw which.
    let text = r#"
        turn = "corp"
        question.side = "runner"
        runner = { points = 5, next_clicks = -3 }
        corp = { clicks = 1, hq.cards = ["Offworld Office", "Urtica Cipher"], rd.cards = [] }"#;
    assert_odds(text, "0");
}

#[test]
fn a_deck_of_thirty_unknown_cards_is_not_put_in_order() {
    let position = read(
        r#"
        turn = "runner"
        runner = { points = 5, clicks = 1, grip = ["Jailbreak"] }
        corp.rd.cards = ["30x ?"]
        corp.unseen = ["3x Offworld Office", "3x Orbital Superiority", "3x Hedge Fund", "3x Palisade", "3x Tithe",
            "3x Sprint", "3x Karunā", "3x Diviner", "3x Ping", "3x Ballista"]"#,
    );
    // 1 - (24/30)(23/29)
    assert_eq!(exact_odds(&position, settings(Shortcuts::all(), 5000)), Some("53/145".parse().unwrap()));
}

#[test]
fn the_harmless_cards_of_archives_are_not_told_apart() {
    let position = read(
        r#"turn = "runner"
        runner = { points = 5, clicks = 1 }
        corp.archives.cards = ["8x ?"]
        corp.unseen = [
            "2x Offworld Office", "3x Hedge Fund", "3x Palisade", "3x Nico Campaign", "3x Regolith Mining License",
            "3x Manegarm Skunkworks", "3x Anoetic Void",
        ]"#,
    );
    let state = position.start().unwrap();
    let odds = Solver::new(&state, settings(Shortcuts::all(), 12_000)).odds(&state);
    // Both agendas are among the other 12 of the 20 cards in 12·11 of 20·19 deals.
    assert_eq!(odds.low.to_string(), "62/95");
}

#[test]
fn the_first_ceiling_charges_a_click_for_each_card_drawn() {
    // Big Deal takes a click and places four counters, so the 5/3 leaves one click to draw it and the 4/2 two.
    for (agenda, chance) in [("Send a Message", 0.1), ("Offworld Office", 0.2)] {
        let position = read(&format!(
            r#"turn = "corp"
            corp = {{ points = 5, credits = 20, rd.cards = ["10x ?"], unseen = ["Big Deal", "9x Hedge Fund"], remote = [{{ root = ["{agenda}"] }}] }}"#
        ));
        let (state, goal) = (position.start().unwrap(), Goal { precision: 0.5, ..Goal::default() });
        let odds =
            Solver::new(&state, settings(Shortcuts::all(), NODES)).narrow_odds(&state, Odds::default(), goal);
        assert!(
            (odds.high.to_f64().value() - chance).abs() < 1e-6 && odds.low == Chance::ZERO,
            "{agenda}: {odds:?}"
        );
    }
}
