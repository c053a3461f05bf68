//! A person plays a blundered turn again.

use netmate::{Options, Verdict};
use netmate_analysis::review::{Retry, Tried};
use netmate_files::{notation, position};
use netmate_rules::Step;

/// The Corp wins with the agenda unless it is stolen, and has the credits for either piece of ice.
fn after(ice: &str, moves: &str) -> (Retry, Tried) {
    let board = format!(
        "turn = 'runner'
        runner = {{ clicks = 1, credits = 3, grip = ['2x Sure Gamble'] }}
        [corp]
        points = 5
        credits = 5
        rd.cards = ['5x Hedge Fund']
        remote = [{{ ice = [{{ card = '{ice}', rezzed = false }}], root = [{{ card = 'Offworld Office', advancement = 3 }}] }}]"
    );
    let start = position::read("board", board.as_bytes()).unwrap().start().unwrap();
    let (mut retry, options) = (Retry::resume(&start, &[]), Options::default());
    retry.reply(&options);
    let mut texts = notation::split(moves).peekable();
    while retry.is_going() {
        let written = texts.peek().and_then(|text| notation::read(retry.state(), text).ok());
        let step =
            written.inspect(|_| _ = texts.next()).or(notation::unspoken(retry.state()).map(Step::Move));
        let Some(step) = step else { break };
        retry.take(&step);
        retry.reply(&options);
    }
    let standing = retry.standing(&options).unwrap();
    (retry, standing)
}

fn verdict(standing: &Tried) -> Option<Verdict> {
    if let Tried::Left(answer) = standing { Some(answer.verdict) } else { None }
}

#[test]
fn the_turn_is_judged_by_what_it_leaves_the_opponent() {
    assert!(matches!(after("Tithe", "").1, Tried::Going));
    assert_eq!(verdict(&after("Tithe", "credit").1), Some(Verdict::Mate));
    assert_eq!(verdict(&after("Tithe", "run s1").1), Some(Verdict::NoMate));
}

#[test]
fn the_opponent_rezzes_what_stops_the_try() {
    let (retry, standing) = after("Palisade", "run s1");
    assert_eq!(verdict(&standing), Some(Verdict::Mate));
    assert!(retry.story()[0].contains("rezzes Palisade"), "{:?}", retry.story());
}
