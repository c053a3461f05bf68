//! The moves of interrupt windows, X costs and divided discounts.

use crate::read;
use netmate_files::notation::{self, follow, legal_steps, settle};
use netmate_rules::vocab::{Amount, gain};
use netmate_rules::*;

fn ignore(_: &State, _: Event) {}

fn after(position: &str, script: &str) -> State {
    let mut state = read(position).start().unwrap();
    follow(&mut state, script, &mut ignore).unwrap();
    state
}

fn assert_means(state: &State, texts: [&str; 2], mv: Move) {
    let step = Step::Move(mv);
    assert_eq!(notation::write(state, &step), texts[0]);
    assert_eq!(texts.map(|text| notation::read(state, text).unwrap()), [step.clone(), step]);
}

#[test]
fn an_interrupt_is_used_by_name_and_declined_without_a_word() {
    let position = "turn = 'corp'\n[corp]\ncredits = 3\nhq.cards = ['Scorched Earth']\n\
        [runner]\ntags = 1\ngrip = ['4x Blank']\nrig = [{ card = 'Plascrete Carapace', power = 4 }]";
    let grip = |script| {
        let mut state = after(position, script);
        while state.status() == Status::Chance || notation::unspoken(&state).is_some() {
            match state.status() {
                Status::Chance => state.resolve(state.chances()[0]),
                _ => settle(&mut state, &mut ignore),
            }
        }
        state.size(Zone::Grip)
    };
    assert_eq!(grip("play Scorched Earth"), 0);
    assert_eq!(grip("play Scorched Earth; use Plascrete Carapace; use Plascrete Carapace"), 2);
}

#[test]
fn a_share_of_a_discount_is_a_number() {
    let position = "turn = 'corp'\n[corp]\ncredits = 9\nhq.cards = ['Reanimation Protocol']\n\
        hq.ice = ['2x Tithe']\narchives.cards = ['Tollbooth']";
    let mut state = after(position, "play Reanimation Protocol; install Tollbooth on hq");
    settle(&mut state, &mut ignore);
    assert!(matches!(state.prompt(), Prompt::Discount(_)), "{:?}", legal_steps(&state));
    assert_means(&state, ["number 1", "discount 1"], Move::Number(1));
}

#[test]
fn the_value_of_x_is_a_number() {
    let printed =
        Printed { title: "Wager", side: Some(Side::Corp), kind: Types::OPERATION, ..Printed::default() };
    let (play, most_x) = (Some(gain(Side::Corp, Amount::N)), Some(9.into()));
    let wager = CardDef { printed, supported: true, play, most_x, ..CardDef::default() };
    let pool = Box::leak(Box::new(Pool::new([wager])));
    let mut setup = Setup::new(Side::Corp);
    setup.players[Side::Corp].credits = 3;
    setup.players[Side::Corp].hand.push(CardSetup::new(pool.titled("Wager").unwrap()));
    let mut state = setup.start(pool, Side::Corp, None).unwrap();
    follow(&mut state, "play Wager", &mut ignore).unwrap();
    assert_eq!(legal_steps(&state), ["number 0 … number 3"]);
    assert_means(&state, ["number 2", "X = 2"], Move::Number(2));
}
