//! What the constructions are built from and read with.

use netmate_rules::{CardId, CardSetup, Counter, MAX_NUMBER, Server, ServerSetup, State, Step};

/// R&D's place among the servers of a setup.
pub const RD: usize = 1;

pub struct TooLarge;

pub fn card(title: &str) -> CardSetup {
    CardSetup::new(netmate_cards::pool().titled(title).expect("the constructions use real cards"))
}

pub fn cards(titles: &[&str]) -> Vec<CardSetup> {
    titles.iter().map(|title| card(title)).collect()
}

/// No entry at all for a count of 0.
pub fn copies(title: &str, count: u64) -> Option<CardSetup> {
    (count > 0).then(|| card(title).times(count))
}

pub fn sum(numbers: &[u64]) -> u128 {
    numbers.iter().map(|&number| u128::from(number)).sum()
}

pub fn fit(count: u128) -> Result<u64, TooLarge> {
    u64::try_from(count).ok().filter(|&count| count <= MAX_NUMBER).ok_or(TooLarge)
}

pub fn server(root: Vec<CardSetup>, ice: impl IntoIterator<Item = CardSetup>) -> ServerSetup {
    ServerSetup { root, ice: ice.into_iter().collect() }
}

/// `count` remotes in a row, from Server `first`.
pub fn remotes(first: u16, count: usize) -> Vec<Server> {
    (first..).take(count).map(Server::remote).collect()
}

pub fn behind(outermost: &str, walls: &[CardSetup]) -> Vec<CardSetup> {
    [&[card(outermost)], walls].concat()
}

pub fn ice_walls(numbers: &[u64], advancement: fn(u128) -> u128) -> Result<Vec<CardSetup>, TooLarge> {
    let wall = card("Ice Wall");
    let advanced =
        |&number: &u64| Ok(wall.clone().with(Counter::Advancement, fit(advancement(number.into()))?));
    numbers.iter().map(advanced).collect()
}

/// A Wall of Static with one subroutine for each unit of a number, which Aurora breaks for 2a + 2.
pub fn boosted_walls(numbers: &[u64]) -> Vec<CardSetup> {
    let (wall, boost) = (card("Wall of Static"), card("Sub Boost"));
    numbers.iter().map(|number| wall.clone().hosting(boost.clone().times(number - 1))).collect()
}

pub fn subroutine_count(state: &State, wall: CardId) -> u64 {
    state.subroutines(wall).iter().map(|group| group.left).sum()
}

pub fn advancement(state: &State, card: CardId) -> u64 {
    state.counter(card, Counter::Advancement)
}

/// The numbers that each server's ice stands for when the line is over.
pub fn final_ice(
    start: &State,
    line: &[Step],
    servers: &[Server],
    number: impl Fn(&State, CardId) -> u64,
) -> crate::Parts {
    let mut state = start.clone();
    line.iter().for_each(|step| state.take(step));
    servers
        .iter()
        .map(|&server| state.ice(server).iter().rev().map(|&ice| number(&state, ice)).collect())
        .collect()
}
